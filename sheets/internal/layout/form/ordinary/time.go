package ordinary

import (
	"regexp"
	"strings"
	"time"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

var (
	// year matches 2024, FY24, 2024E and 2003-04.
	year = regexp.MustCompile(`(?i)^(?:(?:FY|CY|AY) ?'?\d\d|\D{0,12}(?:19\d\d|20[0-6]\d)(?:\D|$))`)
	// quarter matches Q3, 3Q24, H1 2024 and "2nd quarter".
	quarter = regexp.MustCompile(`(?i)^(?:Q[1-4]\b|[1-4]Q|H[12] ?'?\d\d)`)
	// typedDate matches a day typed as text, such as 3/11/2024 or 03.11.
	typedDate = regexp.MustCompile(`^\d{1,2}[/.]\d{1,2}(?:[/.]\d{0,4})?$`)
)

// timeAxis looks for a side that is time. Days are weak evidence, since a rota has
// them, and anything longer is strong.
func timeAxis(s *subject) []evidence.Piece {
	for _, a := range grid.Axes {
		lines := s.sample[a]
		at := s.labelOf(a, lines[0])
		side := vocab.About(s.problem.SideNames[a])
		switch days := most(lines, isDay); {
		case side.Has(vocab.Period) && len(lines) > 1 || !days && most(lines, isPeriod) || monthsApart(lines):
			return s.shows(evidence.Periods, at)
		case days && most(lines, isDate) && a == grid.Rows:
			return s.shows(evidence.DatesDown, at)
		case days && s.holdsWorkingHours():
			return s.shows(evidence.WorkingHours, s.first())
		case days:
			return s.shows(evidence.Days, at)
		}
	}
	return nil
}

func isDate(l table.Line) bool {
	_, ok := dateOf(l)
	return ok || typedDate.MatchString(l.Label)
}

func dateOf(l table.Line) (time.Time, bool) {
	day, _, _ := strings.Cut(l.Label, " ")
	if len(day) != len(time.DateOnly) { // which spares most labels the cost of an error
		return time.Time{}, false
	}
	t, err := time.Parse(time.DateOnly, day)
	return t, err == nil
}

// dayOfMonth matches the 3 in "3 Nov" and "Nov 3", but not the 24 in "Nov-24".
var dayOfMonth = regexp.MustCompile(`^\d{1,2}\D|^\pL+\.? \d{1,2}$`)

func isDay(l table.Line) bool {
	about := vocab.About(l.Label)
	return isDate(l) || about.Has(vocab.Weekday) || about.Has(vocab.Month) && dayOfMonth.MatchString(l.Label)
}

func isPeriod(l table.Line) bool {
	const longest = 4 // words
	return strings.Count(l.Label, " ") < longest && (vocab.About(l.Label).Has(vocab.Month|vocab.Period) || year.MatchString(l.Label) || quarter.MatchString(l.Label))
}

// monthsApart reports whether the labels are dates that are months or years apart.
func monthsApart(lines []table.Line) bool {
	const month = 28 * 24 * time.Hour
	first, ok := dateOf(lines[0])
	last, okLast := dateOf(lines[len(lines)-1])
	return ok && okLast && len(lines) > 1 && last.Sub(first).Abs() >= time.Duration(len(lines)-1)*month
}

// holdsWorkingHours reports whether the numbers are mostly those of a full day's
// work, and none is more than a day holds.
func (s *subject) holdsWorkingHours() bool {
	const shortDay, longDay, wholeDay = 7, 9, 16 // hours
	full, all := 0, 0
	for _, line := range s.numbers[grid.Rows] {
		for _, v := range line {
			if v < 0 || v > wholeDay {
				return false
			}
			all++
			if shortDay <= v && v < longDay {
				full++
			}
		}
	}
	return 2*full >= all && full > 2 && !s.table.Titled(vocab.Measure).Has(vocab.Measure&^vocab.Time)
}
