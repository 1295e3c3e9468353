package layout

import (
	"cmp"
	"errors"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/routes"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/sheets/internal/layout/yesno"
	"allot/solve"
)

// Network says in which cells the numbers of a network's routes and places are.
type Network = routes.Sources

// mostSearched is the largest product of places and routes for which what-if prices are
// given. They take a search of all the routes from each place.
const mostSearched = 200_000_000

// readNetwork reads the rest of a problem whose objective is known.
func (p *Problem) readNetwork(r *audit.Reading, o Options, outside directive.Outside) {
	s, t := r.Scope, r.Trail
	net := routes.Read(s, t, cells.Request{Typed: r.Typed, Outside: outside, Objective: p.Model.Objective, Measure: r.Objective.Measure})
	if t.Failed() {
		return
	}
	p.Model.Routes, p.Model.Places, p.Network = net.Routes, net.Places, &net.Cells
	p.Format, p.AmountFormat = net.Format, net.AmountFormat
	if net.Timed {
		p.Measure = cmp.Or(p.Measure, vocab.Time)
	}
	p.RuleCells = yesno.ReadNetwork(s, t, r.Typed, r.Objective.Measure, &p.Model)
	var legs, lists []string
	for _, leg := range s.Network.Legs {
		legs = append(legs, leg.Costs.Whole().From(p.Sheet))
	}
	for _, list := range s.Network.Lists {
		lists = append(lists, catalogue.Labelled(list.From(p.Sheet), list.Heading))
	}
	p.Range, p.SuppliesRange = strings.Join(legs, ","), catalogue.List(lists).String()

	p.Model.ServeMost, p.Model.Even = *cmp.Or(r.Typed.ServeMost, new(false)), *cmp.Or(r.Typed.Even, new(false))
	r.Existing = audit.PriceFlow(r, net.Plan)
	p.Existing = r.Existing
	var fair bool
	if p.Choices, fair = o.settle(r.Typed.Settings, len(net.Routes)); fair {
		t.Say(diagnostic.At(catalogue.NotFair, s.Start()))
	}
	for _, label := range []vocab.Label{vocab.PerRowLabel, vocab.PerColumnLabel, vocab.ChangeCostLabel, vocab.FarthestLabel} {
		if set, ok := s.Setting(label); ok {
			at := s.Sheet.Place(set.At)
			t.Say(diagnostic.At(catalogue.NotForNetwork, at, catalogue.Quoted(s.Sheet.Label(set.At)), catalogue.IgnoreLine(set.At.String())))
		}
	}
	if len(net.Places)*len(net.Routes) > mostSearched {
		p.skipWhatIf(t)
	}
}

// skipWhatIf does without what-if prices, and says so if they were wanted.
func (p *Problem) skipWhatIf(t *trail.Trail) {
	if p.Choices.Wanted.WhatIf {
		p.Choices.Wanted.WhatIf = false
		t.Say(diagnostic.Of(catalogue.NoWhatIf))
	}
}

// FaultOf returns why a problem could not be solved, at the cell that has most to do with it.
func (p *Problem) FaultOf(err error) Fault {
	if p.Stored != nil {
		return p.modelFault(err)
	}
	cycle, ok := errors.AsType[*solve.CycleError](err)
	if !ok || len(cycle.Routes) == 0 {
		return Fault{At: grid.Place{Sheet: p.Sheet, Ref: p.Area.First}, Message: err.Error()}
	}
	best := cycle.Routes[0]
	for _, k := range cycle.Routes {
		if cost, bestCost := p.Model.Routes[k].Cost, p.Model.Routes[best].Cost; cost != bestCost && cost < bestCost == (p.Model.Objective == solve.Min) {
			best = k
		}
	}
	d := diagnostic.At(catalogue.EndlessLoop, p.Network.Routes[best].Cost, cycle.Reason, cycle.Remedy)
	return Fault{At: d.Place, Message: d.Text}
}
