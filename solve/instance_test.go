package solve

import (
	"errors"
	"math"
	"strings"
	"testing"
)

func TestMalformedProblemGetsASentence(t *testing.T) {
	shipping := func(p *Problem) *Problem {
		p.Supplies, p.Demands = []float64{1, 2}, []float64{2, 1}
		return p
	}
	list := func(p *Problem) *Problem {
		p.Costs, p.Routes = nil, []Route{{Pair: Pair{0, 1}}, {Pair: Pair{1, 0}}}
		return p
	}
	network := func(p *Problem) *Problem {
		list(p).RowNames, p.Places = nil, []Place{{Name: "York"}, {}}
		return p
	}
	for want, spoil := range map[string]func(*Problem){
		"cannot be combined with routes":             func(p *Problem) { p.Routes = []Route{{}} },
		"The list of routes is empty":                func(p *Problem) { list(p).Routes = []Route{} },
		"A route has Row 2 and Column 1":             func(p *Problem) { list(p).Routes[0].Row = 2 },
		"Ann with Column 2 is listed twice":          func(p *Problem) { list(p).Routes[1].Pair = Pair{0, 1} },
		"Ann with Column 1 is a fixed pair":          func(p *Problem) { list(p).Fixed = []Pair{{}} },
		"only a network can have":                    func(p *Problem) { shipping(list(p)).Routes[0].AtLeast = 1 },
		"limits need supplies and demands":           func(p *Problem) { list(p).Routes[0].AtMost = new(1.0) },
		"names and amounts belong to the places":     func(p *Problem) { shipping(network(p)) },
		"cannot be combined with a network":          func(p *Problem) { network(p).Fair = true },
		"but there are 2 places":                     func(p *Problem) { network(p).Routes[0].Column = 2 },
		"from York to itself":                        func(p *Problem) { network(p).Routes[0].Column = 0 },
		"The capacity of Place 2 is -3":              func(p *Problem) { network(p).Places[1].Capacity = new(-3.0) },
		"minimum on the route from York to Place 2":  func(p *Problem) { network(p).Routes[0].AtLeast = math.NaN() },
		"at least 2 but at most 1.5":                 func(p *Problem) { network(p).Routes[0] = Route{Pair{0, 1}, 1, 2, new(1.5)} },
		"it is also closed":                          func(p *Problem) { network(p).Routes[0] = Route{Pair{0, 1}, Forbidden(), 2, nil} },
		"A current plan cannot be combined":          func(p *Problem) { shipping(p).Current = []Pair{{}} },
		"A current pair has Row 5":                   func(p *Problem) { p.Current = []Pair{{5, 0}} },
		"The cost of a change is -1":                 func(p *Problem) { p.ChangeCost = -1 },
		`The objective is "most"`:                    func(p *Problem) { p.Objective = "most" },
		"The table of costs is empty":                func(p *Problem) { p.Costs = [][]float64{{}} },
		"Ann has 2 and Row 2 has 1":                  func(p *Problem) { p.Costs[1] = []float64{1} },
		"row names (1) must match":                   func(p *Problem) { p.RowNames = []string{"Ann"} },
		"column names (3) must match":                func(p *Problem) { p.ColumnNames = make([]string, 3) },
		"workloads (1) must match":                   func(p *Problem) { p.ColumnLoads = []Load{{}} },
		"Ann is to take at least 3 but at most 2":    func(p *Problem) { p.RowLoads = []Load{{3, 2}, {0, 1}} },
		"Column 2 cannot take a negative":            func(p *Problem) { p.ColumnLoads = []Load{{0, 1}, {-1, 1}} },
		"Ann with Column 2 is a fixed pair":          func(p *Problem) { p.Fixed = []Pair{{0, 1}} },
		"A fixed pair has Row 2 and Column 0":        func(p *Problem) { p.Fixed = []Pair{{2, 0}} },
		"Route limits need supplies":                 func(p *Problem) { p.RouteLimits = []RouteLimit{{}} },
		"Fixed pairs cannot be combined":             func(p *Problem) { shipping(p).Fixed = []Pair{{}} },
		`"At least" cannot be combined`:              func(p *Problem) { shipping(p).RowLoads = make([]Load, 2) },
		"supplies (0) must match":                    func(p *Problem) { shipping(p).Supplies = nil },
		"demands (1) must match":                     func(p *Problem) { shipping(p).Demands = []float64{3} },
		"The supply of Ann is -1.5":                  func(p *Problem) { shipping(p).Supplies[0] = -1.5 },
		"The demand of Column 2 is not a number":     func(p *Problem) { shipping(p).Demands[1] = math.Inf(1) },
		"on the route from Ann to Column 1 is -1":    func(p *Problem) { shipping(p).RouteLimits = []RouteLimit{{AtMost: -1}} },
		"A route limit has Row 0 and Column -1, out": func(p *Problem) { shipping(p).RouteLimits = []RouteLimit{{Pair{0, -1}, 1}} },
	} {
		p := &Problem{Costs: [][]float64{{1, Forbidden()}, {3, 4}}, RowNames: []string{"Ann", ""}}
		spoil(p)
		if _, err := newStatement(p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestQuantitiesShareTheFinestStep(t *testing.T) {
	in, err := newStatement(&Problem{
		Objective: Max, Costs: [][]float64{{0.5, 2}},
		Supplies: []float64{1e20}, Demands: []float64{0.5, 300},
		RouteLimits: []RouteLimit{{Pair{0, 1}, 7}, {Pair{0, 1}, 0.125}, {Pair{0, 1}, 9}},
	})
	if err != nil {
		t.Fatal(err)
	}
	cost, _ := in.Costs.At(0, 0)
	got := strings.Join([]string{cost.String(), in.Row[0].Low.String(), in.Row[0].High.String(), in.Col[0].Low.String(), in.Limit(0, 1).High.String()}, " ")
	if want := "-5 0 100000000000000000000000 500 125"; got != want || in.CostPlaces != 1 || in.AmountPlaces != 3 {
		t.Errorf("got %s with %d and %d places, want %s with 1 and 3", got, in.CostPlaces, in.AmountPlaces, want)
	}
}

func TestPairIsCappedOnlyWhereBothLinesTakeSeveral(t *testing.T) {
	loads := []Load{{0, 1}, {0, math.MaxInt}}
	in, err := newStatement(&Problem{Costs: [][]float64{{1, 2}, {3, 4}}, RowLoads: loads, ColumnLoads: loads})
	if err != nil {
		t.Fatal(err)
	}
	for _, pair := range []Pair{{0, 0}, {0, 1}, {1, 0}, {1, 1}} {
		if got := in.Limit(pair.Row, pair.Column).Capped; got != (pair == Pair{1, 1}) {
			t.Errorf("%v is capped: %t", pair, got)
		}
	}
}

func TestRulesThatCannotAllHoldAreInfeasible(t *testing.T) {
	for name, p := range map[string]Problem{
		"minimums above the filled side": {ColumnLoads: []Load{{2, 2}, {1, 2}}},
		"more pairs than partners":       {RowLoads: []Load{{3, 3}, {0, 0}}, ColumnLoads: []Load{{0, 5}, {0, 5}}},
		"one row fixed twice":            {Fixed: []Pair{{0, 0}, {0, 1}}},
		"fixed to a closed column":       {Fixed: []Pair{{0, 0}}, ColumnLoads: []Load{{0, 0}, {0, 5}}},
	} {
		p.Costs = [][]float64{{1, 2}, {3, 4}}
		_, err := Solve(t.Context(), &p, Options{})
		if _, ok := errors.AsType[*InfeasibleError](err); !ok {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
