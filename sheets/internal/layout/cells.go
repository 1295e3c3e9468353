package layout

import (
	"math"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/table"
	"allot/solve"
)

// numbers reads cells that hold one kind of number, such as costs, however
// they were typed. Plain numbers need not pass through it.
type numbers struct {
	d    *draft
	what string // "cost", "supply"…
	hint string // what else such a cell may hold

	ambiguous []pending
	computed  []Source
	typed     int // as text
	units     map[string]Source
}

// pending is a text such as "1,234", which waits for its neighbours to be read.
type pending struct {
	at Source
	numeral.Numeral
	into *float64
}

// read stores the number in a cell, or reports the cell.
func (n *numbers) read(at Source, into *float64) {
	c := at.Sheet.At(at.Ref)
	text := at.Sheet.Text(c)
	if c.Computed {
		n.computed = append(n.computed, at)
	}
	switch c.Kind {
	case grid.Number:
		*into = c.Value
	case grid.Duration:
		*into = c.Value
		n.sawUnit(numeral.Clock, at)
	case grid.Blank:
		n.d.fail(at, "is empty, but needs a %s. Type a number%s.", n.what, n.hint)
	case grid.Date:
		n.d.fail(at, "holds a date, not a %s. Excel turns entries such as 1-2 or 3.5 into dates: format the cell as a number and type it again.", n.what)
	case grid.Error:
		n.d.fail(at, "shows the error %s instead of a %s. Mend its formula, or type a number%s.", text, n.what, n.hint)
	case grid.Uncomputed:
		n.d.fail(at, "has a formula whose value was not saved and could not be worked out. Open the workbook in Excel and save it again.")
	default:
		n.readText(at, text, into)
	}
}

func (n *numbers) readText(at Source, text string, into *float64) {
	parsed, ok := numeral.Parse(text)
	if !ok {
		n.d.fail(at, "holds %s, which is not a %s. Type a number%s.", table.Quote(strings.TrimSpace(text)), n.what, n.hint)
		return
	}
	n.typed++
	n.sawUnit(parsed.Unit, at)
	styles := n.d.sheet.book.page(at.Sheet).Styles
	*into = parsed.In(styles)
	if parsed.Ambiguous() && styles != numeral.Point && styles != numeral.Comma {
		*into = math.NaN()
		n.ambiguous = append(n.ambiguous, pending{at, parsed, into})
	}
}

// sameUnits are the spellings of a unit that do not make it another.
var sameUnits = map[string]string{
	"usd": "$", "us$": "$", "dollars": "$", "eur": "€", "euros": "€", "gbp": "£", "hr": "h", "hrs": "h", "hours": "h",
	"mins": "min", "minutes": "min", "miles": "mi", "ton": "t", "tons": "t", "unit": "units", "tonnes": "t", "points": "pts",
}

func (n *numbers) sawUnit(unit string, at Source) {
	if same, ok := sameUnits[unit]; ok {
		unit = same
	}
	if _, seen := n.units[unit]; seen || unit == "" {
		return
	}
	for _, other := range n.units {
		n.d.fail(at, "holds %s and %s holds %s, which are in different units. Type both in the same unit.", n.quote(at), other.Ref, n.quote(other))
		return
	}
	n.units = map[string]Source{unit: at}
}

func (n *numbers) quote(at Source) string {
	return table.Quote(n.d.sheet.book.page(at.Sheet).Label(at.Ref))
}

// finish settles what had to wait until all the values were read.
func (n *numbers) finish(values []float64) {
	if len(n.computed) > 0 {
		n.d.warn("The file has no saved value for the %s in %s, so allot worked %s out. Open the workbook in Excel and save it to be sure.",
			plural(len(n.computed), "formula", "formulas"), n.d.places(n.computed), plural(len(n.computed), "it", "them"))
	}
	if len(n.ambiguous) > 0 {
		n.settleAmbiguous(values)
	}
}

// settleAmbiguous reads "1,234" as the size of its neighbours suggests.
func (n *numbers) settleAmbiguous(values []float64) {
	first := n.ambiguous[0]
	known := slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	pick, ok := first.likelier(known)
	if !ok {
		n.d.fail(first.at, "holds %s, which could be %s or %s. Type it as a plain number, without a separator for thousands.",
			n.quote(first.at), solve.NumberOf(first.AsPoint), solve.NumberOf(first.AsComma))
		return
	}
	for _, p := range n.ambiguous {
		*p.into = math.Copysign(pick(math.Abs(p.AsPoint), math.Abs(p.AsComma)), p.AsPoint)
	}
	say := n.d.warn
	if *first.into == first.AsPoint && !hasFractions(known) {
		say = n.d.note
	}
	say("%s in %s was read as %s, going by the size of the numbers around it.", n.quote(first.at), n.d.place(first.at.Sheet, cellArea(first.at.Ref)), solve.NumberOf(*first.into))
}

// likelier returns math.Min or math.Max, whichever picks the reading that is
// more like some known numbers, unless they leave it open.
func (p pending) likelier(known []float64) (pick func(a, b float64) float64, ok bool) {
	const large, clearly = 100, 2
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
	asDecimal, asThousands := outside(small), outside(1000*small)
	if asThousands < asDecimal {
		return math.Max, clearly*asThousands < asDecimal
	}
	return math.Min, clearly*asDecimal < asThousands
}

func hasFractions(values []float64) bool {
	return slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) })
}

// format returns the number format of a cell, or one that suits its text.
func (n *numbers) format(at Source) string {
	c := at.Sheet.At(at.Ref)
	format := at.Sheet.Format(c)
	_, timed := n.units[numeral.Clock]
	_, percent := n.units[numeral.Percent]
	switch {
	case timed && (strings.Contains(format, "ss") || strings.Count(at.Sheet.Text(c), ":") > 1):
		return "[h]:mm:ss" // in brackets, so that a total does not wrap round at 24 hours
	case timed:
		return "[h]:mm"
	case c.Kind != grid.Text:
		return format
	case percent:
		return "0.0%"
	}
	return ""
}
