// Package primaldual is the primal-dual method of Ford and Fulkerson, as in Ahuja,
// Magnanti and Orlin, Network Flows, section 9.8, for lists whose costs take only
// a few values. Asking how much can be served is such a problem. Nearly every
// pivot of the simplex method then gains nothing, while this method needs only a
// few maximum flows.
//
// Each phase raises the prices until some goods can go from a node with too much
// to a node with too little at no reduced cost, and then sends all that can, by
// Dinic's method. What a node sends above its Low comes from a hub.
package primaldual

import (
	"context"
	"errors"
	"math"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
	"allot/solve/internal/model"
)

// ErrUnsuited means that another method should solve the instance.
var ErrUnsuited = errors.New("the primal-dual method does not suit these numbers")

// There is a phase for each length of path, so the simplex method wins where costs
// are larger than maxCost or paths take more than maxPhases lengths.
const maxCost, maxPhases = 10, 64

type network struct {
	first  []int32 // node v has arcs[first[v]:first[v+1]]
	arcs   []arc
	excess []int64 // what each node has yet to send
	price  []int64 // no arc with room costs less than the rise in price along it

	level, next []int32 // of each node in Dinic's method: its distance, and the arc to try
}

type arc struct {
	room, cost  int64
	to, reverse int32
}

// Solve returns a best plan for in, or [model.ErrInfeasible], or [ErrUnsuited].
// The duals prove the plan, but may be positive on an empty line.
func Solve(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	unlimited, fits := unlimitedRoom(in)
	if !fits || exact.Of(maxCost).Less(in.Costs.Magnitude()) {
		return nil, ErrUnsuited
	}
	n, arcOf, err := newNetwork(in, unlimited)
	if err != nil {
		return nil, err
	}
	for phase := 0; slices.Max(n.excess) > 0; phase++ {
		if phase == maxPhases {
			return nil, ErrUnsuited
		}
		if !n.raisePrices() {
			return nil, model.ErrInfeasible
		}
		for n.sendBlockingFlow() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
	}

	var flows []model.Flow
	for r := range in.Costs.Routes() {
		sent := n.arcs[n.arcs[arcOf[r.Index]].reverse].room
		if amount := in.LimitOf(r).Low.Add(exact.Of(sent)); !amount.IsZero() {
			flows = append(flows, model.Flow{Cell: r.Cell, Amount: amount})
		}
	}
	return in.Solution(flows, func(node int) exact.Int { return exact.Of(n.price[n.hub()] - n.price[node]) }), nil
}

func (n *network) hub() int32 { return int32(len(n.excess) - 1) }

// unlimitedRoom returns more than is ever sent in all, and whether that fits a word.
func unlimitedRoom(in *model.Instance) (int64, bool) {
	sum := exact.Of(1)
	for node := range in.Nodes() {
		b := in.Range(node)
		sum = sum.Add(b.Low.Abs()).Add(b.High.Abs())
	}
	for _, low := range in.Minimums() {
		sum = sum.Add(low)
	}
	// Each amount can count at its node and at the hub, once as a bound and once as sent.
	return sum.Mul(exact.Of(4)).Int64()
}

func word(v exact.Int) int64 {
	w, _ := v.Int64()
	return w
}

// newNetwork also returns the arc of the route at each index.
func newNetwork(in *model.Instance, unlimited int64) (n *network, arcOf []int32, err error) {
	nodes := in.Nodes() + 1
	n = &network{first: make([]int32, nodes+1), excess: make([]int64, nodes), price: make([]int64, nodes), level: make([]int32, nodes)}
	hub := n.hub()
	for r := range in.Costs.Routes() {
		n.first[r.Row+1]++
		n.first[in.Head(r.Col)+1]++
	}
	n.first[nodes] = hub
	for v := range hub {
		n.first[v+1] += n.first[v] + 1
	}
	n.first[nodes] += n.first[hub]
	n.arcs, n.next, arcOf = make([]arc, n.first[nodes]), slices.Clone(n.first[:nodes]), make([]int32, in.Costs.Len())

	for cell, low := range in.Minimums() {
		if _, allowed := in.Costs.At(cell.Row, cell.Col); !allowed {
			return nil, nil, model.ErrInfeasible
		}
		n.excess[cell.Row] -= word(low)
		n.excess[in.Head(cell.Col)] += word(low)
	}
	for r := range in.Costs.Routes() {
		room := unlimited
		if limit := in.LimitOf(r); limit.Capped {
			room = word(exact.Min(limit.High.Sub(limit.Low), exact.Of(unlimited)))
		}
		arcOf[r.Index] = n.add(int32(r.Row), int32(in.Head(r.Col)), room, word(r.Cost))
	}
	if !n.priceRoutes(word(in.Costs.Magnitude())) {
		return nil, nil, ErrUnsuited
	}
	for v := range hub {
		b := in.Range(int(v))
		n.excess[v] += word(b.Low)
		n.excess[hub] -= word(b.Low)
		// An arc with a negative reduced cost may have no room, so it starts full.
		if k := n.add(hub, v, word(b.High.Sub(b.Low)), 0); n.price[v] > n.price[hub] {
			amount := n.arcs[k].room
			n.push(k, amount)
			n.excess[hub], n.excess[v] = n.excess[hub]-amount, n.excess[v]+amount
		}
	}
	return n, arcOf, nil
}

func (n *network) add(from, to int32, room, cost int64) int32 {
	k, back := n.next[from], n.next[to]
	n.arcs[k], n.arcs[back] = arc{room, cost, to, back}, arc{0, -cost, from, k}
	n.next[from], n.next[to] = k+1, back+1
	return k
}

func (n *network) push(k int32, amount int64) {
	n.arcs[k].room -= amount
	n.arcs[n.arcs[k].reverse].room += amount
}

// priceRoutes finds prices under which no route has a negative reduced cost, by
// Bellman and Ford's method. It gives up if a path costs less than −magnitude, which
// also catches a negative cycle. It gives the hub the lowest.
func (n *network) priceRoutes(magnitude int64) bool {
	var changed []int32
	for v := range n.hub() {
		changed = append(changed, v)
	}
	for ; len(changed) > 0; changed = changed[1:] {
		v := changed[0]
		for _, a := range n.arcs[n.first[v]:n.first[v+1]] {
			if price := n.price[v] + a.cost; a.room > 0 && price < n.price[a.to] {
				if price < -magnitude {
					return false
				}
				n.price[a.to], changed = price, append(changed, a.to)
			}
		}
	}
	n.price[n.hub()] = slices.Min(n.price)
	return true
}

// raisePrices adds to each price its node's distance from those with too much, up
// to that of the nearest with too little. It reports whether there is such a node.
func (n *network) raisePrices() bool {
	var queue heap.Heap[int32]
	distance := slices.Repeat([]int64{math.MaxInt64}, len(n.price))
	for v, excess := range n.excess {
		if excess > 0 {
			distance[v] = 0
			queue.Push(0, int32(v))
		}
	}
	for len(queue.Items) > 0 {
		d, v := queue.Pop()
		if n.excess[v] < 0 {
			for w := range n.price {
				n.price[w] += min(distance[w], d)
			}
			return true
		}
		if d > distance[v] {
			continue
		}
		for _, a := range n.arcs[n.first[v]:n.first[v+1]] {
			if further := d + a.cost + n.price[v] - n.price[a.to]; a.room > 0 && further < distance[a.to] {
				distance[a.to] = further
				queue.Push(further, a.to)
			}
		}
	}
	return false
}

func (n *network) isAdmissible(from int32, a *arc) bool {
	return a.room > 0 && a.cost+n.price[from] == n.price[a.to]
}

// sendBlockingFlow sends what it can along the paths of fewest admissible arcs,
// and reports whether there was any.
func (n *network) sendBlockingFlow() (sent bool) {
	var queue []int32
	clear(n.level)
	for v, excess := range n.excess {
		if excess > 0 {
			n.level[v], queue = 1, append(queue, int32(v))
		}
	}
	sources := len(queue)
	for k := 0; k < len(queue); k++ {
		v := queue[k]
		sent = sent || n.excess[v] < 0
		for j := n.first[v]; j < n.first[v+1]; j++ {
			if a := &n.arcs[j]; a.room > 0 && n.level[a.to] == 0 && n.isAdmissible(v, a) {
				n.level[a.to], queue = n.level[v]+1, append(queue, a.to)
			}
		}
	}
	copy(n.next, n.first)
	for k := 0; sent && k < sources; k++ {
		n.excess[queue[k]] -= n.send(queue[k], n.excess[queue[k]])
	}
	return sent
}

// send passes up to an amount on from a node, and returns how much found a place.
func (n *network) send(v int32, amount int64) (placed int64) {
	if n.excess[v] < 0 {
		placed = min(amount, -n.excess[v])
		n.excess[v] += placed
	}
	for placed < amount && n.next[v] < n.first[v+1] {
		k := n.next[v]
		if a := &n.arcs[k]; a.room > 0 && n.level[a.to] == n.level[v]+1 && n.isAdmissible(v, a) {
			taken := n.send(a.to, min(amount-placed, a.room))
			n.push(k, taken)
			placed += taken
		}
		if placed < amount {
			n.next[v]++
		}
	}
	return placed
}
