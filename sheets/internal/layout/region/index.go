package region

import (
	"slices"

	"allot/sheets/internal/grid"
)

// A sheet is cut into tiles, and each area is listed in the tiles that it
// touches, so that a query costs the same however many areas there are.
const (
	tileRows, tileCols = 16, 16
	// mostTiles is the size above which an area is listed once, for all queries.
	mostTiles = 256
)

// Index finds the values whose areas overlap or lie near another. The zero
// value is empty.
type Index[T any] struct {
	areas  []grid.Area
	values []T
	tiles  map[grid.Ref][]int
	large  []int
}

func tilesOf(a grid.Area) grid.Area {
	return grid.Area{
		First: grid.Ref{Row: max(0, a.First.Row) / tileRows, Col: max(0, a.First.Col) / tileCols},
		Last:  grid.Ref{Row: a.Last.Row / tileRows, Col: a.Last.Col / tileCols},
	}
}

// Add lists a value under an area.
func (x *Index[T]) Add(a grid.Area, value T) {
	k := len(x.areas)
	x.areas, x.values = append(x.areas, a), append(x.values, value)
	tiles := tilesOf(a)
	if tiles.Size() > mostTiles {
		x.large = append(x.large, k)
		return
	}
	if x.tiles == nil {
		x.tiles = map[grid.Ref][]int{}
	}
	for n := range tiles.Size() {
		tile := grid.Range{Area: tiles}.Cell(n).Ref
		x.tiles[tile] = append(x.tiles[tile], k)
	}
}

// within returns, in the order of adding, the areas that are at most reach steps from a.
func (x *Index[T]) within(a grid.Area, reach int) []int {
	var found []int
	if tiles := tilesOf(grid.Area{First: a.First.Step(-reach, -reach), Last: a.Last.Step(reach, reach)}); tiles.Size() > len(x.areas) {
		for k := range x.areas {
			found = append(found, k)
		}
	} else {
		found = slices.Clone(x.large)
		for n := range tiles.Size() {
			found = append(found, x.tiles[grid.Range{Area: tiles}.Cell(n).Ref]...)
		}
		slices.Sort(found)
	}
	return slices.DeleteFunc(slices.Compact(found), func(k int) bool { return x.areas[k].Distance(a) > reach })
}

// Overlapping returns the values whose areas overlap a, in the order of adding.
func (x *Index[T]) Overlapping(a grid.Area) []T {
	var values []T
	for _, k := range x.within(a, 0) {
		values = append(values, x.values[k])
	}
	return values
}

// Nearest returns the value whose area is nearest to a, if one is at most reach
// steps away. Of two that are as near, it returns the one added later.
func (x *Index[T]) Nearest(a grid.Area, reach int) (value T, ok bool) {
	// The search widens step by step, since the nearest area is usually close by.
	for step := min(reach, tileRows/2); !ok; step = min(reach, 4*step) {
		least := step
		for _, k := range x.within(a, step) {
			if distance := x.areas[k].Distance(a); distance <= least {
				value, least, ok = x.values[k], distance, true
			}
		}
		if step == reach {
			break
		}
	}
	return value, ok
}
