package layout

import (
	"slices"
	"testing"
)

func TestAmountsAroundTheCosts(t *testing.T) {
	runFixtures(t, []fixture{
		{"right and below", "min B2:C3 from D2:D3 to B4:C4", nil, `
		| North | South | Supply
		Hull | 4 | 1 | 30
		York | 2 | 3 | 10
		Demand | 25 | 15 | 40`},
		{"left and above", "min C3:D4 from B3:B4 to C2:D2", nil, `
		| Capacity (t) | North | South
		Required | | 25 | 15
		Hull | 30 | 4 | 1
		York | 10 | 2 | 3`},
		{"outside the labels", "min C3:D4 from A3:A4 to C1:D1", nil, `
		| Demand | 25 | 15
		Supply | | North | South
		30 | Hull | 4 | 1
		10 | York | 2 | 3`},
		{"past spacers", "min B2:C3 from E2:E3 to B5:C5", nil, `
		| North | South | | Supply
		Hull | 4 | 1 | | 30
		York | 2 | 3 | | 10

		Demand | 25 | 15`},
		{"destinations down the side", "min B2:C3 from D2:D3 to B4:C4", nil, `
		| Hull | York | Demand
		North | 4 | 1 | 30
		South | 2 | 3 | 10
		Supply | 25 | 15`},
		{"headed Total", "min B2:C3 from D2:D3 to B4:C4", nil, `
		| North | South | Total
		Hull | 4 | 1 | 30
		York | 2 | 3 | 10
		Total | 25 | 15 | 40`},
		{"one line under the other", "min B2:D3 from B5:C5 to B6:D6", nil, `
		| North | South | East
		Hull | 4 | 1 | 6
		York | 2 | 3 | 7

		Supply | 30 | 10
		Demand | 20 | 15 | 5`},
		{"numbers as names", "min B2:D3 from E2:E3 to B4:D4", nil, `
		| 1 | 2 | 3 | Supply
		1 | 4 | 1 | 6 | 30
		2 | 2 | 3 | 7 | 10
		Demand | 20 | 15 | 5`},
		{"postcodes as names", "min B2:D3 from E2:E3 to B4:D4", nil, `
		| 10115 | 80331 | 50667 | Supply
		20095 | 4 | 1 | 6 | 30
		60311 | 2 | 3 | 7 | 10
		Demand | 20 | 15 | 5`},
		{"one origin", "min B2:C2 from D2 to B3:C3", nil, `
		| North | South | Supply
		Hull | 4 | 1 | 30
		Demand | 25 | 15`},
		{"one route", "min B2 from C2 to B3", nil, `
		| North | Supply
		Hull | 4 | 30
		Demand | 25`},
		{"all ones", "min B2:C3", nil, `
		| North | South | Supply
		Ann | 4 | 1 | 1
		Bob | 2 | 3 | 1
		Demand | 1 | 1`},
		{"in Russian", "min B2:C3 from D2:D3 to B4:C4", nil, `
		| Тверь | Тула | Запасы груза
		Орёл | 4 | 1 | 30
		Курск | 2 | 3 | 12
		Потребности | 25 | 15`},
		{"in Chinese", "max B2:C3 from D2:D3 to B4:C4", nil, `
		单位利润 | 甲 | 乙 | 产量
		北京 | 4 | 1 | 30
		上海 | 2 | 3 | 12
		销量 | 25 | 15`},
		{"in German", "min B2:C3 from D2:D3 to B4:C4", nil, `
		Transportkosten | Köln | Bonn | Lagerbestand
		Ulm | 4 | 1 | 30
		Trier | 2 | 3 | 12
		Bedarf | 25 | 15`},
		{"in an unknown language", "min B2:D3 from E2:E3 to B4:D4", nil, `
		| Sklep 1 | Sklep 2 | Sklep 3 | Podaż
		Magazyn 1 | 4 | 1 | 6 | 30
		Magazyn 2 | 2 | 3 | 7 | 10
		Popyt | 20 | 15 | 5`},
		{"an empty corner", "min A1:C2 from D1:D2 to A3:C3", nil, `
		4 | 1 | 6 | 30
		2 | 3 | 7 | 10
		20 | 15 | 5`},
		{"an empty corner at the top left", "min B2:D3 from A2:A3 to B1:D1", saying("read as demands and supplies"), `
		| 20 | 15 | 5
		30 | 4 | 1 | 6
		10 | 2 | 3 | 7`},
		{"an empty corner that proves nothing", "fault at A1", saying(`"Costs | A1:C3"`, `"Supplies | C1:C2"`), `
		4 | 9 | 6
		2 | 3 | 7
		5 | 2`},
		{"that corner, settled as transport", "min A1:B2 from C1:C2 to A3:B3", nil, `
		4 | 9 | 6 | | Costs | A1:B2
		2 | 3 | 7 | | Supplies | C1:C2
		5 | 2 | | | Demands | A3:B3`},
		{"that corner, settled as an assignment", "min A1:C3", nil, `
		4 | 9 | 6 | | Costs | A1:C3
		2 | 3 | 7
		5 | 2`},
		{"amounts pointed out among the costs", "min B2:C3 from D2:D3 to B4:C4", nil, `
		| North | South | Have | | Supplies | D2:D3
		Hull | 4 | 1 | 3 | | Demands | B4:C4
		York | 2 | 3 | 4
		Want | 2 | 3 | 9`},
		{"defined names", "min A1:B2 from C1:C2 to A3:B3", nil, `
		4 | 9 | 6
		2 | 3 | 7
		5 | 2
		@Costs = Sheet1!$A$1:$B$2
		@Supplies = Sheet1!$C$1:$C$2
		@Demands = Sheet1!$A$3:$B$3`},
		{"a range that does not fit", "fault at G2", saying("Correct the range"), `
		| North | South
		Hull | 4 | 1 | 30 | | Supplies | B2:D3
		York | 2 | 3 | 10`},
		{"a range of nothing", "fault at F1", nil, `
		| North | South | | Costs | K20:M22`},
		{"two rows of demands", "fault at B4", saying(`"Demands | B4:C4" or "Demands | B5:C5"`), `
		| North | South | Supply
		Hull | 4 | 1 | 30
		York | 2 | 3 | 10
		Demand (May) | 25 | 15
		Demand (June) | 20 | 20`},
		{"no demands", "fault at D2", saying("Add a row headed Demand"), `
		| North | South | Supply
		Hull | 4 | 1 | 30
		York | 2 | 3 | 10`},
		{"a blank supply", "fault at D3", saying("needs a supply"), `
		| North | South | Supply
		Hull | 4 | 1 | 30
		York | 2 | 3
		Demand | 25 | 15`},
		{"a word for a demand", "fault at C4", nil, `
		| North | South | Supply
		Hull | 4 | 1 | 30
		York | 2 | 3 | 10
		Demand | 25 | lots`},
		{"a negative supply", "fault at D2", nil, `
		| North | South | Supply
		Hull | 4 | 1 | -30
		York | 2 | 3 | 10
		Demand | 25 | 15`},
		{"a further cost", "min B2:C3 from D2:D3 to B4:C4", saying(`E2:E3 ("Unit cost")`), `
		| North | South | Supply | Unit cost
		Hull | 4 | 1 | 30 | 900
		York | 2 | 3 | 10 | 700
		Demand | 25 | 15`},
		{"size, supplies, demands, costs", "min A4:D6 from A2:C2 to A3:D3", nil, `
		3 | 4
		30 | 20 | 50
		10 | 40 | 25 | 25
		4 | 1 | 3 | 6
		2 | 8 | 5 | 7
		3 | 2 | 2 | 9`},
		{"size, then an empty corner", "min A2:D4 from E2:E4 to A5:D5", nil, `
		3 | 4
		4 | 1 | 3 | 6 | 30
		2 | 8 | 5 | 7 | 20
		3 | 2 | 2 | 9 | 50
		10 | 40 | 25 | 25`},
		{"a tableau", "min C2,E2,C4,E4 from F2,F4 to B6,D6", saying("were not used"), `
		| D1 | | D2 | | Supply
		S1 | | 4 | | 8 | 70
		| 60 | | 10
		S2 | | 16 | | 24 | 30
		| | | 30
		Demand | 60 | | 40`},
		{"Vogel's penalties", "min B2:D4 from E2:E4 to B5:D5", nil, `
		| D1 | D2 | D3 | Supply | Penalty 1 | Penalty 2
		S1 | 5 | 9 | 7 | 60 | 2 | 2
		S2 | 11 | 20 | 14 | 80 | 3 | 6
		S3 | 6 | 13 | 21 | 75 | 7
		Demand | 70 | 100 | 45
		Penalty 1 | 1 | 4 | 7`},
		{"names that hold the words", "min B2:D3 from E2:E3 to B4:D4", nil, `
		| Demand 1 | Demand 2 | Demand 3 | Supply
		Supply 1 | 4 | 8 | 8 | 76
		Supply 2 | 16 | 24 | 16 | 82
		Demand | 72 | 45 | 41`},
		{"headings that could be jobs", "min B2:D3 from E2:E3 to B4:D4", nil, `
		Coûts | Client 1 | Client 2 | Client 3 | Stocks
		Usine 1 | 25 | 20 | 30 | 200
		Usine 2 | 30 | 25 | 25 | 300
		Commandes | 200 | 200 | 100`},
		{"hours", "min B2:C3 from D2:D3 to B4:C4", saying("can be shared out"), `
		| Mon | Tue | Hours available
		Ann | 4 | 8 | 40
		Bob | 16 | 24 | 35
		Hours needed | 30 | 45`},
	})
}

func TestAmountsElsewhere(t *testing.T) {
	runFixtures(t, []fixture{
		{"beside the plan", "min B2:C3 from F6:F7 to B10:C10 plan 130", nil, `
		| North | South
		Hull | 4 | 1
		York | 2 | 3

		| North | South | Total | | Available
		Hull | 25 | 0 | 25 | <= | 30
		York | 0 | 10 | 10 | <= | 10
		Total | 25 | 10
		| = | =
		| 25 | 10`},
		{"signs that cannot be kept", "min B2:C3 from F6:F7 to B10:C10", saying("must be met in full"), `
		| North | South
		Hull | 4 | 1
		York | 2 | 3

		| North | South | Total | | Supply
		Hull | 0 | 0 | 0 | <= | 30
		York | 0 | 0 | 0 | <= | 10
		Total | 0 | 0
		| >= | >=
		Demand | 25 | 50`},
		{"signs that leave both sides free", "max B2:C3 from F6:F7 to B10:C10", saying("need not be reached"), `
		Profit | North | South
		Hull | 4 | -1
		York | 2 | -3

		| North | South | Total | | Supply
		Hull | 0 | 0 | 0 | <= | 30
		York | 0 | 0 | 0 | <= | 10
		Total | 0 | 0
		| <= | <=
		Demand | 25 | 10`},
		{"lists in another order", "min B2:C3 from B6:B7 to B10:B11", nil, `
		| North | South
		Hull | 4 | 1
		York | 2 | 3

		Depot | Supply
		york | 10
		HULL | 30

		Shop | Demand
		North | 25
		South | 15`},
		{"lists under titles", "min B10:C11 from B2:B3 to B6:B7", nil, `
		Supply
		Hull | 30
		York | 10

		Demand
		North | 25
		South | 15

		| North | South
		Hull | 4 | 1
		York | 2 | 3`},
		{"a sheet for each", "min Rates!B2:C3 from Supply!B2:B3 to Demand!A1:A2", saying("have no names"), `
== Rates
		| North | South
		Hull | 4 | 1
		York | 2 | 3
== Supply
		Depot | Tonnes
		Hull | 30
		York | 10
== Demand
		25
		15`},
		{"one list for both sides", "min Rates!B2:C3 from Places!B2:B3 to Places!B4:B5", nil, `
== Rates
		| North | South
		Hull | 4 | 1
		York | 2 | 3
== Places
		Place | Supply/demand
		Hull | 30
		York | 10
		North | -25
		South | -15`},
		{"lists with other names", "min B2:C3 from B6:B7 to E6:E7", saying("were taken in order"), `
		| North | South
		Hull | 4 | 1
		York | 2 | 3

		Depot | Supply | | Shop | Demand
		HUL | 30 | | North | 25
		YRK | 10 | | South | 15`},
		{"a list that lacks a name", "fault at B7", saying(`no number for "Leeds"`), `
		| North | South
		Hull | 4 | 1
		York | 2 | 3
		Leeds | 5 | 5

		Depot | Supply | | Shop | Demand
		Hull | 30 | | North | 25
		York | 10 | | South | 15`},
		{"a list with a name too many", "min B2:C3 from B6:B7 to E6:E7", saying("B8 were not used"), `
		| North | South
		Hull | 4 | 1
		York | 2 | 3

		Depot | Supply | | Shop | Demand
		Hull | 30 | | North | 25
		York | 10 | | South | 15
		Leeds | 20`},
		{"amounts that fit nothing", "min Rates!B2:C3", saying("Stock!A2:A4"), `
== Rates
		| North | South
		Hull | 4 | 1
		York | 2 | 3
== Stock
		Supply
		30
		10
		20`},
		{"a line for each amount", "min B2:C3 from B5:B6 to B7:B8", saying("heading does not say so", "solved as transport"), `
		Cost | Denver | Miami
		LA | 80 | 215
		Detroit | 100 | 108

		Supply LA | 1000
		Supply Detroit | 1500
		Demand Denver | 2300
		Demand Miami | 200`},
		{"a column for the kind", "min B2:C3 from C6:C7 to C8:C9", saying("solved as transport"), `
		Cost | Denver | Miami
		LA | 80 | 215
		Detroit | 100 | 108

		Node | Type | Quantity
		LA | supply | 1000
		Detroit | supply | 1500
		Denver | demand | 2300
		Miami | demand | 200`},
		{"among other facts", "min B10:C11 from C2:C3 to B6:B7", saying("B2:B3 and C6:C7 were not used"), `
		Depot | Unit cost | Capacity
		Hull | 900 | 30
		York | 700 | 10

		Shop | Demand | Price
		North | 25 | 9
		South | 15 | 8

		Unit cost | North | South
		Hull | 4 | 1
		York | 2 | 3`},
		{"on the sheet of another problem", "min One!B2:C3 from B6:B7 to E6:E7; min Two!B2:C3", saying(`"Supplies | One!B6:B7" and "Demands | One!E6:E7"`), `
== One
		| North | South
		Hull | 4 | 1
		York | 2 | 3

		Depot | Supply | | Shop | Demand
		Hull | 30 | | North | 25
		York | 10 | | South | 15
== Two
		| North | South
		Hull | 5 | 6
		York | 9 | 7`},
		{"beside an empty plan", "min B2:D3 from E6:E7 to B8:D8", nil, `
		| D1 | D2 | D3
		S1 | 4 | 8 | 8
		S2 | 16 | 24 | 16

		Ship | D1 | D2 | D3 | Supply
		S1 | | | | 76
		S2 | | | | 82
		Demand | 72 | 45 | 41`},
		{"beside a plan's sums, with no headings", "min B2:D3 from F6:F7 to B9:D9", nil, `
		| D1 | D2 | D3
		S1 | 4 | 8 | 8
		S2 | 16 | 24 | 16

		| D1 | D2 | D3
		S1 | 0 | 0 | 0 | =SUM(B6:D6)→0 | 76
		S2 | 0 | 0 | 0 | =SUM(B7:D7)→0 | 82
		| =SUM(B6:B7)→0 | =SUM(C6:C7)→0 | =SUM(D6:D7)→0
		| 72 | 45 | 41`},
		{"in a block of constraints", "min B2:C3 from D10:D11 to D12:D13", nil, `
		Cost | D1 | D2
		S1 | 4 | 8
		S2 | 16 | 24

		| D1 | D2
		S1 | 0 | 0
		S2 | 0 | 0

		Constraints | LHS | | RHS
		S1 supply | 0 | <= | 76
		S2 supply | 0 | <= | 82
		D1 demand | 0 | >= | 70
		D2 demand | 0 | >= | 45`},
	})
}

func TestRules(t *testing.T) {
	const costs = `
		| North | South | East
		Ann | 4 | 1 | 3
		Bob | 2 | 0 | x
`
	const transport = `
		| North | South | Supply
		Hull | 4 | 1 | 30
		York | 2 | 3 | 10
		Demand | 25 | 15
`
	runFixtures(t, []fixture{
		{"workloads", "min B2:D3 rows [{1 2} {0 1}] columns [{0 1} {0 2} {0 1}]", nil, `
		| North | South | East | At least | At most
		Ann | 4 | 1 | 3 | 1 | 2
		Bob | 2 | 0 | 5
		At most | 1 | 2 | 1`},
		{"workloads far above the number of jobs", "min B2:C3 rows [{0 9} {0 9}] columns [{0 5} {0 1}]", nil, `
		| North | South | At most
		Ann | 4 | 1 | 9
		Bob | 2 | 0 | 9
		At most | 5 | 1`},
		{"seats", "min B2:C4 columns [{0 2} {0 1}]", nil, `
		| Chess | Drama
		Ann | 1 | 2
		Bob | 2 | 1
		Cy | 1 | 2
		Seats | 2 | 1`},
		{"at least above at most", "fault at E2", saying("at least 2 pairs, but the limit there is 1"), `
		| North | South | East | At least
		Ann | 4 | 1 | 3 | 2
		Bob | 2 | 0 | 5 | 1`},
		{"half a job", "fault at E3", saying("whole number"), `
		| North | South | East | At most
		Ann | 4 | 1 | 3 | 2
		Bob | 2 | 0 | 5 | 1.5`},
		{"both lists", "min B2:D3 fixed [{0 1}] banned [{1 0}]", nil, costs + `
		Fixed pairs | | | Forbidden pairs
		ann | south | | Driver | Route
		| | | North | Bob`},
		{"lists with no gaps", "min B2:D3 fixed [{0 1}] banned [{1 0}]", nil, costs + `Fixed pairs
		Ann | South
		Forbidden pairs:
		Bob | North`},
		{"an empty list", "min B2:D3", nil, costs + "\nFixed pairs"},
		{"an empty list over the table", "min B4:B5", nil, "\nForbidden pairs\n\nCost | Job 1\nAnn | 4\nBob | 2"},
		{"a list on its own sheet", "min B2:D3 fixed [{0 1}]", nil, costs + "\n== Rules\nFixed pairs\nAnn | South"},
		{"a misspelt name", "fault at B6", saying(`Did you mean "South"?`), costs + "\nFixed pairs\nAnn | Suoth"},
		{"two misspelt names", "fault at A6", saying(`Did you mean "Ann"?`), costs + "\nFixed pairs\nAnne | Suoth"},
		{"half a line", "fault at B6", nil, costs + "\nFixed pairs\nAnn"},
		{"a line cut off", "fault at A8", saying("Close the gap"), costs + "\nFixed pairs\nAnn | South\n\nBob | North"},
		{"fixed but not allowed", "fault at A6", saying("also forbidden"), costs + "\nFixed pairs\nBob | East"},
		{"fixed and forbidden", "fault at A9", nil, costs + "\nFixed pairs\nAnn | East\n\nForbidden pairs\nAnn | East"},
		{"numbers as names", "min B2:C3 fixed [{1 0}]", nil, `
		| 1 | 2
		1 | 4 | 1
		2 | 2 | 3

		Fixed pairs
		2 | 1`},
		{"route limits", "min B2:C3 from D2:D3 to B4:C4 limits [{{0 1} 5}]", nil, transport + "\nRoute limits\nFrom | To | At most\nHull | South | 8\nHull | South | 5"},
		{"a limit left out", "fault at C7", nil, transport + "\nRoute limits\nHull | South"},
		{"a limit without amounts", "fault at A6", nil, costs + "\nRoute limits\nAnn | South | 5"},
		{"a fixed route", "fault at A7", nil, transport + "\nFixed pairs\nHull | South"},
		{"a misspelt heading", "min B2:D3", saying("The pair in A6:B6"), `
		| North | South | East
		Ann | 4 | 1 | 3
		Bob | 2 | 0 | 5

		Fixed pars
		Ann | South`},
		{"beside the table", "min B2:C3 from D2:D3 to B4:C4 limits [{{0 0} 5} {{1 1} 2}]", nil, `
		| North | South | Supply | | Route limits
		Hull | 4 | 1 | 30 | | Hull | North | 5
		York | 2 | 3 | 10 | | York | South | 2
		Demand | 25 | 15`},
		{"names further out than the addresses", "min C2:D3 fixed [{1 0}]", nil, `
		Name | Email | Mon | Tue
		Ann | ann@example.org | 4 | 2
		Bob | bob@example.org | 2 | 1

		Fixed pairs
		Bob | Mon`},
	})
}

func TestTheBlanksOfADummyAreNotSaidToBeForbidden(t *testing.T) {
	p := onlyProblem(t, bookOf("\nCost | North | Dummy | Supply\nHull | 4 | | 30\nYork | | | 10\nDemand | 25 | 15"), Options{})
	if want := []string{"1 blank cell, B3, was read as not allowed."}; !slices.Equal(p.Notes, want) {
		t.Errorf("notes %q, want %q", p.Notes, want)
	}
}
