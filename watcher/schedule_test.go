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

func TestSundayIsAlsoWeekdaySeven(t *testing.T) {
	for weekdays, want := range map[string]string{
		"7": "Sun", "5-7": "FriSatSun", "1,7": "MonSun", "SAT-7": "SatSun", "1-7/2": "MonWedFriSun", "2-7/2": "TueThuSat",
		"0-7": "MonTueWedThuFriSatSun", "1-2": "MonTue", "8": "", "9-7": "", "17": "", "1-7/0": "", "x-7": "",
	} {
		got := ""
		if s, err := ParseSchedule("7 7 * * "+weekdays, time.UTC); err == nil {
			monday := time.Date(2026, time.December, 7, 0, 0, 0, 0, time.UTC)
			for i := range 7 {
				if day := monday.AddDate(0, 0, i); s.Due(day, day.AddDate(0, 0, 1)) {
					got += day.Format("Mon")
				}
			}
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", weekdays, got, want)
		}
	}
}
