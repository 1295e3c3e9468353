package ordinary

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// properties looks for labels that name what is measured, as Age and Price do,
// where a problem has the names of people, jobs or places.
func properties(s *subject) []evidence.Piece {
	const many = 4 // so many properties make a list of records, however many other lines it has
	var found []evidence.Piece
	for _, a := range []grid.Axis{grid.Cols, grid.Rows} {
		lines := slices.Concat(s.sample[a], s.table.With(a, table.Aside))
		lines = slices.DeleteFunc(lines[:min(len(lines), 2*region.Sample)], func(l table.Line) bool { return l.Label == "" || l.Says.Is(vocab.Remark) })
		if len(lines) == 0 {
			continue
		}
		at := s.labelOf(a, lines[0])
		if a == grid.Cols && (count(lines, isCoordinate) > 1 && count(lines, isCoordinate) >= len(lines)-1 || s.areXY(lines)) {
			return s.shows(evidence.Coordinates, at)
		}
		n := count(lines, namesRecord)
		if !sameMeasure(lines) {
			n = max(n, count(lines, func(l table.Line) bool { return namesRecord(l) || mentionsProperty(l) }))
		}
		if a == grid.Cols {
			n = max(n, unitsAmong(lines))
		}
		if n >= many || 2*n >= len(lines) && (n > 1 || len(lines) == 1) {
			return s.shows(evidence.Properties, at)
		}
		if k := slices.IndexFunc(lines, isProperty); found == nil && (k >= 0 && n > 0 || n > 1) {
			found = s.shows(evidence.Property, s.labelOf(a, lines[max(k, 0)]))
		}
	}
	return found
}

const propertyWords = vocab.Measure | vocab.Attribute | vocab.Amount | vocab.Total | vocab.Plan | vocab.ID | vocab.Objective

// isDepartment reports whether a label such as Sales may well name a job.
func isDepartment(l table.Line) bool { return l.Says.Has(vocab.Department) && l.Role == table.Data }

func isProperty(l table.Line) bool { return l.Says.Is(propertyWords) && !isDepartment(l) }

func mentionsProperty(l table.Line) bool {
	return l.Says.Has(propertyWords) && !isDepartment(l) || strings.Contains(l.Label, "%")
}

func namesRecord(l table.Line) bool {
	return vocab.About(l.Label).Has(vocab.Report|vocab.Figures) && !isDepartment(l)
}

// sameMeasure reports whether all labels say the same, as "Demand 1, Demand 2" and
// "Distance to Hull, Distance to York" do.
func sameMeasure(lines []table.Line) bool {
	const alike = vocab.Measure | vocab.Stock
	shared := lines[0].Says.Meaning & alike
	for _, l := range lines {
		shared &= l.Says.Meaning
	}
	return len(lines) > 1 && (shared != 0 && !slices.ContainsFunc(lines, isProperty) || table.Counted(lines))
}

func isCoordinate(l table.Line) bool { return vocab.About(l.Label).Has(vocab.Coordinate) }

// areXY reports whether some columns are those of a list of points. In capitals, X and Y
// may as well be two jobs, so it takes more rows than that, under a heading of their own.
func (s *subject) areXY(lines []table.Line) bool {
	series := slices.DeleteFunc(slices.Clone(lines), func(l table.Line) bool { return !vocab.Siblings(l.Label, "x") })
	if len(series) != 2 || !strings.EqualFold(series[0].Label+series[1].Label, "xy") {
		return false
	}
	return series[0].Label == "x" && len(lines) == 2 ||
		len(s.sample[grid.Rows]) > len(lines) && s.problem.SideNames[grid.Rows] != "" && !s.titledAsCosts() && len(s.problem.Margins[grid.Cols]) == 0
}

// unit matches the "(kg)" of a heading.
var unit = regexp.MustCompile(`[(\[][^\d()\[\]]{1,10}[)\]]$`)

// unitsAmong counts the labels that end in a unit, unless all that do agree.
func unitsAmong(lines []table.Line) int {
	units := map[string]bool{}
	n := count(lines, func(l table.Line) bool {
		u := unit.FindString(l.Label)
		units[u] = true
		return u != ""
	})
	delete(units, "")
	if len(units) < 2 {
		return 0
	}
	return n
}

// repeatedLabels passes over a line that is repeated whole, which is how one
// person is given two jobs by hand.
func repeatedLabels(s *subject) []evidence.Piece {
	var found []evidence.Piece
	for _, a := range grid.Axes {
		seen, repeats := map[string]int{}, 0
		for k, l := range s.sample[a] {
			if first, again := seen[l.Label]; !again {
				seen[l.Label] = k
			} else if l.Label != "" && !slices.Equal(s.numbers[a][first], s.numbers[a][k]) {
				repeats, found = repeats+1, s.shows(evidence.RepeatedLabel, s.labelOf(a, l))
			}
		}
		if repeats > 1 && 4*repeats >= len(s.sample[a]) {
			return s.shows(evidence.RepeatedLabels, found[0].Cell.Ref)
		}
	}
	return found
}

func longLabels(s *subject) []evidence.Piece {
	const longestName = 3 // words
	for _, a := range grid.Axes {
		if lines := s.sample[a]; 3*count(lines, func(l table.Line) bool { return strings.Count(l.Label, " ") >= longestName }) > len(lines) && !table.Counted(lines) {
			return s.shows(evidence.LongLabels, s.labelOf(a, lines[0]))
		}
	}
	return nil
}

// band matches a label that starts with a number and is no time of day: 5 kg, 15-24, <10.
var band = regexp.MustCompile(`(?i)^(?:[<>≤≥$€£]|up to|under|over|less than)? ?(\d+(?:\.\d+)?)([^:\d].*)?$`)

var garmentSizes = []string{"XS", "S", "M", "L", "XL", "XXL"}

// bands looks for the sides and the numbers of a table to look things up in.
func bands(s *subject) (found []evidence.Piece) {
	const fewest = 3 // lines
	for _, a := range grid.Axes {
		lines := s.sample[a]
		sizes := count(lines, func(l table.Line) bool { return slices.Contains(garmentSizes, l.Label) }) >= fewest
		if found == nil && (sizes || len(lines) >= fewest && risesInSteps(lines) && !most(lines, isPeriod)) {
			found = s.shows(evidence.Bands, s.labelOf(a, lines[0]))
		}
	}
	// Products of the row's and the column's number are a classic test of solvers.
	counted := table.Counted(s.sample[grid.Rows]) && table.Counted(s.sample[grid.Cols])
	madeUp := (s.table.Bare() || counted) && found == nil && (len(s.table.Captions) == 0 || s.titledAsCosts())
	if s.sampled() >= fewest*(fewest+1) && !madeUp && (monotone(s.numbers[grid.Rows]) || monotone(s.numbers[grid.Cols])) {
		found = append(found, s.shows(evidence.Monotone, s.first())...)
	}
	return found
}

// risesInSteps reports whether the labels start with numbers that rise, and do not
// merely count or identify the lines. Steps share their unit, as "50 Free" and
// "100 Back" do not.
func risesInSteps(lines []table.Line) bool {
	var last float64
	counts, round, units := 0, 0, map[string]bool{}
	for k, l := range lines {
		m := band.FindStringSubmatch(l.Label)
		if m == nil || isDate(l) {
			return false
		}
		v, _ := strconv.ParseFloat(m[1], 64)
		if k > 0 && v < last {
			return false
		}
		if v == last+1 {
			counts++
		}
		if m[1] != l.Label || v != float64(int(v)) || int(v)%5 == 0 {
			round++
		}
		last, units[nonLetters.ReplaceAllString(m[2], "")] = v, true
	}
	const mostUnits = 3 // the first and the last step may be worded apart
	return 2*counts < len(lines) && 2*round > len(lines) && len(units) <= min(mostUnits, len(lines)-1)
}

var nonLetters = regexp.MustCompile(`\PL+`)

// monotone reports whether every line rises, or every line falls.
func monotone(lines [][]float64) bool {
	rises, falls := true, true
	for _, line := range lines {
		if len(line) < region.FewestInPattern {
			return false
		}
		for k, next := range line[1:] {
			rises, falls = rises && line[k] < next, falls && line[k] > next
		}
	}
	return len(lines) >= region.FewestInPattern && (rises || falls)
}

// sameSides looks for a table between the same things: distances, correlations, flows.
func sameSides(s *subject) []evidence.Piece {
	const fewest = 3 // below which symmetry could be chance
	rows, cols := s.sample[grid.Rows], s.sample[grid.Cols]
	if len(rows) < fewest || !slices.EqualFunc(rows, cols, func(r, c table.Line) bool { return vocab.Key(r.Label) == vocab.Key(c.Label) }) {
		return nil
	}
	symmetric, dominant := true, true
	corner, _ := s.costs.Number(0, 0)
	for i := range rows {
		diagonal, _ := s.costs.Number(i, i)
		symmetric = symmetric && diagonal == corner
		dominant = dominant && len(s.numbers[grid.Rows][i]) > 0 && diagonal == slices.Max(s.numbers[grid.Rows][i]) && diagonal > slices.Min(s.numbers[grid.Rows][i])
		for j := range i {
			v, ok := s.costs.Number(i, j)
			w, okMirror := s.costs.Number(j, i)
			symmetric = symmetric && (v == w || ok != okMirror) && (ok || okMirror)
		}
	}
	_, counted := vocab.Stem(rows[0].Label)
	named := rows[0].Label != "" && !counted
	varied := slices.ContainsFunc(s.numbers[grid.Rows], func(line []float64) bool { return len(slices.Compact(slices.Sorted(slices.Values(line)))) > 2 })
	switch {
	case symmetric && varied && len(rows) > fewest && rows[0].Label != "":
		return s.shows(evidence.Symmetric, s.first())
	case named && dominant:
		return s.shows(evidence.Diagonal, s.first())
	case named:
		return s.shows(evidence.SameSides, s.labelOf(grid.Rows, rows[0]))
	}
	return nil
}

func choices(s *subject) []evidence.Piece {
	isChoice := func(l table.Line) bool {
		about := vocab.About(l.Label)
		numbered := about.Has(vocab.Ordinal) || strings.ContainsAny(l.Label, "123456789")
		// "Option 1" is a thing to choose, and "Choice 1" what was chosen.
		return about.Has(vocab.Choice) && numbered && (l.Says.Has(vocab.Rank|vocab.Preference) || about.Has(vocab.Ordinal))
	}
	if cols := s.table.Lines[grid.Cols]; count(region.Sampled(cols), isChoice) > 1 {
		return s.shows(evidence.ChoiceHeads, s.labelOf(grid.Cols, cols[0]))
	}
	return nil
}

func missingLabels(s *subject) []evidence.Piece {
	height, width := s.costs.Size()
	_, labelled := s.table.Corner()
	counted := table.Counted(s.sample[grid.Rows]) || table.Counted(s.sample[grid.Cols])
	switch {
	case labelled:
		return nil
	case s.profile.labelled > 0:
		return s.shows(evidence.Unlabelled, s.first())
	case s.table.Bare() && len(s.sheet.TextCells) > region.Edge:
		return s.shows(evidence.AmongText, s.first())
	case !s.table.Bare() && height != width && !counted:
		return s.shows(evidence.HeadingsOnly, s.first())
	}
	return nil
}
