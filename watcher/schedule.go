package watcher

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/robfig/cron/v3"
)

// Schedule is a set of times on the wall clock of one time zone.
//
// It compares what the clock shows, not instants, so that clock changes neither skip nor
// double a run: a time that the clock jumps over is due as soon as it has
// passed, and one that the clock shows twice is due only once.
type Schedule struct {
	times cron.Schedule
	zone  *time.Location
}

// ParseSchedule reads a cron line of five fields, or a word such as "@daily".
func ParseSchedule(line string, zone *time.Location) (*Schedule, error) {
	if strings.Contains(line, "TZ=") {
		return nil, errors.New("the time zone is set apart from the schedule")
	}
	times, err := cron.ParseStandard("TZ=UTC " + withSundayAsZero(line))
	if err != nil {
		return nil, err
	}
	if times.Next(time.Now()).IsZero() {
		return nil, errors.New("that day never comes")
	}
	return &Schedule{times, zone}, nil
}

var weekdays = []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}

// untilSunday matches an item of the weekday field that ends in day 7, with
// its first day and its step.
var untilSunday = regexp.MustCompile(`^(?:(\w+)-)?0?7(?:/(\d+))?$`)

// withSundayAsZero spells out the weekdays of every item that has Sunday as 7,
// which crontab accepts and the library does not.
func withSundayAsZero(line string) string {
	const fieldCount, sunday = 5, 7
	fields := strings.Fields(line)
	if len(fields) != fieldCount {
		return line
	}
	var items []string
	for item := range strings.SplitSeq(fields[fieldCount-1], ",") {
		first, step := -1, 0
		if match := untilSunday.FindStringSubmatch(item); match != nil {
			var err error
			if first, err = strconv.Atoi(cmp.Or(match[1], "7")); err != nil {
				first = slices.Index(weekdays, strings.ToLower(match[1]))
			}
			step, _ = strconv.Atoi(cmp.Or(match[2], "1")) // the library refuses what is left as it is
		}
		if first < 0 || first > sunday || step < 1 || step > sunday {
			items = append(items, item)
			continue
		}
		for day := first; day <= sunday; day += step {
			items = append(items, strconv.Itoa(day%sunday))
		}
	}
	fields[fieldCount-1] = strings.Join(items, ",")
	return strings.Join(fields, " ")
}

// Due reports whether a scheduled time lies after last and not after now.
func (s *Schedule) Due(last, now time.Time) bool {
	return !s.times.Next(s.wallClock(last)).After(s.wallClock(now))
}

// Local returns t in the schedule's time zone.
func (s *Schedule) Local(t time.Time) time.Time { return t.In(s.zone) }

// wallClock returns what the wall clock shows at t, as a time in UTC.
func (s *Schedule) wallClock(t time.Time) time.Time {
	_, offset := s.Local(t).Zone()
	return t.UTC().Add(time.Duration(offset) * time.Second)
}
