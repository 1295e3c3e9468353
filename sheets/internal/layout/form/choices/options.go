package choices

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// options are what people chose among.
type options struct {
	listed      *records.Side // nil if they are only known from the choices
	lines       []table.Line
	index       map[string]int // of a line, by the key of what is typed for it; -1 for none
	timesChosen map[string]int // by key
	diagnostics []diagnostic.Diagnostic
}

// mostCompared bounds how many options have their spelling compared with the others, which
// takes quadratic time.
const mostCompared = 300

// optionsFor returns the options in their list or, if they have none, those that were picked.
func optionsFor(b *survey.Book, earlier *candidate.Set, responses *records.List, picks []pick) *options {
	first, timesChosen := map[string]pick{}, map[string]int{}
	for _, p := range slices.Backward(picks) {
		key := vocab.Key(p.option)
		first[key], timesChosen[key] = p, timesChosen[key]+1
	}
	o := &options{index: map[string]int{}, timesChosen: timesChosen}
	if o.findList(b, earlier, responses); o.listed != nil {
		return o
	}
	keys := slices.SortedFunc(maps.Keys(first), func(a, b string) int {
		x, _ := strconv.Atoi(a)
		y, _ := strconv.Atoi(b)
		return cmp.Or(x-y, cmp.Compare(a, b))
	})
	for k, key := range keys {
		name := first[key].option
		if _, err := strconv.Atoi(name); err == nil {
			name = catalogue.OptionNumbered.With(name)
		}
		o.index[key], o.lines = k, append(o.lines, table.Line{Line: region.Line{At: first[key].at.Ref.Row, Label: name}})
	}
	o.doubtVariants(keys, first, picks)
	return o
}

// doubtVariants doubts each option that may be a commoner one in another spelling. First has
// the first pick of each key.
func (o *options) doubtVariants(keys []string, first map[string]pick, picks []pick) {
	timesChosen := o.timesChosen
	for _, key := range keys[:min(len(keys), mostCompared)] {
		commoner := slices.DeleteFunc(slices.Clone(keys), func(other string) bool {
			return other == key || timesChosen[other] < timesChosen[key] || timesChosen[other] == timesChosen[key] && other > key
		})
		other, near := vocab.Misspelling(key, commoner)
		if part, _, several := strings.Cut(first[key].option, ","); several && timesChosen[vocab.Key(part)] > 0 {
			other, near = vocab.Key(part), vocab.Key(part) != key
		}
		if near && !chosenTogether(picks, key, other) {
			p := first[key]
			o.diagnostics = append(o.diagnostics, diagnostic.At(catalogue.OptionVariant, p.at, catalogue.Quoted(p.option), catalogue.Quoted(first[other].option), catalogue.IgnoreLine(p.at.Ref.String())))
		}
	}
}

// chosenTogether reports whether somebody lists both of two options, which are then
// not one option spelt in two ways.
func chosenTogether(picks []pick, a, b string) bool {
	chose := map[int]string{}
	for _, p := range picks {
		if key := vocab.Key(p.option); key == a || key == b {
			if other, ok := chose[p.person]; ok && other != key {
				return true
			}
			chose[p.person] = key
		}
	}
	return false
}

func headsLimit(s *survey.Sheet, h survey.Heading) bool {
	return h.About.Has(vocab.Seats) || s.Says(h.Ref).Has(vocab.Stock|vocab.Load|vocab.Extreme)
}

// findList takes the list with limits that has the most of the chosen options, and over half.
// One on the
// responses' own sheet comes before any other.
func (o *options) findList(b *survey.Book, earlier *candidate.Set, responses *records.List) {
	most := len(o.timesChosen) / 2
	var key records.Column
	var rival *records.List
	for _, s := range append([]*survey.Sheet{responses.Sheet}, b.Open()...) {
		if o.listed != nil && (o.listed.Sheet == responses.Sheet || s == responses.Sheet) {
			continue
		}
		for _, l := range records.On(s, headsLimit) {
			side := records.Side{List: l, CountsPairs: true}
			if l.Extent().Meets(responses.Extent()) || len(side.Bounds()) == 0 || holdsCosts(earlier, side) {
				continue
			}
			switch c, n := keyColumn(side, o.timesChosen); {
			case n > most:
				most, key, o.listed, rival = n, c, &side, nil
			case n == most && o.listed != nil:
				rival = l
			}
		}
	}
	if o.listed == nil {
		return
	}
	o.useList(key)
	if rival != nil {
		place := rival.Extent().From(responses.Sheet.Sheet)
		o.diagnostics = append(o.diagnostics, diagnostic.At(catalogue.TwoOptionLists, rival.Extent().Cell(0), o.listed.Extent().From(responses.Sheet.Sheet), place, catalogue.IgnoreLine(place)))
	}
}

// holdsCosts reports whether a list is a problem of its own, with limits beside its costs.
func holdsCosts(earlier *candidate.Set, side records.Side) bool {
	return slices.ContainsFunc(earlier.Claiming(side.Extent()), func(c *candidate.Candidate) bool {
		return c.Problem != nil && c.Problem.Costs.Shorter() > 1 && earlier.Lead(c) > 0
	})
}

// keyColumn returns the column that has the most of the chosen options, and how many.
// Small numbers stand in any column, so they count only where they number the list.
func keyColumn(side records.Side, timesChosen map[string]int) (best records.Column, most int) {
	for _, c := range side.Others() {
		if side.HoldsNumbers(c) && c != side.Columns[0] && !c.Says.Is(vocab.ID|vocab.Party) {
			continue
		}
		found := map[string]bool{}
		for _, row := range side.Rows {
			if key := vocab.Key(side.Label(c.In(row))); timesChosen[key] > 0 {
				found[key] = true
			}
		}
		if len(found) > most {
			best, most = c, len(found)
		}
	}
	return best, most
}

// useList makes a line of each record. Options that are chosen by number still go
// by their names, and may be chosen by those too.
func (o *options) useList(key records.Column) {
	side := o.listed
	side.BridgeGaps(func(row int) bool { return o.timesChosen[vocab.Key(side.Label(key.In(row)))] > 0 })
	side.Names, side.Data, side.Kept = records.Names{key}, []records.Column{key}, side.Rows
	if named := side.NameColumns(side.Bounds()[0], key); side.HoldsNumbers(key) && len(named) == 1 {
		side.Names = named
	}
	o.lines = side.Lines(side.Names, side.Rows)
	for k, row := range side.Rows {
		typed := vocab.Key(side.Label(key.In(row)))
		if _, twice := o.index[typed]; twice && typed != "" {
			o.diagnostics = append(o.diagnostics, diagnostic.At(catalogue.OptionTwice, side.Place(key.In(row)), catalogue.Quoted(side.Label(key.In(row)))))
		}
		o.index[vocab.Key(o.lines[k].Label)], o.index[typed] = k, k
	}
}

// lineOf returns the line of a pick's option. The first time that it meets one that is
// not listed, it asks about it.
func (o *options) lineOf(p pick) (line int, ok bool) {
	key := vocab.Key(p.option)
	if line, known := o.index[key]; known {
		return line, line >= 0
	}
	names := make([]string, len(o.lines))
	for k, l := range o.lines {
		names[k] = l.Label
	}
	list := o.listed.Under(o.listed.Data...).From(p.at.Sheet)
	if name, near := vocab.Misspelling(p.option, names); near && len(o.diagnostics) < mostCompared {
		o.index[key] = slices.Index(names, name)
		o.diagnostics = append(o.diagnostics, diagnostic.At(catalogue.OptionMisspelt, p.at, catalogue.Quoted(p.option), catalogue.Quoted(name)))
		return o.index[key], true
	}
	o.index[key], o.diagnostics = -1, append(o.diagnostics, diagnostic.At(catalogue.OptionUnknown, p.at, catalogue.Quoted(p.option), list))
	return 0, false
}
