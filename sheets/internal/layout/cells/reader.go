// Package cells reads the numbers and the names of a problem, however they were typed.
package cells

import (
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/solve"
)

// Reader reads cells that hold one kind of number, such as supplies.
type Reader struct {
	scope *scope.Scope
	trail *trail.Trail
	what  catalogue.Quantity

	ambiguous []pending
	typed     int // as text
	unit      string
	unitAt    grid.Place
}

// NewReader returns a reader that reports to a trail.
func NewReader(s *scope.Scope, t *trail.Trail, what catalogue.Quantity) *Reader {
	return &Reader{scope: s, trail: t, what: what}
}

// pending is a text such as "1,234", which waits for its neighbours to be read.
type pending struct {
	at grid.Place
	numeral.Numeral
	into *float64
}

// Read stores the number in a cell, or reports the cell. The number may be stored
// only by [Reader.Finish].
func (r *Reader) Read(at grid.Place, into *float64) {
	switch c := at.Cell(); c.Kind {
	case grid.Number:
		*into = c.Value
	case grid.Duration:
		*into = c.Value
		r.sawUnit(numeral.Clock, at)
	case grid.Blank:
		r.trail.Say(diagnostic.At(catalogue.CellEmpty, at, r.what.Name, r.what.Remedy))
	case grid.Date:
		r.trail.Say(diagnostic.At(catalogue.CellIsDate, at, r.what.Name))
	case grid.Error:
		r.trail.Say(diagnostic.At(catalogue.CellIsError, at, at.Sheet.Text(c), r.what.Name))
	case grid.Uncomputed:
		r.trail.Say(diagnostic.OfUncomputed(at))
	default:
		r.readText(at, at.Sheet.Text(c), into)
	}
}

func (r *Reader) readText(at grid.Place, text string, into *float64) {
	parsed, ok := numeral.Parse(text)
	if !ok {
		r.trail.Say(diagnostic.At(catalogue.CellIsText, at, catalogue.Quoted(strings.TrimSpace(text)), r.what.Name, r.what.Remedy))
		return
	}
	r.typed++
	r.sawUnit(parsed.Unit, at)
	// The sheet of the costs shows how numbers are written, if the cell's own does not.
	styles := r.scope.Book.Sheet(at.Sheet).Styles
	if styles == 0 {
		styles = r.scope.Sheet.Styles
	}
	*into = parsed.In(styles)
	if parsed.Ambiguous() && styles != numeral.Point && styles != numeral.Comma {
		*into = math.NaN()
		r.ambiguous = append(r.ambiguous, pending{at, parsed, into})
	}
}

// sameUnits are the spellings of a unit that do not make it another.
var sameUnits = map[string]string{
	"usd": "$", "us$": "$", "dollars": "$", "eur": "€", "euros": "€", "gbp": "£", "hr": "h", "hrs": "h", "hours": "h",
	"mins": "min", "minutes": "min", "miles": "mi", "ton": "t", "tons": "t", "unit": "units", "tonnes": "t", "points": "pts",
}

func (r *Reader) sawUnit(unit string, at grid.Place) {
	if same, ok := sameUnits[unit]; ok {
		unit = same
	}
	switch {
	case unit == "" || unit == r.unit:
	case r.unit == "":
		r.unit, r.unitAt = unit, at
	default:
		r.trail.Say(diagnostic.At(catalogue.MixedUnits, at, r.Quote(at), r.unitAt.Ref, r.Quote(r.unitAt)))
	}
}

// Quote returns what a cell shows.
func (r *Reader) Quote(at grid.Place) catalogue.Quoted {
	return catalogue.Quoted(r.scope.Book.Sheet(at.Sheet).Label(at.Ref))
}

// Finish reads each text such as "1,234" as the size of some other numbers suggests.
func (r *Reader) Finish(others []float64) {
	if len(r.ambiguous) == 0 {
		return
	}
	first := r.ambiguous[0]
	known := slices.DeleteFunc(slices.Clone(others), math.IsNaN)
	pick, ok := first.likelier(known)
	if !ok {
		r.trail.Say(diagnostic.At(catalogue.Ambiguous, first.at, r.Quote(first.at), solve.NumberOf(first.AsPoint), solve.NumberOf(first.AsComma)))
		return
	}
	for _, p := range r.ambiguous {
		*p.into = math.Copysign(pick(math.Abs(p.AsPoint), math.Abs(p.AsComma)), p.AsPoint)
	}
	message := catalogue.GuessedNumber
	if *first.into == first.AsPoint && !hasFractions(known) {
		message = catalogue.SettledNumber
	}
	r.trail.Say(diagnostic.At(message, first.at, r.Quote(first.at), first.at.Range().From(r.scope.Sheet.Sheet), solve.NumberOf(*first.into)))
}

// likelier returns math.Min or math.Max, whichever picks the reading that is
// more like some known numbers, unless they leave it open.
func (p pending) likelier(known []float64) (pick func(a, b float64) float64, ok bool) {
	const (
		large    = 100 // among whole numbers this large, 1,234 is in thousands
		clearly  = 2   // times nearer to the known numbers, for one reading to be chosen
		thousand = 1000
	)
	least, most := math.Inf(1), 0.0
	for _, v := range known {
		if v != 0 {
			least, most = min(least, math.Abs(v)), max(most, math.Abs(v))
		}
	}
	if !hasFractions(known) {
		return math.Max, most >= large
	}
	// By what factor a reading lies outside the known numbers.
	outside := func(v float64) float64 { return max(1, least/v, v/most) }
	small := min(math.Abs(p.AsPoint), math.Abs(p.AsComma))
	asDecimal, asThousands := outside(small), outside(thousand*small)
	if asThousands < asDecimal {
		return math.Max, clearly*asThousands < asDecimal
	}
	return math.Min, clearly*asDecimal < asThousands
}

func hasFractions(values []float64) bool {
	return slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) })
}

// Format returns the number format of a cell, or one that suits its text.
func (r *Reader) Format(at grid.Place) string {
	c := at.Cell()
	format := at.Sheet.Format(c)
	switch timed := r.unit == numeral.Clock; {
	case timed && (strings.Contains(format, "ss") || strings.Count(at.Sheet.Text(c), ":") > 1):
		return "[h]:mm:ss" // in brackets, so that a total does not wrap round at 24 hours
	case timed:
		return "[h]:mm"
	case c.Kind != grid.Text:
		return format
	case r.unit == numeral.Percent:
		return "0.0%"
	}
	return ""
}
