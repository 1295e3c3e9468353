package layout

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"allot/solve"
)

// TestRandomLayouts lays known problems out in random mixtures of every form,
// and requires the same problem back: never a fault, never another reading.
func TestRandomLayouts(t *testing.T) {
	failures := 0
	for seed := range seedCount(3000) {
		g := newGenerator(seed)
		picture := g.picture()
		found := mustFind(t, bookOf(picture), Options{})
		if complaint := g.compare(found); complaint != "" {
			t.Errorf("seed %d: %s%s", seed, complaint, picture)
			if failures++; failures == 8 {
				t.FailNow()
			}
		}
	}
}

type language struct{ supply, demand, cost, profit, from, to, total, plan string }

var languages = []language{
	{"Supply", "Demand", "Unit cost", "Profit", "From", "To", "Total", "Shipments"},
	{"Capacity (t)", "Required", "Cost per tonne", "Revenue (€)", "Plant", "Customer", "Sum", "Plan"},
	{"Oferta", "Demanda", "Costos", "Ganancia", "Origen", "Destino", "Total", "Solución"},
	{"Disponível", "Procura", "Custo", "Lucro", "Origem", "Destino", "Soma", "Solução"},
	{"Offre", "Demande", "Coût", "Bénéfice", "Origine", "Destination", "Somme", "Solution"},
	{"Angebot", "Bedarf", "Transportkosten", "Gewinn", "Von", "Nach", "Summe", "Lösung"},
	{"Запасы", "Потребности", "Стоимость", "Прибыль", "Откуда", "Куда", "Итого", "План"},
	{"Pasokan", "Permintaan", "Biaya", "Keuntungan", "Dari", "Ke", "Jumlah", "Alokasi"},
	{"供应量", "需求量", "运费", "利润", "产地", "销地", "合计", "方案"},
}

// generator holds a problem, and the sheets that it is being drawn on.
type generator struct {
	*rand.Rand
	language
	want          solve.Problem
	names         [2][]string // "" if the layout has no labels
	numberedNames bool
	style         int
	main, other   drawing
}

// drawing is a sheet's texts by row and column.
type drawing map[[2]int]string

func (d drawing) bottom() (row int) {
	for at := range d {
		row = max(row, at[0]+1)
	}
	return row
}

func (d drawing) String() string {
	lines := make([][]string, d.bottom())
	for at, text := range d {
		for len(lines[at[0]]) <= at[1] {
			lines[at[0]] = append(lines[at[0]], "")
		}
		lines[at[0]][at[1]] = text
	}
	var out strings.Builder
	for _, line := range lines {
		out.WriteString("\n" + strings.Join(line, " | "))
	}
	return out.String()
}

func (g *generator) chance(oneIn int) bool { return g.IntN(oneIn) == 0 }

func newGenerator(seed uint64) *generator {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1)), main: drawing{}, other: drawing{}}
	g.language, g.style = languages[g.IntN(len(languages))], g.IntN(12)
	g.want.Objective = []solve.Objective{solve.Min, solve.Min, solve.Max}[g.IntN(3)]
	height, width := 2+g.IntN(5), 2+g.IntN(5)
	free := [2][]string{{"Ann", "Bob", "Chloé", "Dev Patel", "Elena", "Finn"}, {"North", "Old Town", "Harbour", "East", "Leeds", "Riverside"}}
	naming := g.IntN(4)
	g.numberedNames = naming == 3
	for a, n := range []int{height, width} {
		for k := range n {
			g.names[a] = append(g.names[a], []string{
				free[a][k], fmt.Sprint([]string{"Van ", "Job "}[a], k+1), string(rune("AU"[a]) + rune(k)), strconv.Itoa(k + 1),
			}[naming])
		}
	}
	for i := range height {
		row := make([]float64, width)
		for j := range row {
			if row[j] = float64(10+g.IntN(890)) / 10; i != j && g.chance(10) {
				row[j] = solve.Forbidden()
			}
		}
		g.want.Costs = append(g.want.Costs, row)
	}
	if g.chance(2) {
		amounts := func(n int) (values []float64) {
			for range n {
				values = append(values, float64(200+10*g.IntN(60)))
			}
			return values
		}
		g.want.Supplies, g.want.Demands = amounts(height), amounts(width)
	}
	return g
}

func (g *generator) cost(i, j int, mayBeBlank bool) string {
	v := g.want.Costs[i][j]
	if math.IsNaN(v) {
		if mayBeBlank && g.chance(3) {
			return ""
		}
		return []string{"x", "X", "-", "M", "n/a", "inf", "∞"}[g.IntN(7)]
	}
	plain := fmt.Sprint(v)
	switch g.style {
	case 0:
		return "'" + plain
	case 1:
		return "'" + strings.Replace(plain, ".", ",", 1)
	case 2:
		return "$" + plain
	case 3:
		return strings.Replace(plain, ".", ",", 1) + "\u00a0€"
	}
	return plain
}

func (g *generator) picture() string {
	measure := map[solve.Objective]string{solve.Min: g.language.cost, solve.Max: g.profit}[g.want.Objective]
	top, left := g.IntN(3), g.IntN(3)
	if g.chance(2) {
		g.main[[2]int{top, 0}] = "Acme Ltd, week 12"
		g.main[[2]int{top + 1, 0}] = "Type max for profit, or min for cost."
		top += 2 + g.IntN(2)
	}
	if g.chance(4) {
		g.main[[2]int{top, left}], g.main[[2]int{top, left + 1}] = "Objective", string(g.want.Objective)
		top, measure = top+1+g.IntN(2), ""
	}
	placed := false
	if g.chance(5) {
		g.drawList(top, left, cmp.Or(measure, g.language.cost))
	} else {
		placed = g.drawTable(top, left, measure)
	}
	if g.want.IsTransport() && !placed {
		g.drawAmountLists()
	}
	if g.chance(4) {
		g.main[[2]int{g.main.bottom() + g.IntN(2), 0}] = "Note: checked on Friday"
	}
	return "\n== Sheet1" + g.main.String() + "\n== More" + g.other.String()
}

func (g *generator) drawList(top, left int, measure string) {
	g.main[[2]int{top, left}], g.main[[2]int{top, left + 1}], g.main[[2]int{top, left + 2}] = g.from, g.to, measure
	for i, from := range g.names[0] {
		for j, to := range g.names[1] {
			top++
			g.main[[2]int{top, left}], g.main[[2]int{top, left + 1}], g.main[[2]int{top, left + 2}] = from, to, g.cost(i, j, true)
		}
	}
}

// drawTable reports whether it found a place for the supplies and demands.
func (g *generator) drawTable(top, left int, measure string) bool {
	corner := ""
	if g.chance(2) {
		corner = measure
	} else if measure != "" {
		g.main[[2]int{top, left}] = measure
		top += 1 + g.IntN(2)
	}
	if corner == "" && g.chance(3) {
		corner = g.from + ` \ ` + g.to
	}
	if g.chance(4) {
		g.main[[2]int{top, left + 2}], g.main[[2]int{top + 2, left}] = g.to, g.from
		top, left = top+1, left+1
	}
	where := -1 // of the amounts: 0 to 2 beside the costs, 3 beside the plan, 4 in lists
	if g.want.IsTransport() {
		where = g.IntN(5)
	}
	// place returns where each of n lines goes, and its amounts, after the labels.
	place := func(labels, n int) (lines []int, amounts int) {
		next := labels + 1
		if where == 0 && g.chance(2) {
			amounts, next = next, next+1
		}
		spacer := -1
		if g.chance(6) {
			spacer = g.IntN(n)
		}
		for k := range n {
			if k == spacer {
				next++
			}
			lines, next = append(lines, next), next+1
		}
		return lines, cmp.Or(amounts, next+g.IntN(3)/2)
	}
	down, demandRow := place(top, len(g.names[0]))
	along, supplyCol := place(left, len(g.names[1]))
	g.drawFrame(top, left, down, along, corner, func(i, j int) string { return g.cost(i, j, i+j < len(down)+len(along)-2) })
	if where >= 0 && where <= 2 {
		g.drawMargins(top, left, down, along, demandRow, supplyCol)
	}
	if where == 3 || g.chance(4) {
		g.drawPlan(left, where == 3)
	}
	return where <= 3
}

func (g *generator) drawFrame(top, left int, down, along []int, corner string, cell func(i, j int) string) {
	g.main[[2]int{top, left}] = corner
	for i, row := range down {
		g.main[[2]int{row, left}] = g.names[0][i]
		for j, col := range along {
			g.main[[2]int{top, col}], g.main[[2]int{row, col}] = g.names[1][j], cell(i, j)
		}
	}
}

func (g *generator) drawMargins(top, left int, down, along []int, demandRow, supplyCol int) {
	g.main[[2]int{top, supplyCol}], g.main[[2]int{demandRow, left}] = g.supply, g.demand
	for i, row := range down {
		g.main[[2]int{row, supplyCol}] = fmt.Sprint(g.want.Supplies[i])
	}
	for j, col := range along {
		g.main[[2]int{demandRow, col}] = fmt.Sprint(g.want.Demands[j])
	}
}

// drawPlan draws a decision table that is all zeros or has a diagonal of ones.
func (g *generator) drawPlan(left int, withAmounts bool) {
	top := g.main.bottom() + 1 + g.IntN(3)
	after := func(labels, n int) (lines []int) {
		for k := range n {
			lines = append(lines, labels+1+k)
		}
		return lines
	}
	down, along := after(top, len(g.names[0])), after(left, len(g.names[1]))
	amount := g.IntN(2)
	onDiagonal := func(i, j int) string {
		if i == j {
			return strconv.Itoa(amount)
		}
		return "0"
	}
	g.drawFrame(top, left, down, along, []string{"", g.plan}[g.IntN(2)], onDiagonal)
	if !withAmounts {
		return
	}
	sumRow, sumCol := top+len(down)+1, left+len(along)+1
	g.main[[2]int{top, sumCol}], g.main[[2]int{sumRow, left}] = g.total, g.total
	for i, row := range down {
		g.main[[2]int{row, sumCol}], g.main[[2]int{row, sumCol + 1}] = onDiagonal(i, min(i, len(along)-1)), "<="
	}
	for j, col := range along {
		g.main[[2]int{sumRow, col}], g.main[[2]int{sumRow + 1, col}] = onDiagonal(j, min(j, len(down)-1)), "="
	}
	g.drawMargins(top, left, down, along, sumRow+2, sumCol+2)
}

func (g *generator) drawAmountLists() {
	sheet := []drawing{g.main, g.other}[g.IntN(2)]
	across, beside := g.chance(3), g.chance(2)
	top, left := sheet.bottom()+1+g.IntN(2), 0
	for a, values := range [][]float64{g.want.Supplies, g.want.Demands} {
		put := func(along, out int, text string) {
			if across {
				along, out = out, along
			}
			sheet[[2]int{top + along, left + out}] = text
		}
		put(0, 0, []string{g.from, g.to}[a])
		put(0, 1, []string{g.supply, g.demand}[a])
		order := g.Perm(len(values))
		if g.numberedNames || g.chance(2) {
			slices.Sort(order)
		}
		for n, k := range order {
			put(n+1, 0, g.names[a][k])
			put(n+1, 1, fmt.Sprint(values[k]))
		}
		if beside && !across {
			left += 3
		} else {
			top = sheet.bottom() + 1
		}
	}
}

// compare returns what is wrong with the findings, or "".
func (g *generator) compare(found Findings) string {
	if len(found.Problems) != 1 {
		return fmt.Sprintf("%d problems found", len(found.Problems))
	}
	p := found.Problems[0]
	if p.Fault != nil {
		return p.Fault.Message
	}
	describe := func(m solve.Problem, names [2][]string) string {
		return fmt.Sprint(m.Objective, m.Costs, m.Supplies, m.Demands, m.RowLoads, m.ColumnLoads, names)
	}
	if got, want := describe(p.Model, [2][]string{p.Model.RowNames, p.Model.ColumnNames}), describe(g.want, g.names); got != want {
		return fmt.Sprintf("read %s\nwant %s\nsaid %q", got, want, warnings(p))
	}
	for _, w := range warnings(p) {
		if !strings.HasPrefix(w, "The signs say") && !strings.Contains(w, "are no costs in") && !strings.Contains(w, "get nothing") {
			return "needless warning: " + w
		}
	}
	return ""
}
