package flow

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
	"allot/solve/internal/model"
)

// dualShift raises the duals of one side and lowers those of the other, each as far
// as its own limit and the proof allow. How far is a shortest path in the
// residual graph, found by Dijkstra's method: a line can move no further than a
// neighbour's move plus the gap of the cell between them.
//
// The nodes are the rising lines and then the falling ones. Every line of one
// side or the other must be given a limit.
type dualShift struct {
	in              *model.Instance
	flows           []model.Flow
	rising, falling *side

	// In a list, the routes of each falling line, so that not every rising line is tried.
	routes *model.Matrix

	queue   heap.Exact[int]
	move    []exact.Int // by node, once it is limited
	limited []bool
	settled []bool
	open    []int // the rising lines, less some that are settled

	// waiting are falling lines, all settled at the same move, whose unused cells
	// are yet to be looked at. The plan's own cells settle most lines, so by the
	// time that matters few are still open.
	waiting []int
}

func newDualShift(in *model.Instance, sol *model.Solution, rising, falling *side) *dualShift {
	nodes := in.Rows + in.Cols
	s := &dualShift{
		in: in, flows: sol.Flows, rising: rising, falling: falling,
		move:    make([]exact.Int, nodes),
		limited: make([]bool, nodes),
		settled: make([]bool, nodes),
		open:    everyLine(rising),
	}
	if in.Costs.IsList() {
		if s.routes = in.Costs; rising.isRows {
			s.routes = in.Costs.Transposed()
		}
	}
	return s
}

func everyLine(s *side) []int {
	lines := make([]int, len(s.duals))
	for line := range lines {
		lines[line] = line
	}
	return lines
}

func (s *dualShift) fallingNode(line int) int { return len(s.rising.duals) + line }

func (s *dualShift) cell(rising, falling int) model.Cell {
	if s.rising.isRows {
		return model.Cell{Row: rising, Col: falling}
	}
	return model.Cell{Row: falling, Col: rising}
}

func (s *dualShift) gap(rising, falling int) (gap exact.Int, allowed bool) {
	cell := s.cell(rising, falling)
	cost, allowed := s.in.Costs.At(cell.Row, cell.Col)
	return cost.Sub(s.rising.duals[rising]).Sub(s.falling.duals[falling]), allowed
}

func (s *dualShift) couldCarryMore(cell model.Cell) bool {
	limit := s.in.Limit(cell.Row, cell.Col)
	if !limit.Capped {
		return true
	}
	k, used := slices.BinarySearchFunc(s.flows, cell, model.Flow.Compare)
	if !used {
		return !limit.High.IsZero()
	}
	return s.flows[k].Amount.Less(limit.High)
}

// limit lets a node that is not yet settled move no further than move.
func (s *dualShift) limit(node int, move exact.Int) {
	if !s.limited[node] || move.Less(s.move[node]) {
		s.move[node], s.limited[node] = move, true
		s.queue.Push(move, node)
	}
}

// next returns the least move of a node that is limited but not settled, if any.
func (s *dualShift) next() (move exact.Int, found bool) {
	for ; s.queue.Len() > 0; s.queue.Pop() {
		if move, node := s.queue.At(0); !s.settled[node] {
			return move, true
		}
	}
	return exact.Int{}, false
}

func (s *dualShift) run(ctx context.Context) error {
	for _, found := s.next(); found; _, found = s.next() {
		if err := ctx.Err(); err != nil {
			return err
		}
		_, node := s.queue.Pop()
		s.settled[node] = true
		if line := node - s.fallingNode(0); line >= 0 {
			s.limitRising(line, s.falling.partners[line])
			s.waiting = append(s.waiting, line)
		} else {
			s.limitFalling(node)
		}
		if move, found := s.next(); !found || s.move[node].Less(move) {
			s.scanWaiting()
		}
	}
	s.moveUnlimited()
	for line, dual := range s.rising.duals {
		s.rising.duals[line] = dual.Add(s.move[line])
	}
	for line, dual := range s.falling.duals {
		s.falling.duals[line] = dual.Sub(s.move[s.fallingNode(line)])
	}
	return nil
}

// limitFalling keeps the gap from turning positive on cells that could carry less.
func (s *dualShift) limitFalling(rising int) {
	for _, falling := range s.rising.partners[rising] {
		if node := s.fallingNode(falling); !s.settled[node] {
			gap, _ := s.gap(rising, falling)
			s.limit(node, s.move[rising].Sub(gap))
		}
	}
}

// limitRising keeps the gap from turning negative on cells that could carry more.
func (s *dualShift) limitRising(falling int, lines []int) {
	fallen := s.falling.duals[falling].Sub(s.move[s.fallingNode(falling)])
	for _, rising := range lines {
		if s.settled[rising] {
			continue
		}
		// The cost is only compared at first, since sums with a "big M" are slow.
		cell, duals := s.cell(rising, falling), s.rising.duals[rising].Add(fallen)
		cost, allowed := s.in.Costs.At(cell.Row, cell.Col)
		tighter := !s.limited[rising] || cost.Less(duals.Add(s.move[rising]))
		if allowed && tighter && s.couldCarryMore(cell) {
			s.limit(rising, cost.Sub(duals))
		}
	}
}

// neighbours returns rising lines, among them all the open ones that have a
// route with a falling line. The next call may overwrite them.
func (s *dualShift) neighbours(falling int) []int {
	if s.routes != nil {
		s.open = s.open[:0]
		for r := range s.routes.From(falling) {
			s.open = append(s.open, r.Col)
		}
	}
	return s.open
}

func (s *dualShift) scanWaiting() {
	if len(s.waiting) > 0 && s.routes == nil {
		s.open = slices.DeleteFunc(s.open, func(line int) bool { return s.settled[line] })
	}
	for _, falling := range s.waiting {
		s.limitRising(falling, s.neighbours(falling))
	}
	s.waiting = s.waiting[:0]
}

// moveUnlimited takes each line that nothing holds back to a dual of zero, or
// past it if its neighbours, which are all settled, have moved too far for that.
func (s *dualShift) moveUnlimited() {
	move := s.move
	for rising, dual := range s.rising.duals {
		if s.settled[rising] {
			continue
		}
		move[rising] = dual.Neg()
		for _, falling := range s.rising.partners[rising] {
			gap, _ := s.gap(rising, falling)
			move[rising] = exact.Max(move[rising], move[s.fallingNode(falling)].Add(gap))
		}
	}
	s.open = everyLine(s.rising)
	for falling, dual := range s.falling.duals {
		node := s.fallingNode(falling)
		if s.settled[node] {
			continue
		}
		move[node] = dual
		for _, rising := range s.neighbours(falling) {
			if gap, allowed := s.gap(rising, falling); allowed && s.couldCarryMore(s.cell(rising, falling)) {
				move[node] = exact.Max(move[node], move[rising].Sub(gap))
			}
		}
	}
}
