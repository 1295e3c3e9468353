package watcher

import (
	"errors"
	"strings"
	"time"

	"github.com/robfig/cron/v3"
)

// Schedule is a set of readings of the wall clock in one time zone.
//
// It compares readings, not instants, so that clock changes neither skip nor
// double a run: a time that the clock jumps over is due as soon as it has
// passed, and one that the clock shows twice is due only once.
type Schedule struct {
	readings cron.Schedule
	zone     *time.Location
}

// ParseSchedule reads a cron line of five fields, or a word such as "@daily".
func ParseSchedule(line string, zone *time.Location) (*Schedule, error) {
	if strings.Contains(line, "TZ=") {
		return nil, errors.New("the time zone is set apart from the schedule")
	}
	readings, err := cron.ParseStandard("TZ=UTC " + line)
	if err != nil {
		return nil, err
	}
	if readings.Next(time.Now()).IsZero() {
		return nil, errors.New("that day never comes")
	}
	return &Schedule{readings, zone}, nil
}

// Due reports whether a scheduled time lies after last and not after now.
func (s *Schedule) Due(last, now time.Time) bool {
	return !s.readings.Next(s.reading(last)).After(s.reading(now))
}

// Local returns t in the schedule's time zone.
func (s *Schedule) Local(t time.Time) time.Time { return t.In(s.zone) }

// reading returns what the wall clock shows at t, as a time in UTC.
func (s *Schedule) reading(t time.Time) time.Time {
	_, offset := s.Local(t).Zone()
	return t.UTC().Add(time.Duration(offset) * time.Second)
}
