package sheets_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/internal/effort"
	"allot/solve"
)

// randomTable is a random problem laid out as a planner would, with its table at A1.
type randomTable struct {
	name       string
	rows, cols int
	transport  bool
	cells      [][]any
}

func (p randomTable) tab() tab { return tab{p.name, p.cells} }

func randomTables(seed uint64, n int) []randomTable {
	r := rand.New(rand.NewPCG(seed, 0))
	tables := make([]randomTable, n)
	for k := range tables {
		p := randomTable{name: fmt.Sprint("P", k), rows: 2 + r.IntN(3), cols: 2 + r.IntN(3), transport: k%3 == 0}
		if k%20 >= 18 { // too large for one page
			p.rows = 22
		}
		p.fill(r)
		p.addRules(r)
		p.addAims(r, k)
		tables[k] = p
	}
	return tables
}

func (p *randomTable) fill(r *rand.Rand) {
	scale := []float64{1, 1, 10}[r.IntN(3)]
	p.cells = [][]any{{"Table"}}
	for j := range p.cols {
		p.cells[0] = append(p.cells[0], fmt.Sprint("Job ", j))
	}
	for i := range p.rows {
		row := []any{fmt.Sprint("Crew ", i)}
		for range p.cols {
			if r.IntN(10) == 0 {
				row = append(row, "x")
			} else {
				row = append(row, float64(r.IntN(14)-2)/scale)
			}
		}
		p.cells = append(p.cells, row)
	}
	switch {
	case p.transport:
		p.addMargins("Supply", "Demand", func() any { return float64(2+r.IntN(6)) / scale })
	case r.IntN(3) == 0:
		p.addMargins("At most", "At most", func() any { return 1 + r.IntN(2) })
	}
}

func (p *randomTable) addMargins(beside, below string, quantity func() any) {
	p.cells[0] = append(p.cells[0], beside)
	for i := range p.rows {
		p.cells[1+i] = append(p.cells[1+i], quantity())
	}
	last := []any{below}
	for range p.cols {
		last = append(last, quantity())
	}
	p.cells = append(p.cells, last)
}

func (p *randomTable) addRules(r *rand.Rand) {
	p.cells = append(p.cells, nil, []any{"Objective", []string{"min", "max"}[r.IntN(2)]})
	if r.IntN(5) == 0 {
		p.cells = append(p.cells, []any{"Fair", "yes"})
	}
	i, j := r.IntN(p.rows), r.IntN(p.cols)
	pair := []any{p.cells[1+i][0], p.cells[0][1+j]}
	switch {
	case r.IntN(3) > 0 || p.cells[1+i][1+j] == "x":
	case p.transport:
		p.cells = append(p.cells, nil, []any{"Route limits"}, append(pair, r.IntN(3)))
	default:
		p.cells = append(p.cells, nil, []any{[]string{"Fixed pairs", "Forbidden pairs"}[r.IntN(2)]}, pair)
	}
}

// addAims gives every other table a further aim.
func (p *randomTable) addAims(r *rand.Rand, k int) {
	switch {
	case k%4 == 1: // Two lines of each side can only have the same partner, so not all can be served.
		for i := range p.rows {
			for j := range p.cols {
				if (i < 2) != (j < 2) || i == 1 && j == 1 || i == 0 && j == 1 {
					p.cells[1+i][1+j] = "x"
				}
			}
		}
		p.cells = append(p.cells[:1+p.rows+len(p.cells[0])-1-p.cols], nil, []any{"Objective", "min"}, []any{"Serve", "most"})
	case k%4 == 3 && !p.transport:
		p.cells = append(p.cells, nil, []any{"Even", "yes"}, []any{"Cost of a change", float64(r.IntN(8)) / 2}, nil, []any{"Current plan"})
		for i := range min(p.rows, 3) {
			p.cells = append(p.cells, []any{p.cells[1+i][0], p.cells[0][1+r.IntN(p.cols)]})
		}
	}
}

// disturb changes one number of the table, or of its margins.
func (p randomTable) disturb(r *rand.Rand, f *excelize.File) {
	i, j := 1+r.IntN(p.rows), 1+r.IntN(p.cols)
	by := float64(r.IntN(13)-6) / 2
	if p.transport && r.IntN(3) == 0 {
		by = []float64{-0.1, 1}[r.IntN(2)]
		if r.IntN(2) == 0 {
			i = 1 + p.rows
		} else {
			j = 1 + p.cols
		}
	}
	value, _ := p.cells[i][j].(float64)
	must(0, f.SetCellValue(p.name, must(excelize.CoordinatesToCellName(j+1, i+1)), solve.NumberOf(value+by).Float64()))
}

// isBest reports whether an old plan is a best plan of a changed problem.
func isBest(old solve.Plan, changed *solve.Problem, now *solve.Result) bool {
	if now == nil {
		return false
	}
	var total, shipped solve.Number
	rows, cols := map[int]solve.Number{}, map[int]solve.Number{}
	for _, x := range old.Shipments {
		cost := solve.NumberOf(changed.Costs[x.Row][x.Column])
		total, shipped = total.Add(cost.Mul(x.Amount)), shipped.Add(x.Amount)
		rows[x.Row], cols[x.Column] = rows[x.Row].Add(x.Amount), cols[x.Column].Add(x.Amount)
		if changed.IsTransport() && (rows[x.Row].Cmp(solve.NumberOf(changed.Supplies[x.Row])) > 0 ||
			cols[x.Column].Cmp(solve.NumberOf(changed.Demands[x.Column])) > 0) {
			return false
		}
		if f := now.Fairness; f != nil && cost.Cmp(f.Worst) == map[solve.Objective]int{solve.Min: 1, solve.Max: -1}[changed.Objective] {
			return false
		}
	}
	for _, x := range now.Best.Shipments {
		shipped = shipped.Sub(x.Amount)
	}
	spared := solve.NumberOf(changed.ChangeCost).Mul(solve.NumberOf(float64(now.Best.Changes - old.Changes)))
	if changed.Objective == solve.Max {
		spared = spared.Neg()
	}
	return shipped.Sign() == 0 && total.Cmp(now.Best.Total.Add(spared)) == 0
}

func TestTheTickNeverStaysOnAPlanThatIsNoLongerBest(t *testing.T) {
	rounds := effort.Trials(1, 4)
	tables := randomTables(2, 60)
	var tabs []tab
	for _, p := range tables {
		p.cells = append(p.cells, nil, []any{"What if", "no"}, []any{"Next best", 0}) // less to recalculate
		tabs = append(tabs, p.tab())
	}
	input := build(t, tabs...)
	before := solveBook(t, input)
	if len(before.Problems) != len(tables) {
		t.Fatalf("found %d problems, want %d", len(before.Problems), len(tables))
	}
	disturbed := func(data []byte, round int) []byte {
		r := rand.New(rand.NewPCG(3, uint64(round)))
		return edited(t, data, func(f *excelize.File) {
			for _, p := range tables {
				p.disturb(r, f)
			}
		})
	}
	var results [][]byte
	for round := range rounds {
		results = append(results, disturbed(before.data, round))
	}
	kept, caught := 0, 0
	for round, f := range recalculate(t, results...) {
		after := solveBook(t, disturbed(input, round))
		for k, p := range tables {
			if before.answers[k].Result == nil {
				continue
			}
			ticked := strings.HasPrefix(must(f.GetCellValue(p.name+" result", "A2")), "✔")
			switch best := isBest(before.answers[k].Result.Best, after.Problems[k].Model, after.answers[k].Result); {
			case ticked && !best:
				t.Errorf("round %d: the tick stayed on a plan that is not best:\n%s", round, textOf(t, f, p.name+" result"))
			case ticked:
				kept++
			case !best:
				caught++
			}
		}
	}
	if enough := effort.Trials(7, 30); kept < enough || caught < enough {
		t.Errorf("the tick stayed %d times and rightly turned %d times: too few to show anything", kept, caught)
	}
}
