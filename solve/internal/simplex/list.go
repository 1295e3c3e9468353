package simplex

import (
	"context"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// list is the state of the method for a list of routes. Its nodes are those of
// the instance, and the root.
type list struct {
	tree
	in *model.Instance

	arcs   []arc
	origin []int32 // of each arc: the index of its route or, for a spare arc, ^node
	isFull []bool  // of each arc outside the tree

	// ample is more than any route carries in a basic plan. It caps the routes
	// that have no limit, so that no cycle is endless.
	ample exact.Int
}

// arc points the way in which it has room, so a full one is turned round.
type arc struct {
	from, to int32
	cost     int64
}

func (a arc) reversed() arc { return arc{a.to, a.from, -a.cost} }

func (a arc) gain(potential []int64) int64 { return potential[a.to] - potential[a.from] - a.cost }

func solveList(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	l, ok := newList(in)
	if !ok {
		return nil, model.ErrInfeasible
	}
	s := newShortlist(len(l.arcs), int(l.root))
	for gained := true; gained; gained = l.pivotAmong(s) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.renew(l.arcs, l.potential)
	}
	return l.solution()
}

// pivotAmong uses a shortlist up, and reports whether any of its arcs gained.
func (l *list) pivotAmong(s *shortlist) bool {
	for pivots := range s.life {
		k, found := s.best(l.potential)
		if !found {
			return pivots > 0
		}
		l.pivot(int(s.numbers[k]))
		s.arcs[k] = l.arcs[s.numbers[k]]
	}
	return true
}

// newList returns the first basis, or false if a forbidden pair must be used.
func newList(in *model.Instance) (*list, bool) {
	nodes := in.Nodes()
	l := &list{tree: newStar(0, nodes), in: in, ample: exact.Of(1)}
	excess := make([]exact.Int, nodes)
	for cell, low := range in.Minimums() {
		if _, allowed := in.Costs.At(cell.Row, cell.Col); !allowed {
			return nil, false
		}
		head := in.Head(cell.Col)
		excess[cell.Row], excess[head] = excess[cell.Row].Sub(low), excess[head].Add(low)
	}
	most := in.Costs.Len() + nodes
	l.arcs, l.origin = make([]arc, 0, most), make([]int32, 0, most)
	for node := range nodes {
		if node < in.Rows {
			l.addRoutes(node)
		}
		b := in.Range(node)
		if b.Low.Less(b.High) {
			l.add(arc{l.root, int32(node), 0}, ^node)
		}
		excess[node] = excess[node].Add(b.Low)
		l.ample = l.ample.Add(excess[node].Abs()).Add(b.High.Sub(b.Low))
	}
	l.isFull = make([]bool, len(l.arcs))
	l.hangArtificially(excess, in.Costs.Magnitude())
	return l, true
}

func (l *list) addRoutes(row int) {
	for r := range l.in.Costs.From(row) {
		if limit := l.in.LimitOf(r); limit.Admits(limit.Low) {
			cost, _ := r.Cost.Int64()
			l.add(arc{int32(row), int32(l.in.Head(r.Col)), cost}, r.Index)
			l.ample = l.ample.Add(limit.High)
		}
	}
}

func (l *list) add(a arc, origin int) {
	l.arcs, l.origin = append(l.arcs, a), append(l.origin, int32(origin))
}

// pivot brings arc k into the tree, if it gains. One that has left the tree full
// since the shortlist was made does not, whatever its copy there says.
func (l *list) pivot(k int) {
	a := l.arcs[k]
	gain := a.gain(l.potential)
	if gain <= 0 {
		return
	}
	entering := link{arc: int32(k), spare: l.capacity(k), capped: true, upward: true}
	if l.isFull[k] {
		entering.amount, entering.spare, entering.upward = entering.spare, exact.Int{}, false
		l.arcs[k], l.isFull[k] = a.reversed(), false
	}
	if _, _, leaving := l.exchange(candidate{a.from, a.to, gain}, entering); !leaving.artificial && !leaving.amount.IsZero() {
		l.arcs[leaving.arc], l.isFull[leaving.arc] = l.arcs[leaving.arc].reversed(), true
	}
}

// cellOf returns the cell of an arc that is not spare.
func (l *list) cellOf(k int) model.Cell {
	a := l.arcs[k]
	if l.isFull[k] {
		a = a.reversed()
	}
	return model.Cell{Row: int(a.from), Col: int(a.to) - l.in.Head(0)}
}

// capacity returns how much an arc can carry above its lower bound.
func (l *list) capacity(k int) exact.Int {
	origin := int(l.origin[k])
	if origin < 0 {
		b := l.in.Range(^origin)
		return b.High.Sub(b.Low)
	}
	if limit := l.in.LimitOf(model.Route{Cell: l.cellOf(k), Index: origin}); limit.Capped {
		return limit.High.Sub(limit.Low)
	}
	return l.ample
}

func (l *list) solution() (*model.Solution, error) {
	var parts []model.Flow
	for _, link := range l.links[:l.root] {
		switch {
		case link.amount.IsZero():
		case link.artificial:
			return nil, model.ErrInfeasible
		case l.origin[link.arc] >= 0:
			parts = append(parts, model.Flow{Cell: l.cellOf(int(link.arc)), Amount: link.amount})
		}
	}
	for k, isFull := range l.isFull {
		if isFull && l.origin[k] >= 0 {
			parts = append(parts, model.Flow{Cell: l.cellOf(k), Amount: l.capacity(k)})
		}
	}
	for cell, low := range l.in.Minimums() {
		parts = append(parts, model.Flow{Cell: cell, Amount: low})
	}
	return l.in.Solution(sumByCell(parts), func(node int) exact.Int { return exact.Of(l.potential[l.root] - l.potential[node]) }), nil
}
