package watcher

import (
	"slices"
	"testing"
	"time"
	_ "time/tzdata"
)

func TestClockChangesNeitherSkipNorDoubleARun(t *testing.T) {
	zone, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	s, err := ParseSchedule("30 2 * * *", zone)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		month time.Month
		day   int
		want  []string
	}{
		{time.March, 28, []string{"28 02:30 CET", "29 03:00 CEST", "30 02:30 CEST"}},
		{time.October, 24, []string{"24 02:30 CEST", "25 02:30 CEST", "26 02:30 CET"}},
	} {
		start := time.Date(2026, c.month, c.day, 0, 0, 0, 0, zone)
		var runs []string
		for last, now := start, start; now.Sub(start) < 70*time.Hour; now = now.Add(time.Minute) {
			if s.Due(last, now) {
				last, runs = now, append(runs, s.Local(now).Format("02 15:04 MST"))
			}
		}
		if !slices.Equal(runs, c.want) {
			t.Errorf("got %q, want %q", runs, c.want)
		}
	}
}

func TestMissedRunsAreDueOnce(t *testing.T) {
	s, err := ParseSchedule("@daily", time.UTC)
	if err != nil {
		t.Fatal(err)
	}
	off := time.Date(2026, time.May, 1, 18, 0, 0, 0, time.UTC)
	on := off.Add(63 * time.Hour)
	if !s.Due(off, on) || s.Due(on, on.Add(time.Hour)) || s.Due(on, off) {
		t.Error("want one run at the start, and none when the clock is set back")
	}
}

func TestBadSchedules(t *testing.T) {
	for _, line := range []string{"", "nightly", "61 * * * *", "0 0 30 2 *", "TZ=Asia/Tokyo 0 2 * * *"} {
		if _, err := ParseSchedule(line, time.UTC); err == nil {
			t.Errorf("%q was accepted", line)
		}
	}
}
