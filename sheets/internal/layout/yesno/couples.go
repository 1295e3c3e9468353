package yesno

import (
	"regexp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// member is a name in a rule of keeping together or apart.
type member struct {
	name string
	at   grid.Place
}

var betweenNames = regexp.MustCompile(`\s*(?:[,;&+/、]|\s(?:and|y|et|und|e|и|dan)\s)\s*`)

// membersIn returns the names in a cell, which may have several.
func (r *Reader) membersIn(at grid.Place) []member {
	text := r.Book.Sheet(at.Sheet).Label(at.Ref)
	if r.isName(text) {
		return []member{{text, at}}
	}
	return membersOf(text, at)
}

func membersOf(text string, at grid.Place) (members []member) {
	for _, name := range betweenNames.Split(strings.TrimSpace(text), -1) {
		if name != "" {
			members = append(members, member{name, at})
		}
	}
	return members
}

func (r *Reader) isName(text string) bool {
	return r.Costs.Find(grid.Rows, text) != candidate.Absent || r.Costs.Find(grid.Cols, text) != candidate.Absent
}

// readPartners reads the columns that name, for each line, another to keep it with or from.
func (r *Reader) readPartners() {
	for _, f := range slices.Clone(r.fields) {
		if f.Kind != vocab.TogetherField && f.Kind != vocab.ApartField {
			continue
		}
		partners, named := make([][]member, len(f.Cells)), f.Sure
		for k, at := range filled(f) {
			if at.Sheet != nil {
				partners[k] = r.membersIn(at)
			}
			named = named || slices.ContainsFunc(partners[k], func(m member) bool { return r.Costs.Find(f.Side, m.name) >= 0 })
		}
		if !named { // as where the column names the partners in a firm
			continue
		}
		r.take(f)
		r.checkUnmatched(f)
		for k, members := range partners {
			for _, m := range members {
				if other, ok := r.lineOf(m, f.Side); ok {
					r.addCouple(f.Kind == vocab.TogetherField, solve.Couple{Side: sideOf(f.Side), First: k, Second: other}, CoupleCells{Second: m.at})
				}
			}
		}
		r.sayCouples(f.Kind == vocab.TogetherField, f.Range)
	}
}

func (r *Reader) sayCouples(together bool, cells grid.Range) {
	message := catalogue.ApartRead
	if together {
		message = catalogue.TogetherRead
	}
	r.Note(message, r.Address(cells))
}

func (r *Reader) lineOf(m member, side grid.Axis) (int, bool) {
	line := r.Costs.Find(side, m.name)
	if line < 0 {
		r.Trail.Say(rules.UnknownName(m.at, m.name, r.Costs, side, r.Costs.Labels(side)))
	}
	return line, line >= 0
}

func (r *Reader) readCouples() {
	for _, l := range r.Lists {
		if l.OfCouples() && !r.Trail.Failed() {
			r.readCoupleList(l)
		}
	}
	for k, apart := range r.rules.Apart {
		if n := indexOfCouple(r.rules.Together, apart); n >= 0 {
			side := axisOf(apart.Side)
			r.Say(catalogue.TogetherAndApart, r.sources.Apart[k].Second, r.lineName(side, apart.First), r.lineName(side, apart.Second), r.Address(r.sources.Together[n].Second.Range()))
		}
	}
}

func (r *Reader) readCoupleList(l scope.List) {
	lines, together := r.useList(l), l.Kind == vocab.KeepTogether
	// The names may follow the heading in its own cell.
	if _, rest, _ := strings.Cut(l.Sheet.Label(l.Heading), ":"); rest != "" {
		if members := membersOf(rest, l.Sheet.Place(l.Heading)); len(members) > 1 {
			r.Trail.Watch(members[0].at)
			r.addCouples(together, members)
			r.sayCouples(together, members[0].at.Range())
		}
	}
	for row := lines.First.Row; row <= lines.Last.Row && !r.Trail.Failed(); row++ {
		members := r.membersOn(l, row)
		switch named := slices.ContainsFunc(members, func(m member) bool { return r.isName(m.name) }); {
		case row == lines.First.Row && !named && (row < lines.Last.Row || l.Sheet.Says(l.Cell(row, 0)).Has(vocab.Side)) && !r.isMisspelt(members):
			r.checkHeadings(l, members)
		case len(members) < 2 && l.Sheet.Class(l.Cell(row, 0)) == region.Empty:
			r.Say(catalogue.CoupleNameMissing, l.Sheet.Place(l.Cell(row, 0)))
		case len(members) < 2:
			r.Say(catalogue.CoupleNameMissing, l.Sheet.Place(l.Cell(row, 1)))
		default:
			r.addCouples(together, members)
			r.sayCouples(together, lines)
		}
	}
	r.checkCutOff(l, func(row int) bool {
		members := r.membersOn(l, row)
		return len(members) > 1 && r.isName(members[0].name) && r.isName(members[1].name)
	})
}

// checkHeadings doubts the first line of a list, which names no line and was taken for its
// headings, unless its words are those of headings.
func (r *Reader) checkHeadings(l scope.List, words []member) {
	if len(words) < 2 || words[0].name == words[1].name || vocab.Siblings(words[0].name, words[1].name) {
		return
	}
	if !slices.ContainsFunc(words, func(m member) bool { return l.Sheet.Words.Read(m.name).Meaning != 0 || vocab.About(m.name) != 0 }) {
		r.Say(catalogue.CoupleAsHeadings, words[0].at, catalogue.Quoted(words[0].name), catalogue.Quoted(words[1].name), r.IgnoreLine(words[0].at.Range()))
	}
}

func (r *Reader) resembles(m member, side grid.Axis) bool {
	_, near := vocab.Misspelling(m.name, r.Costs.Labels(side))
	return near
}

func (r *Reader) isMisspelt(members []member) bool {
	return slices.ContainsFunc(members, func(m member) bool {
		return (r.resembles(m, grid.Rows) || r.resembles(m, grid.Cols)) && !r.Sheet.Words.Read(m.name).Is(vocab.Side)
	})
}

// membersOn returns the names on a line of a list. After the first two, they go on until
// a cell holds something else, such as a reason, and no name follows it.
func (r *Reader) membersOn(l scope.List, row int) (members []member) {
	isFree := func(n int) bool {
		ref := l.Cell(row, n)
		return n < l.Area.Cols() || !l.Sheet.Taken(ref) && (l.Sheet != r.Sheet || !r.Covers(ref))
	}
	for n := 0; ; n++ {
		at := l.Sheet.Place(l.Cell(row, n))
		more := r.membersIn(at)
		if n > 1 || len(members) > 1 {
			nameFollows := isFree(n+1) && r.isName(l.Sheet.Label(l.Cell(row, n+1)))
			if len(more) == 0 || !isFree(n) || !r.isName(more[0].name) && !r.isMisspelt(more) && !nameFollows {
				return members
			}
			r.Trail.Watch(at)
		}
		members = append(members, more...)
	}
}

// addCouples keeps all of some names together, or each from all the others.
func (r *Reader) addCouples(together bool, members []member) {
	var known [2]int
	for _, m := range members {
		for _, a := range grid.Axes {
			if r.Costs.Find(a, m.name) != candidate.Absent {
				known[a]++
			}
		}
	}
	if known == [2]int{1, 1} && r.isName(members[0].name) && r.isName(members[1].name) {
		r.Say(catalogue.CoupleAcross, members[0].at, catalogue.Quoted(members[0].name), catalogue.Quoted(members[1].name))
	}
	side := grid.Rows
	if known[grid.Cols] > known[grid.Rows] || known == [2]int{} && r.resembles(members[0], grid.Cols) {
		side = grid.Cols
	}
	lines := make([]int, len(members))
	for k, m := range members {
		if lines[k], _ = r.lineOf(m, side); r.Trail.Failed() {
			return
		}
		for n := range k {
			r.addCouple(together, solve.Couple{Side: sideOf(side), First: lines[n], Second: lines[k]}, CoupleCells{First: members[n].at, Second: m.at})
		}
	}
}

// addCouple adds a couple unless it has been added, whichever way round.
func (r *Reader) addCouple(together bool, c solve.Couple, at CoupleCells) {
	couples, sources := &r.rules.Apart, &r.sources.Apart
	if together {
		couples, sources = &r.rules.Together, &r.sources.Together
	}
	switch {
	case c.First == c.Second:
		r.Say(catalogue.CoupleOfOne, at.Second, r.lineName(axisOf(c.Side), c.First))
	case indexOfCouple(*couples, c) < 0:
		*couples, *sources = append(*couples, c), append(*sources, at)
		r.share(axisOf(c.Side), at.Second)
	}
}

func indexOfCouple(couples []solve.Couple, c solve.Couple) int {
	turned := solve.Couple{Side: c.Side, First: c.Second, Second: c.First}
	return slices.IndexFunc(couples, func(other solve.Couple) bool { return other == c || other == turned })
}
