package objective

import (
	"regexp"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// A scale explains some numbers: "1 = very keen, 3 = not interested". It may be
// in one cell, in several, or in a small table of its own.

// point is a number of a scale and what is said of it.
type point struct {
	number int
	about  vocab.Topic
	isBan  bool // "0 = not qualified" is a marker, and says nothing of the direction
	at     grid.Ref
}

var (
	// explained matches "1 = best", "5 is the top choice" and "1 (worst)".
	explained = regexp.MustCompile(`(?i)(?:^|[^\d.,\pL])(\d{1,3}) ?(=|\(|is |means |being |for |[:–-] ?)([^\d,;()=]+)`)
	// explainedFirst matches "best = 1".
	explainedFirst = regexp.MustCompile(`(\pL[\pL ]*) ?= ?(\d{1,3})\b`)
)

// pointsIn returns the points that a text explains. A colon, a dash or a bracket
// may be mere punctuation, so it counts only if it is used twice or starts the text.
func (r reader) pointsIn(ref grid.Ref) (points []point) {
	text := r.Sheet.Label(ref)
	add := func(number, description string) {
		n, _ := strconv.Atoi(number)
		points = append(points, point{n, vocab.About(description), r.Sheet.Words.Read(description).Has(vocab.Ban), ref})
	}
	matches := explained.FindAllStringSubmatch(text, -1)
	for _, m := range matches {
		first, _ := utf8.DecodeRuneInString(m[2]) // of what links the number to its description
		namesGoodEnd := unicode.IsLetter(first) && vocab.About(m[3]).Has(vocab.Good)
		startsShortText := text[0] == m[1][0] && len(m[1]) == 1 && first != '(' && r.Sheet.Says(ref).Words <= vocab.LongestTitle/2
		if first == '=' || namesGoodEnd || startsShortText || len(matches) > 1 {
			add(m[1], m[3])
		}
	}
	if len(points) == 0 {
		for _, m := range explainedFirst.FindAllStringSubmatch(text, -1) {
			if says := r.Sheet.Words.Read(m[1]); says.Words == 1 && vocab.About(m[1]).Has(vocab.Good|vocab.Bad) {
				add(m[2], m[1])
			}
		}
	}
	return points
}

// pointsInKeys returns the points of the small tables that have a description
// beside each number, and records that those numbers were used.
func (r reader) pointsInKeys() (points []point) {
	const longest = 11 // lines, as for a scale from 0 to 10
	for _, t := range r.Tables {
		body := t.Body()
		if body.Cols() > 1 || body.Rows() < 2 || body.Rows() > longest {
			continue
		}
		var key []point
		for ref := range t.Cells(body) {
			v, _ := t.Value(ref)
			beside := ref.Step(0, 1)
			if t.Class(beside) != region.Word {
				beside = ref.Step(0, -1)
			}
			key = append(key, point{int(v), vocab.About(t.Label(beside)), t.Says(beside).Has(vocab.Ban), beside})
		}
		if directionOf(key) != "" && slices.ContainsFunc(key, isGood) && slices.ContainsFunc(key, isBad) {
			points, r.trail.Used = append(points, key...), append(r.trail.Used, t.Range(body))
		}
	}
	return points
}

func isBad(p point) bool  { return p.about.Has(vocab.Bad) || p.isBan }
func isGood(p point) bool { return p.about.Has(vocab.Good) && !isBad(p) }

// scaleIn returns the clue of the scale in some texts, and whether there is one.
// The clue has no objective if the scale could not be understood.
func (r reader) scaleIn(texts []grid.Ref) (clue, bool) {
	points := r.pointsInKeys()
	for _, ref := range texts {
		points = append(points, r.pointsIn(ref)...)
	}
	if len(points) == 0 {
		return clue{}, false
	}
	at := points[max(0, slices.IndexFunc(points, isGood))].at
	c := clue{prominence: outright, objective: directionOf(points), isScale: true, at: at, text: r.Sheet.Label(at)}
	if c.objective != "" {
		c.measure = vocab.Score
		if c.objective == solve.Min && (r.ranked() || r.Sheet.Says(at).Has(vocab.Rank)) {
			c.measure = vocab.Rank
		}
		return c, true
	}
	unknown := slices.DeleteFunc(points, func(p point) bool { return p.isBan || p.about.Has(vocab.Degree) })
	return c, len(unknown) > 1
}

// directionOf returns the way to the good end of a scale, or "".
func directionOf(points []point) solve.Objective {
	// mean returns the mean of the numbers that pass a test.
	mean := func(passes func(point) bool) (float64, bool) {
		sum, n := 0, 0
		for _, p := range points {
			if passes(p) {
				sum, n = sum+p.number, n+1
			}
		}
		return float64(sum) / float64(max(1, n)), n > 0
	}
	good, hasGood := mean(isGood)
	bad, hasBad := mean(func(p point) bool { return isBad(p) && !p.isBan })
	rest, hasRest := mean(func(p point) bool { return !isGood(p) && !isBad(p) })
	// Where only the good end is named, 0 or 1 is the bottom of the scale and any other number its top.
	const lowEnd = 1.5
	switch {
	case hasGood && hasBad:
	case hasGood && hasRest:
		bad = rest
	case hasGood:
		bad = lowEnd
	case hasBad && hasRest:
		good = rest
	default:
		return ""
	}
	switch {
	case good < bad:
		return solve.Min
	case good > bad:
		return solve.Max
	}
	return ""
}
