package yesno

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// scale is the way in which a time is given. Only times on one scale can be compared.
type scale uint8

const (
	plain  scale = iota // a number, such as an hour or a period
	clock               // a time of day
	dated               // a date, perhaps with a time
	weekly              // a day of the week, perhaps with a time
)

// moment is a start or an end. Unless it is plain, its value is in days.
type moment struct {
	value float64
	scale scale
}

const (
	daysPerWeek      = 7
	hoursPerDay      = 24
	noon             = 12
	minutesPerDay    = hoursPerDay * 60
	secondsPerMinute = 60
	secondsPerDay    = minutesPerDay * secondsPerMinute
)

// rounded takes the noise out of a time that a formula has worked out, so that one line
// can start exactly as another ends.
func (m moment) rounded() moment {
	if m.scale != plain {
		m.value = math.Round(m.value*secondsPerDay) / secondsPerDay
	}
	return m
}

// hasSeconds reports whether a moment is more exact than anybody plans, as a form's timestamp is.
func (m moment) hasSeconds() bool {
	return m.scale == dated && int64(math.Round(m.value*secondsPerDay))%secondsPerMinute != 0
}

func momentIn(page *region.Page, ref grid.Ref) (moment, bool) {
	switch c := page.At(ref); c.Kind {
	case grid.Number:
		return moment{c.Value, plain}, true
	case grid.Duration:
		return moment{c.Value, clock}, true
	case grid.Date:
		return moment{c.Value, dated}, true
	case grid.Text:
		return parseMoment(numeral.Clean(page.Label(ref)), page.Styles)
	default:
		return moment{}, false
	}
}

// parseMoment reads "14", "9:30", "2 pm", "9h30", "Mon 9:00" and "2027-03-01 09:00".
func parseMoment(text string, styles numeral.Style) (moment, bool) {
	if day, rest, ok := cutDay(text); ok {
		hour, isTime := parseHour(rest)
		day.value += hour.hours / hoursPerDay
		return day, isTime || rest == ""
	}
	if hour, ok := parseHour(text); ok && !hour.bare {
		return moment{hour.hours / hoursPerDay, clock}, true
	}
	n, ok := numeral.Parse(text)
	return moment{n.In(styles), plain}, ok && n.Unit == ""
}

// cutDay takes a day of the week or a date off the start of a text.
func cutDay(text string) (day moment, rest string, ok bool) {
	if n := len(time.DateOnly); len(text) >= n {
		if date, err := time.Parse(time.DateOnly, text[:n]); err == nil {
			return moment{grid.Serial(date), dated}, strings.TrimLeft(text[n:], " T"), true
		}
	}
	end := strings.IndexAny(text+"0", "0123456789")
	weekday, ok := vocab.DayOfWeek(text[:end])
	return moment{float64(weekday), weekly}, text[end:], ok
}

// hour is a time of day as typed.
type hour struct {
	hours    float64
	bare     bool // only a number, such as 9 or 9.30
	meridiem bool // it says am or pm
}

var hourPattern = regexp.MustCompile(`(?i)^(\d{1,2})(?:([:.h])(\d\d)?(?::00)?)?\s*(?:([ap])\.?m\.?|(h|uhr))?$`)

func parseHour(text string) (h hour, ok bool) {
	const minutesPerHour = 60
	parts := hourPattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return h, false
	}
	hours, _ := strconv.Atoi(parts[1])
	minutes, _ := strconv.Atoi(parts[3])
	if h.meridiem = parts[4] != ""; h.meridiem {
		if hours > noon {
			return h, false
		}
		if hours %= noon; strings.EqualFold(parts[4], "p") {
			hours += noon
		}
	}
	h.hours, h.bare = float64(hours)+float64(minutes)/minutesPerHour, (parts[2] == "" || parts[2] == ".") && !h.meridiem && parts[5] == ""
	return h, minutes < minutesPerHour
}

var spanPattern = regexp.MustCompile(`^(.+?)\s*(?:[-–—]|\sto\s)\s*([^-–—]+)$`)

// parseTitledSpan reads a span that may follow a title, as in "Early (06:00-14:00)". It
// passes over no word that may say on which day the span is.
func parseTitledSpan(text string, known bool) (start, end moment, ok bool) {
	const longestTitle = 4 // words
	for range longestTitle + 1 {
		if start, end, ok = parseSpan(strings.Trim(text, "() "), known); ok {
			break
		}
		word, rest, _ := strings.Cut(text, " ")
		if rest == "" || partOfDate.MatchString(word) || vocab.About(word).Has(vocab.Month|vocab.Weekday|vocab.Period) {
			break
		}
		text = rest
	}
	return start, end, ok
}

var partOfDate = regexp.MustCompile(`\d(?:[-/.:]\d|st|nd|rd|th)`)

// parseSpan reads "Mon 9-11" and "09:00–12:30". With no day, "9-11" could be ages or
// pages, so it counts only if the caller knows better.
func parseSpan(text string, known bool) (start, end moment, ok bool) {
	day, rest, hasDay := cutDay(text)
	if !hasDay {
		day, rest = moment{0, clock}, text
	}
	parts := spanPattern.FindStringSubmatch(rest)
	if parts == nil {
		return start, end, false
	}
	from, okFrom := parseHour(parts[1])
	to, okTo := parseHour(parts[2])
	if !okFrom || !okTo || !hasDay && !known && from.bare && to.bare {
		return start, end, false
	}
	// "2-4" and "2-4 pm" are in the afternoon, and "11-1" ends there.
	const earliest = 7 // o'clock, before which nobody is likely to start
	twelveHour := func(h hour, text string) bool { return !h.meridiem && h.hours < noon && text[0] != '0' }
	if twelveHour(from, parts[1]) && (to.meridiem && from.hours+noon < to.hours || from.hours < earliest && twelveHour(to, parts[2]) && to.hours > from.hours) {
		from.hours += noon
	}
	if twelveHour(to, parts[2]) && to.hours < from.hours && from.hours < to.hours+noon {
		to.hours += noon
	}
	if to.hours < from.hours {
		to.hours += hoursPerDay // a night shift
	}
	return moment{day.value + from.hours/hoursPerDay, day.scale}, moment{day.value + to.hours/hoursPerDay, day.scale}, true
}
