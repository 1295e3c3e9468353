// Package explore answers what a planner asks once a best plan is known: which
// plans tie with it, which come next, and what each departure from it costs.
//
// It sees a plan as a circulation. Amounts go from a hub to each sender, from
// senders to receivers, and from each receiver back to the hub, so that the
// bounds on rows, columns and cells are all bounds on arcs. Every other plan is
// this one plus cycles along which there is room, and it is dearer by the sum
// of their reduced costs. The duals make each such cost at least zero. An arc
// whose reduced cost is zero is called tight.
//
// Ties use only tight arcs (ties.go). Those that lie on cycles fall into blocks
// that vary independently (blocks.go), and each block is counted by itself
// (count.go, sweep.go). Next-best plans are ranked by shortest paths (rank.go), and
// what-if prices are shortest paths too (whatif.go, reroute.go).
package explore

import (
	"slices"
	"sort"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Optimum is a best plan seen as a circulation. It is read-only once built.
//
// The senders are the longer side of the table, so that the receivers are few.
// Nodes are numbered senders first, then receivers, then the hub. In a network
// every node is a sender, whose arc from the hub may carry a negative amount.
type Optimum struct {
	in  *model.Instance
	sol *model.Solution

	rowsSend     bool
	senders, hub int32
	firstHead    int32       // the node that is the first column, or row if the columns send
	unlimited    exact.Int   // the room on a route that nothing limits
	firstFlow    []int       // row r has sol.Flows[firstFlow[r]:firstFlow[r+1]]
	taken        []exact.Int // by each node but the hub
}

// New returns the Optimum for a solution that the checker has accepted.
func New(in *model.Instance, sol *model.Solution) *Optimum {
	o := &Optimum{
		in:        in,
		sol:       sol,
		rowsSend:  in.Rows >= in.Cols,
		senders:   int32(max(in.Rows, in.Cols)),
		hub:       int32(in.Nodes()),
		firstHead: int32(in.Head(0)),
		unlimited: exact.Of(maxCount),
		firstFlow: make([]int, in.Rows+1),
		taken:     make([]exact.Int, in.Nodes()),
	}
	if !o.rowsSend {
		o.firstHead = o.senders
	}
	for _, f := range sol.Flows {
		o.firstFlow[f.Row+1]++
		o.unlimited = o.unlimited.Add(f.Amount)
	}
	balances := in.Balances(sol.Flows)
	for node := range o.hub {
		if line, isRow := o.lineOf(node); isRow {
			o.taken[node] = balances[line]
		} else {
			o.taken[node] = balances[in.Head(line)].Neg()
		}
	}
	for row := range in.Rows {
		o.firstFlow[row+1] += o.firstFlow[row]
	}
	return o
}

// ends are the tail and the head of an arc.
type ends [2]int32

func (o *Optimum) endsOf(c model.Cell) ends {
	if o.rowsSend {
		return ends{int32(c.Row), o.firstHead + int32(c.Col)}
	}
	return ends{int32(c.Col), o.firstHead + int32(c.Row)}
}

// cellOf is false for an arc to or from the hub.
func (o *Optimum) cellOf(a ends) (model.Cell, bool) {
	c := model.Cell{Row: int(a[0]), Col: int(a[1] - o.firstHead)}
	if !o.rowsSend {
		c.Row, c.Col = c.Col, c.Row
	}
	return c, a[0] != o.hub && a[1] != o.hub
}

// indexOf is like cellOf, and returns the index of a route.
func (o *Optimum) indexOf(a ends) (int, bool) {
	if c, ok := o.cellOf(a); ok {
		return o.in.Costs.Index(c)
	}
	return 0, false
}

// lineOf says which row or column a node other than the hub is.
func (o *Optimum) lineOf(node int32) (line int, isRow bool) {
	if node < o.senders {
		return int(node), o.rowsSend
	}
	return int(node - o.senders), !o.rowsSend
}

// hubArc returns the arc that carries all that a node takes.
func (o *Optimum) hubArc(node int32) ends {
	if node < o.senders {
		return ends{o.hub, node}
	}
	return ends{node, o.hub}
}

func (o *Optimum) boundsAndDual(node int32) (model.Bounds, exact.Int) {
	line, isRow := o.lineOf(node)
	if isRow {
		return o.in.Row[line], o.sol.U[line]
	}
	return o.in.Col[line], o.sol.V[line]
}

func (o *Optimum) amount(c model.Cell) exact.Int {
	flows := o.sol.Flows[o.firstFlow[c.Row]:o.firstFlow[c.Row+1]]
	k := sort.Search(len(flows), func(k int) bool { return flows[k].Col >= c.Col })
	if k < len(flows) && flows[k].Col == c.Col {
		return flows[k].Amount
	}
	return exact.Int{}
}

// exactArc is an arc with its room in full precision.
type exactArc struct {
	ends ends
	room [2]exact.Int // by how much the amount can rise, and fall
	cost exact.Int    // reduced
}

// describe returns the arc with the given ends. A forbidden pair has no room.
func (o *Optimum) describe(a ends) exactArc {
	c, isCell := o.cellOf(a)
	if !isCell {
		node := min(a[0], a[1])
		bounds, dual := o.boundsAndDual(node)
		return exactArc{a, [2]exact.Int{bounds.High.Sub(o.taken[node]), o.taken[node].Sub(bounds.Low)}, dual}
	}
	cost, allowed := o.in.Costs.At(c.Row, c.Col)
	if !allowed {
		return exactArc{ends: a}
	}
	return exactArc{a, o.rooms(c), cost.Sub(o.sol.U[c.Row]).Sub(o.sol.V[c.Col])}
}

// describeTight is [Optimum.describe] for an arc that is known to be tight. It spares
// fetching the cost, which in a large table is the slowest part.
func (o *Optimum) describeTight(a ends) exactArc {
	if c, isCell := o.cellOf(a); isCell {
		return exactArc{ends: a, room: o.rooms(c)}
	}
	return o.describe(a)
}

func (o *Optimum) rooms(c model.Cell) [2]exact.Int {
	limit, amount := o.in.Limit(c.Row, c.Col), o.amount(c)
	var room exact.Int
	switch most, bounded := o.in.Through(c); {
	case bounded && limit.Capped:
		room = exact.Min(most, limit.High).Sub(amount)
	case bounded:
		room = most.Sub(amount)
	case limit.Capped:
		room = limit.High.Sub(amount)
	default:
		room = o.unlimited
	}
	return [2]exact.Int{room, amount.Sub(limit.Low)}
}

func (l *exactArc) isFixed() bool { return l.room[0].IsZero() && l.room[1].IsZero() }

// A Change turns the best plan into another. Its amounts are added to the
// plan's and may be negative. It is in order of row, then column.
type Change []model.Flow

// Apply appends to dst the flows of the changed plan.
func (c Change) Apply(dst, flows []model.Flow) []model.Flow {
	dst = slices.Grow(dst, len(flows)+len(c))
	for _, shift := range c {
		k, used := slices.BinarySearchFunc(flows, shift, byCell)
		dst = append(dst, flows[:k]...)
		if flows = flows[k:]; used {
			shift.Amount, flows = shift.Amount.Add(flows[0].Amount), flows[1:]
		}
		if !shift.Amount.IsZero() {
			dst = append(dst, shift)
		}
	}
	return append(dst, flows...)
}

func byCell(a, b model.Flow) int { return a.Compare(b.Cell) }

// withCycle returns c followed by one unit round a cycle of n.
func (o *Optimum) withCycle(c Change, n *network, cycle []move) Change {
	turn := make(Change, 0, len(cycle))
	for _, m := range cycle {
		if cell, ok := o.cellOf(n.namesOf(m.arc())); ok {
			turn = append(turn, model.Flow{Cell: cell, Amount: exact.Of(m.sign())})
		}
	}
	slices.SortFunc(turn, byCell)
	return turn.Apply(nil, c)
}
