package solve

import (
	"math/rand/v2"

	"allot/solve/internal/exact"
	"allot/solve/internal/formulation"
	"allot/solve/internal/mip"
)

// aim is a sum to be made least. The aims of a problem are pursued one after
// another, each among the plans that are best for those before it.
type aim func(*program) []mip.Term

// anyPlan is the aim that the first plan meets.
func anyPlan(*program) []mip.Term { return nil }

// mostServed is minus what leaves the supplies.
func mostServed(p *program) []mip.Term {
	isSupply := func(node int) int {
		if p.search.supplies(node) {
			return 1
		}
		return 0
	}
	return formulation.Weigh(p.Routes, func(r *formulation.Route) exact.Int {
		return integer(isSupply(p.in.Head(r.Col)) - isSupply(r.Row))
	})
}

// lightestLoad is the heaviest load of [Rules].FairLoad.
func lightestLoad(p *program) []mip.Term {
	side := p.search.placed.other()
	loads := make([][]mip.Term, p.search.lines(side))
	for line := range loads {
		switch {
		case p.rules.Sizes != nil:
			loads[line] = p.sizeOf(line)
		case p.in.Maximise:
			loads[line] = formulation.Weigh(p.along(side, line), formulation.PerUnit)
		default:
			loads[line] = formulation.Weigh(p.along(side, line), func(r *formulation.Route) exact.Int { return r.Cost })
		}
	}
	return p.Greatest(loads)
}

// bestTotal is the total by which plans are ranked, in [search].totalPlaces decimal places.
func bestTotal(p *program) []mip.Term {
	s, scale := p.search, p.search.totalScale()
	terms := formulation.Weigh(p.Routes, func(r *formulation.Route) exact.Int {
		cost, _ := s.priced.Costs.Cost(r.Index)
		return cost.Mul(scale)
	})
	if o := p.rules.Opening; o != nil {
		for line, cost := range o.Costs {
			terms = formulation.Minus(terms, p.opened[line], NumberOf(-cost).units(s.totalPlaces))
		}
	}
	return terms
}

func evenLoads(p *program) []mip.Term { return p.Squares() }

// mostKept is minus the number of current pairs that are kept.
func mostKept(p *program) []mip.Term {
	return formulation.Weigh(p.Routes, func(r *formulation.Route) exact.Int {
		if p.search.current[r.Cell] {
			return integer(-1)
		}
		return exact.Int{}
	})
}

// byLot gives each decision a cost that is drawn by lot.
func byLot(p *program) (terms []mip.Term) {
	const costBits = 10
	random := rand.NewPCG(p.search.seed, 0)
	for j, v := range p.Variables {
		if v.Decision {
			terms = append(terms, mip.Term{Variable: j, Coefficient: exact.Of(1 + int64(random.Uint64()>>(64-costBits)))})
		}
	}
	return terms
}
