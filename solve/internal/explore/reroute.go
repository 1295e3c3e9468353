package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
)

// priceOpenings finds the price of one unit on each unused route. One search
// from a node serves all the routes that enter it.
func (o *Optimum) priceOpenings(ctx context.Context, r *rerouter, prices []Price) error {
	entering := make([][]*exactArc, o.hub)
	for k := range r.arcs {
		l := &r.arcs[k]
		if c, ok := o.cellOf(l.ends); ok && !l.room[0].IsZero() && o.amount(c).IsZero() {
			entering[l.ends[1]] = append(entering[l.ends[1]], l)
		}
	}
	for head, arcs := range entering {
		if err := ctx.Err(); err != nil {
			return err
		}
		r.start(int32(head))
		for _, l := range arcs {
			if distance := r.distanceTo(l.ends[0]); distance.Finite {
				index, _ := o.indexOf(l.ends)
				prices[index] = exact.Finite(distance.Value.Add(l.cost))
			}
		}
	}
	return nil
}

// priceClosings finds the price of closing each used route, by sending its
// load along successive shortest paths and then taking that back.
func (o *Optimum) priceClosings(ctx context.Context, r *rerouter, prices []Price) (err error) {
	for k := range r.arcs {
		c, ok := o.cellOf(r.arcs[k].ends)
		if !ok || r.arcs[k].room[1].IsZero() || !o.in.Limit(c.Row, c.Col).Low.IsZero() {
			continue
		}
		index, _ := o.in.Costs.Index(c)
		if prices[index], err = r.close(ctx, k); err != nil {
			return err
		}
		r.restore()
	}
	return nil
}

// rerouter finds shortest paths in time that depends on how far a load must go, not
// on the size of the table. Each node's exits are sorted by cost, and are taken up one
// at a time as the search reaches their cost.
type rerouter struct {
	arcs  []exactArc
	nodes []nodeState

	now     exact.Int // the distance that the search has come to
	due     []event   // at that distance; most are, and they need no queue
	done    int       // how many of those have been run
	ahead   heap.Exact[event]
	reached []int32     // by the present search
	changed []int32     // nodes with a potential or opened moves
	saved   []savedRoom // to undo the moves that were made
}

type nodeState struct {
	exits  []move // that have room in the best plan, cheapest first
	opened []move // that have gained room since

	// A move now costs its reduced cost, less the potential of the node it leaves,
	// plus the potential of the node it enters. No potential is negative.
	potential exact.Int

	label   exact.Extended
	via     move
	settled bool
}

// event is to try one of a node's exits or, with exit −1, to settle the node.
type event struct{ node, exit int32 }

type savedRoom struct {
	arc  int
	room [2]exact.Int
}

func (o *Optimum) newRerouter(ctx context.Context) (*rerouter, error) {
	r := &rerouter{nodes: make([]nodeState, o.hub+1), arcs: make([]exactArc, 0, o.in.Costs.Len()+int(o.hub))}
	bySender := o.in.Costs
	if !o.rowsSend {
		bySender = bySender.Transposed()
	}
	for node := range o.hub {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		first := len(r.arcs)
		r.add(o.describe(o.hubArc(node)))
		if node >= o.senders {
			continue
		}
		for route := range bySender.From(int(node)) {
			r.add(o.describe(ends{node, o.firstHead + int32(route.Col)}))
		}
		if node < o.firstHead { // no route enters it
			r.frontLoad(node, r.arcs[first:])
		}
	}
	for _, node := range r.nodes {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		slices.SortFunc(node.exits, func(a, b move) int { return r.cost(a).Cmp(r.cost(b)) })
	}
	return r, nil
}

func (r *rerouter) add(l exactArc) {
	for side, room := range l.room {
		if node := &r.nodes[l.ends[side]]; !room.IsZero() {
			node.exits = append(node.exits, move(2*len(r.arcs)+side))
		}
	}
	r.arcs = append(r.arcs, l)
}

// frontLoad changes a sender's dual so that the cost of its cheapest exit is
// paid on entering it. Otherwise each search would enter, for nothing, every
// sender that a receiver draws on.
func (r *rerouter) frontLoad(sender int32, arcs []exactArc) {
	var least Price
	for _, m := range r.nodes[sender].exits {
		least.LowerTo(exact.Finite(r.cost(m)))
	}
	for k := range arcs {
		if l := &arcs[k]; l.ends[0] == sender {
			l.cost = l.cost.Sub(least.Value)
		} else {
			l.cost = l.cost.Add(least.Value)
		}
	}
}

func (r *rerouter) from(m move) int32      { return r.arcs[m.arc()].ends[m.side()] }
func (r *rerouter) room(m move) *exact.Int { return &r.arcs[m.arc()].room[m.side()] }
func (r *rerouter) cost(m move) exact.Int  { return m.times(r.arcs[m.arc()].cost) }

func (r *rerouter) close(ctx context.Context, k int) (Price, error) {
	l := r.arcs[k]
	r.saved = append(r.saved, savedRoom{k, l.room})
	r.arcs[k].room = [2]exact.Int{}
	source, target, load := l.ends[0], l.ends[1], l.room[1]
	extra := load.Mul(l.cost).Neg()
	for !load.IsZero() {
		if err := ctx.Err(); err != nil || !r.search(source, target) {
			return Price{}, err
		}
		amount := load
		for v := target; v != source; v = r.from(r.nodes[v].via) {
			amount = exact.Min(amount, *r.room(r.nodes[v].via))
		}
		for v := target; v != source; v = r.from(r.nodes[v].via) {
			r.push(r.nodes[v].via, amount)
			extra = extra.Add(amount.Mul(r.cost(r.nodes[v].via)))
		}
		load = load.Sub(amount)
	}
	return exact.Finite(extra), nil
}

func (r *rerouter) push(m move, amount exact.Int) {
	r.saved = append(r.saved, savedRoom{m.arc(), r.arcs[m.arc()].room})
	back := m.reverse()
	if v := r.from(back); r.room(back).IsZero() {
		r.nodes[v].opened, r.changed = append(r.nodes[v].opened, back), append(r.changed, v)
	}
	*r.room(m), *r.room(back) = r.room(m).Sub(amount), r.room(back).Add(amount)
}

// restore goes back to the best plan.
func (r *rerouter) restore() {
	for _, s := range slices.Backward(r.saved) {
		r.arcs[s.arc].room = s.room
	}
	for _, v := range r.changed {
		r.nodes[v].potential, r.nodes[v].opened = exact.Int{}, r.nodes[v].opened[:0]
	}
	r.saved, r.changed = r.saved[:0], r.changed[:0]
}

// start begins a search.
func (r *rerouter) start(source int32) {
	for _, v := range r.reached {
		r.nodes[v].label, r.nodes[v].settled = exact.Extended{}, false
	}
	r.reached, r.now, r.due, r.done = r.reached[:0], exact.Int{}, r.due[:0], 0
	r.ahead.Clear()
	r.reach(source, -1, exact.Int{})
}

// distanceTo carries the search on until it knows how far the target is.
func (r *rerouter) distanceTo(target int32) exact.Extended {
	goal := &r.nodes[target].label
	for ; (r.done < len(r.due) || r.advance()) && goal.Above(r.now); r.done++ {
		r.run(r.due[r.done])
	}
	return *goal
}

// search finds a shortest path, if there is one, and sets the potentials to make
// it cost nothing.
func (r *rerouter) search(source, target int32) bool {
	r.start(source)
	goal := r.distanceTo(target)
	for _, v := range r.reached {
		if node := &r.nodes[v]; node.settled && goal.Finite {
			node.potential, r.changed = node.potential.Add(goal.Value.Sub(node.label.Value)), append(r.changed, v)
		}
	}
	return goal.Finite
}

func (r *rerouter) schedule(distance exact.Int, e event) {
	if r.now.Less(distance) {
		r.ahead.Push(distance, e)
	} else {
		r.due = append(r.due, e)
	}
}

// advance makes the nearest event due, if there is one.
func (r *rerouter) advance() bool {
	if r.ahead.Len() == 0 {
		return false
	}
	now, e := r.ahead.Pop()
	r.now, r.due = now, append(r.due, e)
	return true
}

func (r *rerouter) run(e event) {
	node := &r.nodes[e.node]
	base := node.label.Value.Sub(node.potential)
	switch {
	case e.exit >= 0:
		r.try(node.exits[e.exit], base)
	case node.settled:
		return
	default:
		node.settled = true
		for _, m := range node.opened {
			r.try(m, base)
		}
	}
	if e.exit++; int(e.exit) < len(node.exits) {
		r.schedule(base.Add(r.cost(node.exits[e.exit])), e)
	}
}

func (r *rerouter) try(m move, base exact.Int) {
	if w := r.from(m.reverse()); !r.room(m).IsZero() {
		r.reach(w, m, base.Add(r.cost(m)).Add(r.nodes[w].potential))
	}
}

func (r *rerouter) reach(v int32, via move, distance exact.Int) {
	node := &r.nodes[v]
	if !node.label.Above(distance) {
		return
	}
	if !node.label.Finite {
		r.reached = append(r.reached, v)
	}
	node.label, node.via = exact.Finite(distance), via
	r.schedule(distance, event{v, -1})
}
