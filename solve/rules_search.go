package solve

import (
	"context"
	"slices"
	"time"

	"allot/internal/catalogue"
	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// search is a problem with yes-or-no rules, and how far it has been solved.
type search struct {
	*statement
	problem *Problem
	placed  Side // every line of which is placed, with Sizes or FairLoad
	engine  mip.Options

	firstCore  int // about how many routes the first core has
	mostPriced int // the most routes that are priced with the rules

	priced      *model.Instance // at the costs by which plans are ranked
	totalPlaces int
	sizePlaces  int

	// The plans that compete are those of in that do as well as can be done in the
	// settled aims. Best is one of them, once one is found.
	in      *model.Instance
	core    core
	settled []settledAim
	best    []model.Flow
	isFound bool

	// What the network solver is to heed when it finds the amounts for some decisions.
	servesMost, isEven bool
	seed               uint64

	isPartial bool // no minimum need be met

	bound    *Number // as in Result
	byCBC    bool
	warnings []string
}

type settledAim struct {
	aim   aim
	least exact.Int
}

func newSearch(stated *Problem, o Options) (*search, error) {
	s := &search{engine: mip.Options{CBC: o.CBC, StallWork: mip.UsualStallWork}}
	if o.TimeLimit != 0 {
		s.engine.Deadline = time.Now().Add(o.TimeLimit)
	}
	unruled := *stated
	unruled.Rules = nil
	plain, err := newStatement(&unruled)
	if err == nil {
		err = plain.checkRules(stated.Rules)
	}
	if err != nil {
		return nil, err
	}
	s.problem, s.placed = plain.restated(stated)
	if s.statement, err = newStatement(s.problem); err != nil {
		return nil, err
	}
	s.in, s.priced = s.Instance, s.withChangeCost(s.Instance, s.problem.ChangeCost)
	s.firstCore, s.mostPriced = max(smallestCore, routesPerNode*s.Nodes()), mostRoutes
	s.totalPlaces = s.priced.CostPlaces + s.AmountPlaces
	if o := s.problem.opening(); o != nil {
		s.totalPlaces, s.sizePlaces = max(s.totalPlaces, decimalPlaces(o.Costs...)), decimalPlaces(o.Minimums...)
	}
	if z := s.problem.Rules.Sizes; z != nil {
		s.sizePlaces = max(s.sizePlaces, decimalPlaces(z.Capacities...))
		for r := range s.Costs.Routes() {
			s.sizePlaces = max(s.sizePlaces, decimalPlaces(z.of(Pair{r.Row, r.Col})))
		}
	}
	return s, nil
}

func (s *search) sizeUnits(size float64) exact.Int { return NumberOf(size).units(s.sizePlaces) }

// totalScale takes a ranking cost times an amount to the decimal places of a total.
func (s *search) totalScale() exact.Int {
	return exact.Pow10(s.totalPlaces - s.priced.CostPlaces - s.AmountPlaces)
}

// halfTime returns the engine with half the time that is left, for work that more must follow.
func (s *search) halfTime() mip.Options { return s.engine.Part(0.5) }

// startFrom makes a plan that was found without the search the first that it knows.
// The routes within a place are left out, since only its decisions are read.
func (s *search) startFrom(plan Plan) {
	amounts := make(map[int]Number, len(plan.Shipments))
	for _, shipment := range plan.Shipments {
		amounts[shipment.Route] = shipment.Amount
	}
	for r := range s.Costs.Routes() {
		if amount, ok := amounts[s.route(r.Index)]; ok {
			s.best = append(s.best, model.Flow{Cell: r.Cell, Amount: amount.units(s.AmountPlaces)})
		}
	}
	s.isFound = true
}

// minimise pursues an aim among the plans of an instance, and keeps the best. If it
// finds no plan, the error is [model.ErrInfeasible] or [ErrOutOfTime].
func (s *search) minimise(ctx context.Context, in *model.Instance, pursued aim, engine mip.Options) (mip.Outcome, error) {
	if countRoutes(in) > mostRoutes {
		return mip.Outcome{}, errTooManyRoutes
	}
	p := s.formulate(in, everyRule)
	terms := pursued(p)
	var start []exact.Int
	if s.isFound {
		start = p.Values(s.best)
	}
	outcome, err := mip.Minimise(ctx, &p.Program, terms, start, engine)
	if failure := outcome.CBCFailure; failure != nil {
		s.engine.CBC, s.warnings = "", append(s.warnings, catalogue.Sentences{failure.Error(), catalogue.WentOnWithoutCBC}.String())
	}
	switch s.byCBC = s.byCBC || outcome.ByCBC; {
	case err != nil:
		return outcome, err
	case outcome.Best == nil && outcome.Finished:
		return outcome, model.ErrInfeasible
	case outcome.Best == nil:
		return outcome, ErrOutOfTime
	}
	s.best, s.isFound = p.Flows(outcome.Best.Values), true
	return outcome, nil
}

// settle pursues an aim for half the time that is left, and holds every later plan
// to what it reached.
func (s *search) settle(ctx context.Context, pursued aim) (isProven bool, err error) {
	if !s.isFound {
		if _, err := s.minimise(ctx, s.in, anyPlan, s.engine); err != nil {
			return false, err
		}
	}
	outcome, err := s.minimise(ctx, s.in, pursued, s.halfTime())
	if err == nil {
		s.settled = append(slices.Clip(s.settled), settledAim{pursued, outcome.Best.Total})
	}
	return outcome.Finished, err
}

// solveDecided has the network solver solve an instance in which every decision is
// taken. The result's instance has the plans that compete.
func (s *search) solveDecided(ctx context.Context, in *model.Instance) (r *Result, err error) {
	r = &Result{stated: s.statement, in: in}
	if s.servesMost {
		most, _, err := s.servingMost(ctx, in)
		if err != nil {
			return nil, err
		}
		r.in = most.WithCosts(in)
	}
	r.sol, err = proven(ctx, r.in, flow.Solve)
	return r, err
}

func (s *search) bestAmounts(ctx context.Context, in *model.Instance) ([]model.Flow, error) {
	r, err := s.solveDecided(ctx, in)
	if err != nil {
		return nil, err
	}
	err = r.breakTies(ctx, s.isEven, s.seed)
	return r.sol.Flows, err
}

// verifiedPlan returns a plan in the problem's terms, if it keeps every rule.
func (s *search) verifiedPlan(flows []model.Flow) (Plan, error) {
	if err := check.Feasible(s.in, flows); err != nil {
		return Plan{}, err
	}
	plan := s.plan(flows)
	lines := s.byLines(s.problem, plan)
	if plan.Opening = lines.openingCosts(); s.Maximise {
		plan.Total = plan.Total.Sub(plan.Opening)
	} else {
		plan.Total = plan.Total.Add(plan.Opening)
	}
	return plan, lines.verify(s.isPartial)
}
