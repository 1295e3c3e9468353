package layout

import (
	"fmt"
	"slices"
	"testing"
)

const (
	crew = `
		Cost | North | South | East
		Ann  | 4     | 9     | 7
		Bob  | 8     | 3     | 6
		Cy   | 5     | 8     | 0`
	depots = `
		Cost   | North | South | East | Supply
		Hull   | 4     | 9     | 7    | 30
		York   | 8     | 3     | 6    | 40
		Demand | 20    | 25    | 25`
	asDepots = "min B2:D3 from E2:E3 to B4:D4"
	unsaid   = "\n| North | South | East\nAnn | 4 | 9 | 7\nBob | 8 | 3 | 6\nCy | 5 | 8 | 2"
)

func TestWordsThatChangeTheProblem(t *testing.T) {
	runFixtures(t, []fixture{
		{"a ban", "min B2:D4", saying("rule out Ann with South"), crew + "\n\nAnn cannot do South"},
		{"a number for a ban", "min B2:D4", saying("0 marks a pair"), crew + "\n\n0 = not qualified"},
		{"a dear number for a ban", "min B2:D4", nil, crew + "\n\n9 = not qualified"},
		{"transport without amounts", "min B3:D5", saying("speaks of transport"), "\nTransportation problem" + crew},
		{"one amount for all", "min B2:D4", saying("speaks of amounts"), crew + "\n\nEach plant can make 100 units."},
		{"a step of working", "min B2:D4", nil, crew + "\n\nStep 4: we need 3 lines to cover all zeroes"},
		{"a wish for an objective", "fault at B6", saying("Type min or max"), unsaid + "\n\nObjective | best"},
		{"a longer wish", "min B2:D4", saying("neither min nor max"), unsaid + "\n\nObjective | as high as possible"},
		{"an arrow", "max B2:D4", nil, unsaid + "\n\nF(x) -> max"},
		{"a profit lost", "min B3:D5", nil, "\nLost profit" + unsaid},
		{"a time saved", "max B3:D5", nil, "\nTime saved (hours)" + unsaid},
		{"one is good", "min B3:D5", nil, "\nScore (1 = good, 9 = bad)" + unsaid},
		{"a rate of work", "min B3:D5", saying("high or low"), "\nWidgets per hour" + unsaid},
		{"output in a time", "min B3:D5", saying("meant otherwise"), "\nMade in 8 hours" + unsaid},
		{"a plan that aims high", "min B2:D4 plan 23", saying("picks the high numbers"),
			unsaid + "\n\nPlan | North | South | East\nAnn | 0 | 0 | 1\nBob | 1 | 0 | 0\nCy | 0 | 1 | 0"},
	})
}

func TestTablesOnTheSameNames(t *testing.T) {
	runFixtures(t, []fixture{
		{"yes and no", "min B2:D4 banned [{0 1} {1 0} {2 2}]", nil,
			crew + "\n== Skills\n| North | South | East\nAnn | yes | no | yes\nBob | no | yes | yes\nCy | yes | yes | no"},
		{"costs of production", asDepots, saying(`Plants!B2:B3 ("Production cost") were not used`),
			depots + "\n== Plants\nPlant | Production cost\nHull | 10\nYork | 12"},
		{"two products", "min B2:D4", saying("B7:C9 and B12:C14 were not used"), crew +
			"\n\nName | Supply A | Supply B\nAnn | 70 | 10\nBob | 80 | 20\nCy | 90 | 30" +
			"\n\nShop | Demand A | Demand B\nNorth | 75 | 15\nSouth | 85 | 25\nEast | 80 | 20"},
		{"facts without headings that tell", "min B2:D4; min Shops!B2:C4", saying("has a row for each column here", "may be a list of records"),
			crew + "\n== Shops\nShop | Lorries | Floor\nNorth | 75 | 15\nSouth | 85 | 25\nEast | 80 | 20"},
		{"the chosen routes", asDepots, nil,
			depots + "\n== List\nFrom | To | Shipment | Cost\nHull | North | 20 | 4\nHull | East | 10 | 7\nYork | South | 25 | 3\nYork | East | 15 | 6"},
		{"an untitled plan", asDepots + " plan 315", nil, depots + "\n== Model\n| North | South | East\nHull | 20 | 0 | 10\nYork | 0 | 25 | 15"},
		{"one number for Solver to start from", asDepots + " plan 185", nil,
			depots + "\n\n| North | South | East | Total\nHull | 5 | 5 | 5 | =SUM(B7:D7)→15\nYork | 5 | 5 | 5 | =SUM(B8:D8)→15"},
		{"capacities", "min B2:C3 from D2:D3 to B4:C4 limits [{{0 0} 5} {{0 1} 6} {{1 0} 7} {{1 1} 8}]", nil,
			"\nCost | N | S | Supply\nHull | 4 | 9 | 9\nYork | 8 | 3 | 9\nDemand | 9 | 9\n\nRoute capacity | N | S\nHull | 5 | 6\nYork | 7 | 8"},
		{"a mileage chart that is said to be a problem", "min B3:E6", saying("round trip"),
			"\nSolve | yes\nMiles | A | B | C | D\nA | 0 | 5 | 8 | 4\nB | 5 | 0 | 3 | 9\nC | 8 | 3 | 0 | 2\nD | 4 | 9 | 2 | 0"},
		{"numbered hubs", "min C2:C5", saying("both to and from H1"), "\nFrom | To | Cost\nP1 | H1 | 2\nP2 | H1 | 3\nH1 | C1 | 2\nH1 | C2 | 6\n\nSolve | yes"},
	})
}

func TestEdgesOfATable(t *testing.T) {
	runFixtures(t, []fixture{
		{"totals underneath", asDepots, nil, depots + "\nTotal supply | 70\nTotal demand | 70"},
		{"a summary", asDepots, nil, depots + "\n\nTotal supply | 70\nNumber of sources | 2"},
		{"a word after a spacer", "min B2:C3", saying(`column E ("Rye")`), "\nCost | Bath | Ely | | Rye\nAnn | 4 | 9 | | two\nBob | 4 | 3"},
		{"amounts for names", "min B3:D4 from A3:A4 to B2:D2", nil,
			"\nМощности поставщиков | Мощности потребителей\n| 20 | 25 | 25\n30 | 4 | 9 | 7\n40 | 8 | 3 | 6"},
		{"numbered columns and a heading", "min B2:D3 from E2:E3 to B4:D4", nil,
			"\nRegional hub | 1 | 2 | 3 | Supply\nHull | 4 | 1 | 2 | 30\nYork | 2 | 3 | 1 | 40\nDemand | 20 | 25 | 25"},
		{"a tableau with its plan", "min B2:D2,B4:D4 from E2,E4 to B6:D6", nil,
			"\n| North | South | East | Supply\nHull | 4 | 9 | 7 | 30\n| 20 | | 10\nYork | 8 | 3 | 6 | 40\n| | 25 | 15\nDemand | 20 | 25 | 25"},
		{"a rounded average", "min B2:D4", nil, crew + "\nAverage | 5.67 | 6.67 | 4.33"},
		{"a sum written out", "min B2:D4", nil, crew + "\nAll | =B2+B3+B4→17 | =C2+C3+C4→20 | =D2+D3+D4→13"},
		{"an empty dummy", asDepots, saying("all read as 0"),
			"\nCost | North | South | Dummy | Supply\nHull | 4 | 9 | | 30\nYork | 8 | 3 | | 40\nDemand | 20 | 25 | 25"},
	})
}

func TestNamesFurtherOff(t *testing.T) {
	for _, picture := range []string{
		"\nName | | | | North | South\nAnn | | | | 4 | 9\nBob | | | | 8 | 3",
		"\nNorth | South | | Name\n4 | 9 | | Ann\n8 | 3 | | Bob",
		"\nNorth | South | Name\n4 | 9 | Ann\n8 | 3 | Bob\n\nCosts | A2:B3",
	} {
		found := mustFind(t, bookOf(picture), Options{}).Problems
		if len(found) != 1 || !slices.Equal(found[0].Model.RowNames, []string{"Ann", "Bob"}) {
			t.Errorf("the rows are not Ann and Bob in%s", picture)
		}
	}
}

func TestSolverModelsOutOfTheOrdinary(t *testing.T) {
	const equations = `
		      | X11 | X12 | X21 | X22
		Units | 0   | 0   | 0   | 0
		Cost  | 4   | 9   | 8   | 3 | =SUMPRODUCT(B2:E2,B3:E3)→0
		Hull  | 1   | 1   |     |   | =SUMPRODUCT(B2:E2,B4:E4)→0 | <= | 30
		York  |     |     | 1   | 1 | =SUMPRODUCT(B2:E2,B5:E5)→0 | <= | 40
		North | 1   | 0   | 1   | 0 | =SUMPRODUCT(B2:E2,B6:E6)→0 | =  | 20
		South | 0   | 1   | 0   | 1 | =SUMPRODUCT(B2:E2,B7:E7)→0 | =  | 25
		@solver_adj = B2:E2
		@solver_opt = F3
		@solver_typ = 2
		@solver_lhs1 = F6:F7
		@solver_rel1 = 2
		@solver_rhs1 = H6:H7
		@solver_lhs2 = F4:F5
		@solver_rel2 = 1
		@solver_rhs2 = H4:H5`
	const plan = `
		Cost | North | South
		Ann  | 4     | 9
		Bob  | 8     | 3

		Plan | North | South | Total
		Ann  | 1     | 0     | =SUM(B6:C6)→1 | = | 1
		Bob  | 0     | 1     | =SUM(B7:C7)→1 | = | 1
		Total | =SUM(B6:B7)→1 | =SUM(C6:C7)→1
		     | =     | =
		     | 1     | 1

		Total cost | =SUMPRODUCT(Prices,Chosen)→#NAME?
		@solver_adj = B6:C7
		@solver_opt = B12
		@solver_typ = 2
		@solver_lhs1 = D6:D7
		@solver_rel1 = 2
		@solver_rhs1 = Gone`
	runFixtures(t, []fixture{
		{"equations", "min B3:E3 from H4:H5 to H6:H7", nil, equations},
		{"deleted names, and a side left out", "min B2:C3 plan 7", nil, plan},
	})
	m := mustFind(t, bookOf(equations), Options{}).Problems[0].Model
	if got, want := fmt.Sprint(m.RowNames, m.ColumnNames, m.Costs), "[Hull York] [North South] [[4 9] [8 3]]"; got != want {
		t.Errorf("read %s, want %s", got, want)
	}
}
