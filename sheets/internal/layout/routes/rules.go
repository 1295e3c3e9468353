package routes

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// applyLists applies the lists of closed routes and of limits, on any sheet.
func (r *reader) applyLists() {
	lists := slices.Clone(r.Lists)
	for _, s := range r.Book.Open() {
		for _, l := range s.Lists {
			list := scope.List{List: l, Sheet: s}
			if !slices.Contains(lists, list) && len(r.Workbook.On(s.Sheet)) == 0 && r.namesPlace(list) {
				lists = append(lists, list)
			}
		}
	}
	if len(lists) == 0 {
		return
	}
	byPair := map[solve.Pair][]int{}
	for k, route := range r.net.Routes {
		byPair[route.Pair] = append(byPair[route.Pair], k)
	}
	for _, l := range lists {
		r.applyList(l, byPair)
	}
}

func (r *reader) namesPlace(l scope.List) bool {
	for ref := range l.Sheet.Cells(l.Area) {
		if ref.Col < l.Area.First.Col+2 && r.Network.Places.Index(l.Sheet.Label(ref)) >= 0 {
			return true
		}
	}
	return false
}

func (r *reader) applyList(l scope.List, byPair map[solve.Pair][]int) {
	whole := l.Sheet.Range(l.Area)
	if l.Kind != vocab.ForbiddenPairs && l.Kind != vocab.RouteLimits {
		at := l.Sheet.Place(l.Heading)
		r.trail.Say(diagnostic.At(catalogue.NotForNetwork, at, catalogue.Quoted(l.Sheet.Label(l.Heading)), r.ignoring(at.Range())))
		return
	}
	r.trail.Used = append(r.trail.Used, whole)
	for k := range whole.Size() {
		r.watch(whole.Cell(k))
	}
	for row := l.Area.First.Row; row < l.Area.Last.Row && !r.trail.Failed(); row++ {
		var ends [2]int
		for n := range ends {
			ends[n] = r.Network.Places.Index(l.Sheet.Label(l.Cell(row, n)))
		}
		at, unknown := l.Sheet.Place(l.Cell(row, 0)), slices.IndexFunc(ends[:], func(place int) bool { return place < 0 })
		pair := solve.Pair{Row: ends[0], Column: ends[1]}
		switch {
		case row == l.Area.First.Row && max(ends[0], ends[1]) < 0 && l.Sheet.Says(at.Ref).Is(vocab.Side) && l.Sheet.Class(l.Cell(row, 2)) != region.Number:
		case unknown >= 0:
			r.failName(l.Sheet.Place(l.Cell(row, unknown)), l.Sheet.Label(l.Cell(row, unknown)))
		case byPair[pair] == nil || len(byPair[pair]) > 1 && l.Kind == vocab.RouteLimits:
			r.trail.Say(diagnostic.At(catalogue.NoSuchRoute, at, r.routeName(solve.Route{Pair: pair}), r.ignoring(at.Range())))
		case l.Kind == vocab.RouteLimits:
			limit := l.Sheet.Place(l.Cell(row, 2))
			r.limit(byPair[pair][0], r.number(limit, catalogue.Limit), limit)
		default:
			for _, k := range byPair[pair] {
				r.limit(k, 0, at)
			}
		}
	}
}

// limit caps a route. Of two limits the lower holds.
func (r *reader) limit(k int, most float64, at grid.Place) {
	route, source := &r.net.Routes[k], &r.net.Cells.Routes[k]
	if r.watch(source.AtMost); most < 0 {
		r.trail.Say(diagnostic.At(catalogue.NegativeAmount, at, catalogue.Limit.Name))
	}
	if route.AtMost == nil || most < *route.AtMost {
		route.AtMost, source.AtMost = &most, at
	}
}
