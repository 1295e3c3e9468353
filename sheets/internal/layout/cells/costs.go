package cells

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Costs are a problem's costs as read.
type Costs struct {
	Values [][]float64
	Routes []solve.Route // in place of Values, if that was asked for
	Format string
	Timed  bool // they are times, in days
}

// Request says how costs are to be read.
type Request struct {
	Typed   directive.Typed
	Outside directive.Outside
	// Listed asks for the costs as routes, and not as a grid.
	Listed bool
	// Reserve, unless nil, is asked before a grid is made. If it refuses, none is.
	Reserve func(height, width int) bool
	// Objective and Measure tell a marker from a number.
	Objective solve.Objective
	Measure   vocab.Meaning
}

// mostPairs bounds the memory that a sheet with few cells but many names can claim.
const mostPairs = 40_000_000

// ReadCosts reads a problem's costs.
func ReadCosts(s *scope.Scope, t *trail.Trail, request Request) Costs {
	const million = 1_000_000
	m := s.Costs
	height, width := m.Size()
	switch {
	case request.Listed && s.Derived != nil:
		byRowAndColumn := func(a, b solve.Route) int { return byPair(a, b.Pair) }
		return Costs{Routes: slices.SortedFunc(derivedRoutes(s.Problem, request.Typed.Farthest), byRowAndColumn)}
	case request.Listed:
		height, width = 1, len(m.Entries)
	case height*width > mostPairs && (!m.IsGrid() || 2*len(m.Row(m.Area.Last.Row)) < width), request.Reserve != nil && !request.Reserve(height, width):
		t.Say(diagnostic.At(catalogue.TooManyPairs, s.Start(), height, width, mostPairs/million))
		return Costs{}
	}
	r := costReader{Reader: NewReader(s, t, catalogue.Cost), Request: request, all: make([]float64, height*width), values: make([][]float64, height)}
	for i := range r.values {
		r.values[i] = r.all[i*width : (i+1)*width : (i+1)*width]
	}
	if d := s.Derived; d != nil {
		for k := range r.all {
			r.all[k] = d.Cost(k/width, k%width)
		}
		return Costs{Values: r.values}
	}
	r.blank = r.blankMeans()
	if m.IsGrid() {
		r.readGrid()
	} else {
		r.readEntries()
	}
	r.Finish(r.all)
	if t.Failed() {
		return Costs{}
	}
	if r.scope.Network == nil && m.IsGrid() && r.openDummies() && r.blank != directive.BlankZero {
		r.recountBlanks()
	}
	r.readMarkers()
	r.checkClock()
	r.sayHowRead()
	costs := Costs{Values: r.values, Format: r.format(), Timed: r.unit == numeral.Clock}
	if r.Listed {
		costs.Values, costs.Routes = nil, listedRoutes(m, r.all)
	}
	return costs
}

type costReader struct {
	*Reader
	Request
	all    []float64
	values [][]float64 // the rows of all

	blank      directive.Blank
	blanks     int
	firstBlank grid.Ref
}

// blankMeans settles what an empty cost is. To Solver it is zero.
func (r *costReader) blankMeans() directive.Blank {
	var solvers directive.Blank
	if r.storedModel() {
		solvers = directive.BlankZero
	}
	o := r.Outside
	return cmp.Or(o.Flags.Blank, r.Typed.Blank, solvers, o.Rule.Blank, o.Defaults.Blank, directive.BlankForbidden)
}

func (r *costReader) storedModel() bool { return r.scope.Model != nil && r.scope.Model.Stored }

// readGrid walks each row's cells in step with the columns, since looking each
// cell up would take most of the time on a large table.
func (r *costReader) readGrid() {
	m := r.scope.Costs
	columns := make([]uint16, len(m.Lines[grid.Cols]))
	for j, l := range m.Lines[grid.Cols] {
		columns[j] = uint16(l.At)
	}
	for i, line := range m.Lines[grid.Rows] {
		cells, costs := m.Row(line.At), r.values[i]
		k := grid.Seek(cells, int(columns[0]))
		for j, col := range columns {
			for k < len(cells) && cells[k].Col < col {
				k++
			}
			if k < len(cells) && cells[k].Col == col && cells[k].Kind == grid.Number {
				costs[j] = cells[k].Value
				k++
			} else {
				r.readCell(grid.Ref{Row: line.At, Col: int(col)}, &costs[j])
			}
		}
		if r.trail.Failed() {
			return
		}
	}
}

func (r *costReader) readEntries() {
	for k := range r.all {
		r.all[k] = solve.Forbidden()
	}
	for k, e := range r.scope.Costs.Entries {
		cost := r.ofEntry(k)
		*cost = 0
		r.readCell(e.Cell, cost)
		if r.trail.Failed() {
			return
		}
	}
	height, width := r.scope.Costs.Size()
	if missing := height*width - len(r.scope.Costs.Entries); missing > 0 && r.scope.Network == nil {
		r.trail.Say(diagnostic.Of(catalogue.PairsAbsent, catalogue.Count(missing)))
	}
}

// ofEntry returns where the cost of a list's k-th entry is kept.
func (r *costReader) ofEntry(k int) *float64 {
	if r.Listed {
		return &r.all[k]
	}
	pair := r.scope.Costs.Entries[k].Pair
	return &r.values[pair[grid.Rows]][pair[grid.Cols]]
}

func (r *costReader) readCell(ref grid.Ref, into *float64) {
	page := r.scope.Sheet
	switch class := page.Class(ref); {
	case class == region.Mark:
		*into = solve.Forbidden()
	case class != region.Empty:
		r.Read(page.Place(ref), into)
	case r.blank == directive.BlankError:
		r.trail.Say(diagnostic.At(catalogue.CellEmpty, page.Place(ref), r.what.Name, r.what.Remedy))
	default:
		r.countBlank(ref)
		if r.blank != directive.BlankZero {
			*into = solve.Forbidden()
		}
	}
}

func (r *costReader) countBlank(ref grid.Ref) {
	if r.blanks++; r.blanks == 1 {
		r.firstBlank = ref
	}
}

// recountBlanks counts only the blanks that still forbid their pairs.
func (r *costReader) recountBlanks() {
	m := r.scope.Costs
	r.blanks = 0
	for i, j := range m.Pairs {
		if ref, _ := m.CellOf(i, j); math.IsNaN(r.values[i][j]) && m.Class(ref) == region.Empty {
			r.countBlank(ref)
		}
	}
}

// openDummies makes a dummy row or column free if it has no costs at all, and
// reports whether there was one.
func (r *costReader) openDummies() (opened bool) {
	m := r.scope.Costs
	for _, a := range grid.Axes {
		for k, l := range m.Lines[a] {
			if !l.Says.Is(vocab.Dummy) {
				continue
			}
			var costs []*float64
			for n := range m.Lines[a.Other()] {
				at := a.Ref(k, n)
				costs = append(costs, &r.values[at.Row][at.Col])
			}
			if !slices.ContainsFunc(costs, func(c *float64) bool { return !math.IsNaN(*c) }) {
				for _, c := range costs {
					*c = 0
				}
				r.trail.Say(diagnostic.At(catalogue.EmptyDummy, m.Place(a.Ref(l.At, m.Lines[a.Other()][0].At)), l.Describe(a)))
				opened = true
			}
		}
	}
	return opened
}

// allowed yields the cells of the pairs that have a cost.
func (r *costReader) allowed(yield func(grid.Ref, float64) bool) {
	if r.Listed {
		for k, e := range r.scope.Costs.Entries {
			if !math.IsNaN(r.all[k]) && !yield(e.Cell, r.all[k]) {
				break
			}
		}
		return
	}
	for i, j := range r.scope.Costs.Pairs {
		if ref, _ := r.scope.Costs.CellOf(i, j); !math.IsNaN(r.values[i][j]) && !yield(ref, r.values[i][j]) {
			return
		}
	}
}

// checkClock reports a plain number among times, which could be hours, minutes or days.
func (r *costReader) checkClock() {
	if r.unit != numeral.Clock {
		return
	}
	page := r.scope.Sheet
	for ref, cost := range r.allowed {
		c := page.At(ref)
		if n, _ := numeral.Parse(page.Text(c)); cost != 0 && c.Kind != grid.Duration && n.Unit != numeral.Clock {
			r.trail.Say(diagnostic.At(catalogue.PlainAmongTimes, page.Place(ref), r.Quote(page.Place(ref)), r.unitAt.Ref))
			return
		}
	}
	r.trail.Say(diagnostic.Of(catalogue.CostsAreTimes))
}

func (r *costReader) format() string {
	for ref := range r.allowed {
		if r.scope.Sheet.Class(ref) == region.Number {
			return r.Format(r.scope.Sheet.Place(ref))
		}
	}
	return ""
}

func (r *costReader) sayHowRead() {
	if r.typed > 0 {
		r.trail.Say(diagnostic.Of(catalogue.CostsAsText, catalogue.Count(r.typed)))
	}
	at, n := r.scope.Sheet.Place(r.firstBlank), catalogue.Count(r.blanks)
	switch {
	case n == 0:
		return
	case r.blank != directive.BlankZero:
		r.trail.Say(diagnostic.At(catalogue.BlanksBanned, at, n, at.Ref))
	case r.storedModel() && cmp.Or(r.Outside.Flags.Blank, r.Typed.Blank) == "":
		r.trail.Say(diagnostic.At(catalogue.BlanksAsSolver, at, n, at.Ref, catalogue.BlanksAreZero))
	default:
		r.trail.Say(diagnostic.At(catalogue.BlanksZero, at, n, at.Ref))
	}
	r.checkMerges()
}

// checkMerges doubts one cost merged over several pairs.
func (r *costReader) checkMerges() {
	m := r.scope.Costs
	covered := func(a grid.Axis, merged grid.Area) int {
		first, _ := region.Search(m.Lines[a], a.Of(merged.First))
		end, _ := region.Search(m.Lines[a], a.Of(merged.Last)+1)
		return end - first
	}
	if len(m.Merges) == 0 {
		return
	}
	for ref := range r.allowed {
		if merged := m.Merged(ref); merged.Size() > 1 && (!m.IsGrid() && merged.Rows() > 1 || m.IsGrid() && covered(grid.Rows, merged)*covered(grid.Cols, merged) > 1) {
			r.trail.Say(diagnostic.At(catalogue.MergedCost, m.Place(ref), merged))
			return
		}
	}
}
