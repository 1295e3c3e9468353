// Package residual finds shortest paths along the ways in which a plan could
// change: forwards on a route that could carry more, at its gap, and backwards
// on one that could carry less, at minus its gap. The duals that prove a plan
// make every such length at least zero.
package residual

import (
	"context"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
	"allot/solve/internal/model"
)

// Direction says whether paths are followed from their start or from their end.
type Direction int

// The directions.
const (
	Forward Direction = iota
	Backward
)

// Graph is the residual graph of a plan, on the nodes of its instance, laid out
// for searches in one direction.
type Graph struct {
	costs     *model.Matrix
	direction Direction
	first     []int32 // node v has steps[first[v]:first[v+1]]
	steps     []step
}

type step struct {
	to    int32
	index int32 // of the route; complemented if its amount would fall
}

// New returns the residual graph of a plan.
func New(in *model.Instance, flows []model.Flow, d Direction) *Graph {
	g := &Graph{costs: in.Costs, direction: d, first: make([]int32, in.Nodes()+1)}
	ends := func(row, col int) (from, to int32) {
		if d == Backward {
			return int32(in.Head(col)), int32(row)
		}
		return int32(row), int32(in.Head(col))
	}
	ways := make([]struct{ more, less bool }, in.Costs.Len())
	for r, amount := range in.Amounts(flows) {
		limit, way := in.LimitOf(r), &ways[r.Index]
		from, to := ends(r.Row, r.Col)
		if way.more = limit.Admits(amount); way.more {
			g.first[from]++
		}
		if way.less = limit.Low.Less(amount); way.less {
			g.first[to]++
		}
	}
	for node := range in.Nodes() {
		g.first[node+1] += g.first[node]
	}
	// Each node's steps are filled in from the last, which leaves first as it should be.
	g.steps = make([]step, g.first[in.Nodes()])
	for row := in.Rows - 1; row >= 0; row-- {
		first, end := in.Costs.Span(row)
		for k := end - 1; k >= first; k-- {
			from, to := ends(row, in.Costs.Col(row, k))
			if ways[k].more {
				g.first[from]--
				g.steps[g.first[from]] = step{to, int32(k)}
			}
			if ways[k].less {
				g.first[to]--
				g.steps[g.first[to]] = step{from, ^int32(k)}
			}
		}
	}
	return g
}

func (g *Graph) from(node int32) []step { return g.steps[g.first[node]:g.first[node+1]] }

// Reach marks a node and all that a search from it finds.
func (g *Graph) Reach(start int) (reached []bool, count int) {
	reached, queue := make([]bool, len(g.first)-1), []int32{int32(start)}
	reached[start] = true
	for k := 0; k < len(queue); k++ {
		for _, s := range g.from(queue[k]) {
			if !reached[s.to] {
				reached[s.to], queue = true, append(queue, s.to)
			}
		}
	}
	return reached, len(queue)
}

// Shorten lowers each node's distance to the least of another's plus the length
// of a path between them, by Dijkstra's method. The potentials must prove the
// plan. The error is ctx's.
func (g *Graph) Shorten(ctx context.Context, potentials []exact.Int, distances []exact.Extended) error {
	// A path's length is its cost plus a difference of potentials, so each label
	// leaves its own node's potential out, and a step adds a plain cost to it.
	toLabel, toLength := exact.Int.Sub, exact.Int.Add
	if g.direction == Backward {
		toLabel, toLength = toLength, toLabel
	}
	labels := make([]exact.Int, len(distances))
	f := frontier{distances: distances, settled: make([]bool, len(distances)), isPending: make([]bool, len(distances))}
	for node, distance := range distances {
		if distance.Finite {
			labels[node] = toLabel(distance.Value, potentials[node])
			f.add(int32(node))
		}
	}
	for range distances {
		node, found := f.settleNearest()
		if !found {
			break
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, s := range g.from(node) {
			if f.settled[s.to] {
				continue
			}
			label := labels[node].Add(g.cost(s))
			if distances[s.to].Finite && !label.Less(labels[s.to]) {
				continue
			}
			length := toLength(label, potentials[s.to])
			if labels[s.to], distances[s.to] = label, exact.Finite(length); distances[node].Value.Less(length) {
				f.add(s.to)
			} else {
				f.tied = append(f.tied, s.to)
			}
		}
	}
	return nil
}

// frontier holds the nodes that a search has reached. Many are exactly as far as the
// one before them, and need no heap. The others enter the heap only when those have
// run out, and by then most of them are settled.
type frontier struct {
	distances []exact.Extended
	settled   []bool
	tied      []int32 // with the last node that was settled
	pending   []int32 // not yet in the heap at their present distance
	isPending []bool
	heap      heap.Exact[int32]
}

// add records that a node has come nearer.
func (f *frontier) add(node int32) {
	if !f.isPending[node] {
		f.isPending[node], f.pending = true, append(f.pending, node)
	}
}

// settleNearest settles the nearest node that is not yet settled, if there is one.
func (f *frontier) settleNearest() (node int32, found bool) {
	for ; !found; found = !f.settled[node] {
		if last := len(f.tied) - 1; last >= 0 {
			node, f.tied = f.tied[last], f.tied[:last]
			continue
		}
		for _, other := range f.pending {
			if f.isPending[other] = false; !f.settled[other] {
				f.heap.Push(f.distances[other].Value, other)
			}
		}
		if f.pending = f.pending[:0]; f.heap.Len() == 0 {
			return 0, false
		}
		_, node = f.heap.Pop()
	}
	f.settled[node] = true
	return node, true
}

func (g *Graph) cost(s step) exact.Int {
	if s.index < 0 {
		cost, _ := g.costs.Cost(int(^s.index))
		return cost.Neg()
	}
	cost, _ := g.costs.Cost(int(s.index))
	return cost
}
