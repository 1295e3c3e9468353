package sheets_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/internal/effort"
	"allot/sheets"
	"allot/solve"
)

// smallNetwork is a network small enough to try every plan, and its sheet.
type smallNetwork struct {
	tab
	routes   []smallRoute
	balance  []int // supplies are positive
	capacity []int // -1 for none
	sign     int   // 1 to minimise, -1 to maximise
}

type smallRoute struct{ from, to, cost, least, most int }

// The names strain the formulas, as patterns would.
var placeNames = []string{"Ayr*", "Bude", ">Cray", "Deal", "Ely?"}

// randomNetwork has Ayr supply Ely through Bude, and whatever else chance adds. It is
// a list of routes or, for an odd k, a table of places with another of capacities.
func randomNetwork(r *rand.Rand, k int) smallNetwork {
	n := smallNetwork{tab: tab{name: fmt.Sprint("N", k)}, sign: []int{1, 1, -1}[r.IntN(3)], capacity: []int{-1, r.IntN(5) - 1, -1, -1, -1}}
	n.balance = []int{1 + r.IntN(3), 0, r.IntN(3), -r.IntN(3), -1 - r.IntN(3)}
	asList := k%2 == 0
	for _, ends := range [][2]int{{0, 1}, {1, 4}, {2, 1}, {1, 3}, {0, 2}, {0, 4}, {3, 4}, {2, 3}, {4, 3}} {
		if len(n.routes) < 4 || r.IntN(2) == 0 {
			route := smallRoute{ends[0], ends[1], 1 + r.IntN(9), 0, 1 + r.IntN(3)}
			if asList && r.IntN(8) == 0 {
				route.least = 1
			}
			n.routes = append(n.routes, route)
		}
	}
	measure := map[int]string{1: "Cost", -1: "Profit"}[n.sign]
	if asList {
		n.rows = [][]any{{"From", "To", measure, "Capacity", "At least"}}
		for _, route := range n.routes {
			n.rows = append(n.rows, []any{placeNames[route.from], placeNames[route.to], route.cost, route.most, route.least})
		}
	} else {
		n.addTable(measure, func(route smallRoute) int { return route.cost })
		n.rows = append(n.rows, nil)
		n.addTable("Capacity", func(route smallRoute) int { return route.most })
	}
	n.rows = append(n.rows, nil, []any{"Place", "Supply", "Demand", "Capacity"})
	for p, name := range placeNames {
		row := []any{name, max(0, n.balance[p]), max(0, -n.balance[p]), nil}
		if n.capacity[p] >= 0 {
			row[3] = n.capacity[p]
		}
		n.rows = append(n.rows, row)
	}
	return n
}

func (n *smallNetwork) addTable(title string, value func(smallRoute) int) {
	heading, top := []any{title}, len(n.rows)+1
	n.rows = append(n.rows, nil)
	for _, name := range placeNames {
		heading, n.rows = append(heading, name), append(n.rows, append([]any{name}, slices.Repeat([]any{"x"}, len(placeNames))...))
	}
	n.rows[top-1] = heading
	for _, route := range n.routes {
		n.rows[top+route.from][1+route.to] = value(route)
	}
}

// bestTotal tries every amount on every route.
func (n smallNetwork) bestTotal() (best int, exists bool) {
	supply, demand := 0, 0
	for _, b := range n.balance {
		supply, demand = supply+max(0, b), demand+max(0, -b)
	}
	in, out := make([]int, len(placeNames)), make([]int, len(placeNames))
	var try func(k, total int)
	try = func(k, total int) {
		if k < len(n.routes) {
			route := n.routes[k]
			for amount := route.least; amount <= route.most; amount++ {
				out[route.from], in[route.to] = out[route.from]+amount, in[route.to]+amount
				try(k+1, total+amount*route.cost)
				out[route.from], in[route.to] = out[route.from]-amount, in[route.to]-amount
			}
			return
		}
		served := 0
		for p, b := range n.balance {
			net := out[p] - in[p]
			if net < min(0, b) || net > max(0, b) || n.capacity[p] >= 0 && out[p] > n.capacity[p] {
				return
			}
			served += max(0, net)
		}
		if served == min(supply, demand) && (!exists || n.sign*total < n.sign*best) {
			best, exists = total, true
		}
	}
	try(0, 0)
	return best, exists
}

func randomNetworks(seed uint64, count int) (networks []smallNetwork, tabs []tab) {
	r := rand.New(rand.NewPCG(seed, 5))
	for k := range count {
		networks = append(networks, randomNetwork(r, k))
		tabs = append(tabs, networks[k].tab)
	}
	return networks, tabs
}

func TestNetworksOnSheetsHaveTheTotalsOfExhaustiveSearch(t *testing.T) {
	t.Parallel()
	networks, tabs := randomNetworks(1, effort.Trials(50, 200))
	book := answer(t, "book.xlsx", build(t, tabs...))
	if len(book.Problems) != len(networks) {
		t.Fatalf("found %d problems, want %d", len(book.Problems), len(networks))
	}
	plans := 0
	for k, n := range networks {
		p, got := book.Problems[k], book.answers[k].Result
		want, exists := n.bestTotal()
		if p.Kind() != "network" || !p.Sure || p.Fault != "" || exists != (got != nil) || exists && got.Best.Total.Float64() != float64(want) {
			t.Errorf("%v: want %d (%v), got %s %v %q %q", n.rows, want, exists, p.Kind(), book.answers[k], p.Fault, p.Warnings)
		}
		if exists {
			plans++
		}
	}
	if plans < len(networks)/5 || len(networks)-plans < len(networks)/10 {
		t.Errorf("%d of %d have a plan: too few of one kind to show anything", plans, len(networks))
	}
}

// disturb changes one of the sheet's numbers, or opens a route.
func (n smallNetwork) disturb(r *rand.Rand, f *excelize.File) {
	for {
		i := r.IntN(len(n.rows))
		j, by := r.IntN(len(placeNames)+1), []int{-3, -1, 1, 2}[r.IntN(4)]
		if j >= len(n.rows[i]) {
			continue
		}
		if value, isNumber := n.rows[i][j].(int); isNumber && value+by >= 0 || n.rows[i][j] == "x" && by == 1 && r.IntN(4) == 0 {
			must(0, f.SetCellValue(n.name, must(excelize.CoordinatesToCellName(j+1, i+1)), value+by))
			return
		}
	}
}

// staysBest reports whether a plan is a best plan of a changed network with the same routes.
func staysBest(t *testing.T, old solve.Plan, changed *solve.Problem, now *solve.Result) bool {
	t.Helper()
	if now == nil {
		return false
	}
	held := *changed
	held.Routes = slices.Clone(changed.Routes)
	for k := range held.Routes {
		route, amount := &held.Routes[k], 0.0
		if n := slices.IndexFunc(old.Shipments, func(x solve.Shipment) bool { return x.Pair == route.Pair }); n >= 0 {
			amount = old.Shipments[n].Amount.Float64()
		}
		if amount < route.AtLeast || route.AtMost != nil && amount > *route.AtMost {
			return false
		}
		route.AtLeast, route.AtMost = amount, &amount
	}
	same, err := solve.Solve(t.Context(), &held, solve.Options{})
	return err == nil && same.Best.Total.Cmp(now.Best.Total) == 0 && served(changed, same.Best) == served(changed, now.Best)
}

// served returns how much of a network's supply a plan uses.
func served(p *solve.Problem, plan solve.Plan) (total float64) {
	for _, x := range plan.Shipments {
		for place, sign := range map[int]float64{x.Row: 1, x.Column: -1} {
			if p.Places[place].Supply > p.Places[place].Demand {
				total += sign * x.Amount.Float64()
			}
		}
	}
	return total
}

func TestTheTickOfANetworkNeverStaysOnAPlanThatIsNoLongerBest(t *testing.T) {
	rounds := effort.Trials(1, 4)
	all, _ := randomNetworks(2, 80)
	isFull := func(n smallNetwork) bool { _, exists := n.bestTotal(); return exists }
	networks := slices.DeleteFunc(slices.Clone(all), func(n smallNetwork) bool { return !isFull(n) })[:effort.Trials(12, 20)]
	for _, n := range slices.DeleteFunc(all, isFull) {
		n.rows = append(n.rows, nil, []any{"Serve", "most"})
		if len(networks) < effort.Trials(18, 32) && answer(t, "book.xlsx", build(t, n.tab)).answers[0].Result != nil {
			networks = append(networks, n)
		}
	}
	var tabs []tab
	for _, n := range networks {
		tabs = append(tabs, tab{n.name, append(slices.Clone(n.rows), nil, []any{"What if", "no"}, []any{"Next best", 0})})
	}
	input := build(t, tabs...)
	before := solveBook(t, input)
	disturbed := func(data []byte, round int) []byte {
		r := rand.New(rand.NewPCG(3, uint64(round)))
		return edited(t, data, func(f *excelize.File) {
			for _, n := range networks {
				n.disturb(r, f)
			}
		})
	}
	var results [][]byte
	for round := range rounds {
		results = append(results, disturbed(before.data, round))
	}
	computed := recalculate(t, append(results, before.data)...)
	wantSameValues(t, open(t, before.data), computed[rounds])
	wantText(t, computed[rounds], networks[len(networks)-1].name+" result", "✔ Proven optimal\n", "No plan can serve more.")
	kept, caught := 0, 0
	for round, f := range computed[:rounds] {
		after := answer(t, "book.xlsx", disturbed(input, round))
		for _, n := range networks {
			is := func(p *sheets.Problem) bool { return p.Sheet == n.name && p.Kind() == "network" }
			was, k := slices.IndexFunc(before.Problems, is), slices.IndexFunc(after.Problems, is)
			ticked := strings.HasPrefix(must(f.GetCellValue(n.name+" result", "A2")), "✔")
			switch best := k >= 0 && staysBest(t, before.answers[was].Result.Best, after.Problems[k].Model, after.answers[k].Result); {
			case ticked && !best:
				t.Errorf("round %d: the tick stayed on a plan that is not best:\n%s", round, textOf(t, f, n.name+" check"))
			case ticked:
				kept++
			case !best:
				caught++
			}
		}
	}
	if enough := effort.Trials(3, 10); kept < enough || caught < enough {
		t.Errorf("the tick stayed %d times and rightly turned %d times: too few to show anything", kept, caught)
	}
}

func TestTheResultOfANetwork(t *testing.T) {
	t.Parallel()
	routes := [][]any{{"From", "To", "Cost", "Capacity"}, {"Ayr", "Bude", 3, 50}, {"Ayr", "Deal", 8, 15}, {"Bude", "Deal", 2}, {"Bude", "Ely", 7}, {"Deal", "Ely", 1}, {}}
	places := func(supply, demand int) [][]any {
		return append(slices.Clone(routes), []any{"Place", "Balance"}, []any{"Ayr", supply}, []any{"Deal", -20}, []any{"Ely", -demand})
	}
	f := open(t, solveBook(t, build(t, tab{"Fits", places(70, 40)}, tab{"Short", places(90, 60)})).data)
	wantText(t, f, "Fits result", "Fits: lowest total cost 370", "✔ Proven optimal",
		"1 place (Ayr) with 70 in all supplies 2 places (Deal, Ely) with a demand of 60. That leaves 10 to spare. Goods can take 5 routes, by way of 1 place (Bude).",
		"Ayr | Bude | 50 | 3 | 150", "Ayr | has 70 | 0 | 60 | 10 left over", "Deal | needs 20 | 60 | 40", "Send 1 more by Ayr→Deal")
	wantText(t, f, "Fits plan", "Deal | Ely | 40 | 1 | 40")
	wantText(t, f, "Fits what if", "Bude | Ely | 0 | 4", "Ayr | Bude | 50 | no plan", "Ely | needs 40 | 9")
	wantText(t, f, "Short result", "no complete plan is possible", "Ely (15 short)", `"Serve | most"`)
}

// A long list is solved as routes if the caller allows that. Both ways must agree.
func TestALongListHasTheTotalOfItsGrid(t *testing.T) {
	t.Parallel()
	const names = 1050
	r := rand.New(rand.NewPCG(4, 4))
	pairs, amounts := [][]any{{"From", "To", "Cost"}}, [][]any{{"From", "To", "Cost", "Supply", "Demand"}}
	for k := range 3 * names {
		line := []any{fmt.Sprint("Van ", k/3), fmt.Sprint("Shop ", (k/3+k%3)%names), 1 + r.IntN(50)}
		pairs, amounts = append(pairs, line), append(amounts, append(slices.Clone(line), 3, 2))
	}
	for name, rows := range map[string][][]any{
		"plain":     pairs,
		"transport": append(amounts, nil, []any{"Route limits"}, []any{"Van 7", "Shop 8", 1}),
		"rules":     append(slices.Clone(pairs), nil, []any{"Fixed pairs"}, []any{"Van 1", "Shop 3"}, nil, []any{"Forbidden pairs"}, []any{"Van 9", "Shop 9"}, []any{"Van 9", "Shop 99"}),
		"fair":      append(slices.Clone(pairs), nil, []any{"Fair", "yes"}),
		"most":      append(slices.Clone(pairs), nil, []any{"Farthest", 20}, []any{"Serve", "most"}),
		"current":   append(slices.Clone(pairs), nil, []any{"Cost of a change", 30}, nil, []any{"Current plan"}, []any{"Van 4", "Shop 6"}, []any{"Van 5", "Shop 77"}),
	} {
		data := build(t, tab{"List", rows})
		long := solveBook(t, data)
		dense := must(sheets.Open(t.Context(), "book.xlsx", data, sheets.Options{})).Problems[0]
		if p := long.Problems[0]; p.Model.Routes == nil || dense.Model.Costs == nil || !p.Sure || long.answers[0].Err != nil {
			t.Fatalf("%s: %d routes; %q %q %v", name, len(p.Model.Routes), p.Fault, p.Warnings, long.answers[0].Err)
		}
		want := must(solve.Solve(t.Context(), dense.Model, dense.Options)).Best.Total
		if got := long.answers[0].Result.Best.Total; got.Cmp(want) != 0 {
			t.Errorf("%s: total %s, want %s", name, got, want)
		}
		wantText(t, open(t, long.data), "List result", "✔ Proven optimal", "Total | "+want.String())
	}
}
