package region

import (
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// Names are often just 1, 2, 3. Where the cell before them shows it, they are
// classed as words before their table is outlined, and from then on need no
// rules of their own. Other numbers that serve as labels are left to findLabels.

// readNumbering classes the names that start at a cell, if any do.
func (p *Page) readNumbering(seed grid.Ref) {
	for _, a := range grid.Axes {
		run := p.countingRun(a, seed)
		if len(run) < 2 || p.headed(a, run) {
			continue
		}
		corner, labels, ok := p.labelsBefore(a, seed)
		if !ok {
			continue
		}
		crossing := p.countingRun(a.Other(), labels)
		if len(crossing) > 1 && p.Class(corner) != Number || p.Class(labels) != Number && p.isCorner(corner, labels) {
			for _, ref := range append(run, crossing...) {
				p.span(ref.Row, ref.Col, ref.Col)[0] = Word
			}
			return
		}
	}
}

// countingRun returns the numbers along a line from a cell on, if they all
// count up from 1. It steps over single gaps.
func (p *Page) countingRun(a grid.Axis, from grid.Ref) []grid.Ref {
	var run []grid.Ref
	for at, gap := a.Other().Of(from), 0; gap < 2; at++ {
		ref := a.Ref(a.Of(from), at)
		class := p.rawClass(ref)
		if class == Empty {
			gap++
			continue
		}
		v, _ := p.Value(ref)
		if class != Number || gap > 0 && v != float64(len(run)+1) {
			break
		}
		if v != float64(len(run)+1) {
			return nil
		}
		run, gap = append(run, ref), 0
	}
	return run
}

// headed reports whether the cells of a run already have words that name them.
func (p *Page) headed(a grid.Axis, run []grid.Ref) bool {
	line := a.Of(run[0])
	for at := line - 1; at >= line-Sample; at-- {
		first, second := a.Ref(at, a.Other().Of(run[0])), a.Ref(at, a.Other().Of(run[1]))
		x, y := p.Class(first), p.Class(second)
		switch {
		case x == Word && (y == Word || y == Mark) || x == Mark && y == Word:
			return p.Label(first) != p.Label(second)
		case x == Word || y == Word || p.Taken(first):
			return false
		case x == Empty && y == Empty && (at < line-1 || p.Class(a.Ref(at-1, a.Other().Of(run[0]))) != Word):
			return false
		}
	}
	return false
}

// labelsBefore finds the line of labels that a run would cross: its first
// label, and the corner.
func (p *Page) labelsBefore(a grid.Axis, seed grid.Ref) (corner, first grid.Ref, ok bool) {
	const reachBack, reachOn = 4, 3 // lines of amounts, captions or spacers may stand between
	line, start := a.Of(seed), a.Other().Of(seed)
	for across := start - 1; across >= max(0, start-reachBack); across-- {
		if corner = a.Ref(line, across); p.Says(corner).Is(vocab.Stock | vocab.Load) {
			continue
		}
		for at := line + 1; at <= line+reachOn; at++ {
			first = a.Ref(at, across)
			class := p.rawClass(first)
			notYet := class == Word && p.Says(first).Is(vocab.Amount|vocab.Side) && p.rawClass(a.Ref(at+1, across)) != Empty // a caption, or Demand
			if class != Empty && !notYet {
				return corner, first, class&taken == 0
			}
		}
		if p.Class(corner) != Empty {
			break
		}
	}
	return corner, first, false
}

// isCorner reports whether a cell is empty or says what the table is, and so
// is not the name of a line like the label that follows it.
func (p *Page) isCorner(corner, label grid.Ref) bool {
	says := p.Says(corner)
	return p.Class(corner) == Empty || strings.ContainsAny(p.Label(corner), `\/`) && says.Has(vocab.Side) ||
		says.Is(vocab.Side|vocab.ID|vocab.Plan) && !says.Has(vocab.Amount) || says.Is(vocab.Measure) && !p.Says(label).Has(vocab.Measure)
}
