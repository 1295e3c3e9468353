package routes

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// applyLists applies the lists of closed routes and of limits, on any sheet.
func (r *reader) applyLists() {
	if len(r.Lists) == 0 {
		return
	}
	byPair := map[solve.Pair][]int{}
	for k, route := range r.net.Routes {
		byPair[route.Pair] = append(byPair[route.Pair], k)
	}
	for _, l := range r.Lists {
		r.applyList(l, byPair)
	}
}

func (r *reader) applyList(l scope.List, byPair map[solve.Pair][]int) {
	if l.Kind != vocab.ForbiddenPairs && l.Kind != vocab.RouteLimits {
		at := l.Sheet.Place(l.Heading)
		r.Say(catalogue.NotForNetwork, at, catalogue.Quoted(l.Sheet.Label(l.Heading)), r.IgnoreLine(at.Range()))
		return
	}
	pairAt := func(row int) solve.Pair {
		place := func(n int) int { return r.Network.Places.Index(l.Sheet.Label(l.Cell(row, n))) }
		return solve.Pair{Row: place(0), Column: place(1)}
	}
	lines := r.UseList(l)
	for row := lines.First.Row; row <= lines.Last.Row && !r.Trail.Failed(); row++ {
		at, pair := l.Sheet.Place(l.Cell(row, 0)), pairAt(row)
		unknown := slices.IndexFunc([]int{pair.Row, pair.Column}, func(place int) bool { return place < 0 })
		switch {
		case row == l.Area.First.Row && max(pair.Row, pair.Column) < 0 && l.Sheet.Says(at.Ref).Is(vocab.Side) && l.Sheet.Class(l.Cell(row, 2)) != region.Number:
			// The line holds headings, such as From and To.
		case unknown >= 0:
			r.FailPlace(l.Sheet.Place(l.Cell(row, unknown)), l.Sheet.Label(l.Cell(row, unknown)))
		case byPair[pair] == nil || len(byPair[pair]) > 1 && l.Kind == vocab.RouteLimits:
			r.Say(catalogue.NoSuchRoute, at, r.routeName(pair), r.IgnoreLine(at.Range()))
		case l.Kind == vocab.RouteLimits:
			limit := l.Sheet.Place(l.Cell(row, 2))
			r.limit(byPair[pair][0], r.ReadLimit(limit, nil), limit)
		default:
			for _, k := range byPair[pair] {
				r.limit(k, 0, at)
			}
		}
	}
	if rest, found := r.CutOff(l, func(row int) bool { return byPair[pairAt(row)] != nil }); found {
		r.Say(catalogue.RuleCutOff, rest.Cell(0), r.routeName(pairAt(rest.First.Row)), catalogue.Quoted(l.Sheet.Label(l.Heading)))
	}
}

// limit caps a route. Of two limits the lower holds.
func (r *reader) limit(k int, most float64, at grid.Place) {
	route, source := &r.net.Routes[k], &r.net.Cells.Routes[k]
	r.watch(source.AtMost)
	if route.AtMost == nil || most < *route.AtMost {
		route.AtMost, source.AtMost = &most, at
	}
}
