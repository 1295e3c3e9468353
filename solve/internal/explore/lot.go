package explore

import (
	"context"
	"math/rand/v2"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// stepsPerNode is the length of the lot's walk. It takes each line through
// dozens of swaps, so that the order of the table hardly shows in the result.
const stepsPerNode = 100

// Draw picks a best plan by lot. The same seed gives the same plan on every
// machine. The error is ctx's.
//
// It walks through each block at random and, whenever its path closes a
// cycle, draws afresh the amount on that cycle. That can reach every best plan.
// The chances are equal in a block that is one ring or in which all pairs tie,
// and roughly equal otherwise.
func (o *Optimum) Draw(ctx context.Context, seed uint64) (Change, error) {
	// Any amount could go round a cycle that costs nothing and has no limit, so
	// the lot may add no more to a route than all that the plan now moves.
	o = new(*o)
	o.unlimited = o.unlimited.Sub(exact.Of(maxCount))
	s, err := o.Shortlist(ctx, 0)
	if err != nil {
		return nil, err
	}
	rng := rand.New(rand.NewPCG(seed, 0))
	var change Change
	for _, block := range o.coreOf(s.tight, nil).sortedBlocks() {
		w := newRandomWalk(block.only(func(int) bool { return true }), rng)
		for steps := stepsPerNode * block.nodes(); steps > 0; steps -= w.walk() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
		for k := range block.arcs {
			shift := block.arcs[k].room[0] - w.arcs[k].room[0]
			if cell, ok := o.cellOf(block.namesOf(k)); ok && shift != 0 {
				change = append(change, model.Flow{Cell: cell, Amount: exact.Of(shift)})
			}
		}
	}
	slices.SortFunc(change, byCell)
	return change, nil
}

type randomWalk struct {
	*network
	rng   *rand.Rand
	open  [][]move // the exits of each node that have room
	place []int32  // of each such move in its list
	path  []move
	left  []int // the length of the path once it had left each node; 0 off the path
}

func newRandomWalk(n *network, rng *rand.Rand) *randomWalk {
	w := &randomWalk{network: n, rng: rng, open: make([][]move, n.nodes()), place: make([]int32, len(n.moves)), left: make([]int, n.nodes())}
	for _, e := range n.moves {
		w.update(e.move)
	}
	return w
}

// update lists m as open or not, according to its room.
func (w *randomWalk) update(m move) {
	open, k := &w.open[w.from(m)], w.place[m]
	switch listed := int(k) < len(*open) && (*open)[k] == m; {
	case !listed && *w.room(m) > 0:
		w.place[m], *open = int32(len(*open)), append(*open, m)
	case listed && *w.room(m) == 0:
		last := (*open)[len(*open)-1]
		(*open)[k], w.place[last], *open = last, k, (*open)[:len(*open)-1]
	}
}

// walk goes from a random node, never straight back, until it closes a
// cycle or is stuck. It returns the number of nodes that it met.
func (w *randomWalk) walk() int {
	w.path = w.path[:0]
	v := int32(w.rng.IntN(w.nodes()))
	for arrival := move(-1); w.left[v] == 0; v = w.to(arrival) {
		open := w.open[v]
		if len(open) == 1 && open[0] == arrival.reverse() {
			break
		}
		m := open[w.rng.IntN(len(open))]
		for m == arrival.reverse() {
			m = open[w.rng.IntN(len(open))]
		}
		arrival, w.path = m, append(w.path, m)
		w.left[v] = len(w.path)
	}
	if w.left[v] > 0 {
		w.redraw(w.path[w.left[v]-1:])
	}
	for _, m := range w.path {
		w.left[w.from(m)] = 0
	}
	return len(w.path) + 1
}

func (w *randomWalk) redraw(cycle []move) {
	ahead, behind := int64(maxCount), int64(maxCount)
	for _, m := range cycle {
		ahead, behind = min(ahead, *w.room(m)), min(behind, *w.room(m.reverse()))
	}
	w.push(cycle, w.rng.Int64N(ahead+behind+1)-behind)
	for _, m := range cycle {
		w.update(m)
		w.update(m.reverse())
	}
}
