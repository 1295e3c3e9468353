package layout

import (
	"fmt"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
	"allot/solve"
)

func TestVerdicts(t *testing.T) {
	const sales = "\nRep | Q1 | Q2\nJo | 4 | 9\nAl | 8 | 3"
	runFixtures(t, []fixture{
		{"a rota with weekdays", "min B2:E5", nil, `
		Nurse | Mon | Tue | Wed | Thu
		Ann | 3 | 1 | 4 | 2
		Bob | 2 | 2 | 5 | 1
		Cy | 5 | 3 | 1 | 3
		Di | 1 | 4 | 2 | 5`},
		{"a rota with dates", "min B3:D6", nil, `
		Weekend cover
		Cost | date:46000 | date:46007 | date:46014
		Ann | 8 | 7 | 8
		Bob | 7 | 8 | 9
		Cy | 8 | 8 | 7
		Di | 9 | 7 | 7`},
		{"months with amounts", "min B2:C3 from D2:D3 to B4:C4", nil, "\nCost | Jan | Feb | Capacity\nJan | 4 | 5 | 30\nFeb | x | 4 | 20\nDemand | 10 | 35"},
		{"told to solve", "min B2:C3", nil, sales + "\n\nSolve | yes"},
		{"told in German", "min B2:C3", nil, sales + "\n\nLösen | ja"},
		{"told not to", "", nil, crew + "\n\nSolve | no"},
		{"told neither", "fault at B6", saying("Type yes or no"), crew + "\n\nSolve | yse"},
		{"told to solve the nearer of two", "min B9:C10", nil, sales + "\n\n\n\nSolve | yes\nItem | Jan | Feb\nRent | 5 | 6\nPost | 2 | 1"},
		{"a setting beside a budget", "max B2:D4", nil, crew + "\n\n\nItem | Jan | Feb | Total\nRent | 90 | 90 | 180\nPost | 45 | 60 | 105\nObjective | max"},
		{"a budget beside a problem", "min B2:D4", nil, crew + "\n\n\nItem | Jan | Feb | Total\nRent | 900 | 900 | 1800\nPost | 45 | 60 | 105"},
		{"most get nothing", "min B2:C6", saying("3 of the 5 rows get nothing"), "\nCost | N | S\nAnn | 4 | 1\nBob | 2 | 3\nCy | 5 | 5\nDi | 6 | 2\nEd | 3 | 7"},
		{"half get nothing", "min B2:C5", nil, "\nCost | N | S\nAnn | 4 | 1\nBob | 2 | 3\nCy | 5 | 5\nDi | 6 | 2"},
		{"numbers to ignore", "min B2:D4", nil, crew + "\n\nFuel price | 1.5\n\nIgnore | B6"},
	})
}

func TestLimitsInThePlannersWords(t *testing.T) {
	const scores = "\nScore | Chess | Drama\nAnn | 1 | 2\nBob | 2 | 1\nCy | 1 | 5"
	for _, heading := range []string{
		"Max size", "Maximum size", "Seats", "Places", "Class size", "Needed", "Staff required", "Max students", "Max. number of pupils",
		"Capacity", "Quota", "Maximum", "max entrants", "Spaces available", "Plazas", "Plätze", "Posti", "Al massimo", "Не более", "Max. Teilnehmer", "名额",
	} {
		if p := onlyProblem(t, bookOf(scores+"\n"+heading+" | 2 | 1"), Options{}); reading(p) != "max B2:C4 columns [{0 2} {0 1}]" || p.Reading != Sure {
			t.Errorf("%s: read %s, and said %v", heading, reading(p), offersOf(p))
		}
	}
	const list = "\nPaper | Reviewer | Score\nP1 | Ann | 4\nP1 | Bob | 3\nP2 | Ann | 5\nP2 | Bob | 1"
	runFixtures(t, []fixture{
		{"a least size alone", "max B2:C4 columns [{2 3} {1 3}]", nil, scores + "\nMin size | 2 | 1"},
		{"Min and Max", "max B2:C4 columns [{1 2} {0 1}]", nil, scores + "\nMin | 1 | 0\nMax | 2 | 1"},
		{"a man called Max Weber", "max B2:C5", nil, scores + "\nMax Weber | 2 | 1"},
		{"shifts and staff", "max B2:C3 rows [{0 2} {0 1}] columns [{0 1} {0 2}]", nil, "\nScore | Mon | Tue | Shifts available\nAnn | 4 | 1 | 2\nBob | 2 | 3 | 1\nStaff needed | 1 | 2"},
		{"a generous limit", "min B2:C3 rows [{0 5} {0 5}] columns [{0 1} {0 2}]", nil, "\nCost | Mon | Tue | Max shifts\nAnn | 4 | 1 | 5\nBob | 2 | 3 | 5\nNeeded | 1 | 2"},
		{"workers moved", "min B2:C3 from D2:D3 to B4:C4", nil, "\nCost | N | S | Workers available\nHull | 4 | 1 | 2\nYork | 2 | 3 | 1\nWorkers needed | 1 | 2"},
		{"each scored pair once", "max C2:C5 rows [{0 2} {0 1}] columns [{0 2} {0 2}]", nil, list + "\n\nPaper | Demand | | Reviewer | Capacity\nP1 | 2 | | Ann | 2\nP2 | 1 | | Bob | 2"},
		{"a limit on every line of a list", "max C2:C5 columns [{0 2} {0 1}]", nil, "\nPaper | Reviewer | Score | Max papers\nP1 | Ann | 4 | 2\nP1 | Bob | 3 | 1\nP2 | Ann | 5 | 2\nP2 | Bob | 1 | 1"},
		{"a limit for each line", "max B2:C4 columns [{0 2} {0 2}]", nil, scores + "\n\nAt most per column | 2"},
		{"a class beside the names", "max C2:D4 columns [{0 2} {0 1}]", nil, "\nScore | Class | Chess | Drama\nAnn | 5H | 1 | 2\nBob | 5M | 2 | 1\nCy | 5H | 1 | 5\nSeats | | 2 | 1"},
	})
}

func TestRuleHeadingsInEveryLanguage(t *testing.T) {
	for _, headings := range [][3]string{
		{"Fixed pairs", "Forbidden pairs", "Route limits"},
		{"Pares fijos", "Pares prohibidos", "Límites de ruta"},
		{"Pares fixos", "Pares proibidos", "Limites de rota"},
		{"Paires imposées", "Paires interdites", "Limites par trajet"},
		{"Feste Paare", "Verbotene Paare", "Streckenlimits"},
		{"Coppie fisse", "Coppie vietate", "Limiti di percorso"},
		{"Фиксированные пары", "Запрещённые пары", "Ограничения маршрутов"},
		{"Pasangan tetap", "Pasangan terlarang", "Batas rute"},
		{"固定配对", "禁止配对", "路线限制"},
	} {
		runFixtures(t, []fixture{
			{headings[0], "min B2:D4 fixed [{0 1}] banned [{1 0}]", nil, fmt.Sprintf("%s\n\n%s\nAnn | South\n\n%s:\nBob | North", crew, headings[0], headings[1])},
			{headings[2], asDepots + " limits [{{0 1} 5}]", nil, depots + "\n\n" + headings[2] + "\nHull | South | 5"},
		})
	}
}

func TestNotesThatStateALimitOrARule(t *testing.T) {
	for note, want := range map[string]Reading{
		"Max 2 jobs per driver": Check, "Each route needs two drivers": Check, "No more than 2 each": Check, "Ann and Bob must work together": Check,
		"Cy only works North": Check, "Bob is not free for East": Check, "Nobody may do the same route twice in a row": Check,
		"Höchstens 2 Touren pro Fahrer": Check, "Ann no puede ir": Check, "每人最多2个任务": Check, "At least 2 drivers on North": Check,

		"Each driver must get exactly one route": Sure, "x = not allowed": Sure, "Prepared by the office on 3 May": Sure, "Costs per 100 km": Sure,
		"Who should drive where?": Sure, "Cy cannot be reached by phone": Check, "All in euros per day": Sure,
	} {
		if p := onlyProblem(t, bookOf(crew+"\n\n"+note), Options{}); p.Reading != want {
			t.Errorf("%q is %s: %q", note, p.Reading, warnings(p))
		}
		checkRemedies(t, crew+"\n\n"+note)
	}
	runFixtures(t, []fixture{
		{"a remark beside a row", "min B2:C3", saying("D3 says"), "\nCost | Mon | Tue | Notes\nAnn | 4 | 1 | new\nBob | 2 | 3 | college on Mon"},
		{"a limit that is applied", "min B2:C3 rows [{0 2} {0 2}]", nil, "\nCost | N | S | At most\nAnn | 4 | 1 | 2\nBob | 2 | 3 | 2\n\nMax 2 routes each"},
		{"a limit on routes", asDepots, saying("A6 says"), depots + "\n\nNo route may carry more than 15"},
	})
}

func TestScales(t *testing.T) {
	const scores = "\nScore | N | S | E\nAnn | 1 | 3 | 3\nBob | 2 | 2 | 1\nCy | 3 | 1 | 1"
	for legend, want := range map[string]solve.Objective{
		"1 = very keen, 3 = not interested":       solve.Min,
		"1 = not interested, 3 = very keen":       solve.Max,
		"1 = love it\n3 = hate it":                solve.Min,
		"From 1 (best) to 3 (worst)":              solve.Min,
		"1 - poor; 2 - fair; 3 - excellent":       solve.Max,
		"Scale of 1 to 3, with 1 being the best":  solve.Min,
		"1 = low, 3 = high":                       solve.Max,
		"1 = sehr gern, 3 = ungern":               solve.Min,
		"1 | Keen\n2 | Willing\n3 | Rather not":   solve.Min,
		"1 = fine, 2 = if need be, 3 = rather no": solve.Min,
	} {
		if p := onlyProblem(t, bookOf(scores+"\n\n\n"+legend), Options{}); p.Model.Objective != want || p.Reading != Sure {
			t.Errorf("%q: %s (%s), with the warnings %q", legend, p.Model.Objective, p.Why, warnings(p))
		}
	}
	runFixtures(t, []fixture{{"a scale in unknown words", "max B2:D4", saying("which end is best"), scores + "\n\n1 = paras, 3 = huonoin"}})
}

func TestMarkers(t *testing.T) {
	for _, c := range []struct {
		title, cells, want string
		reading            Reading
	}{
		{"Minutes", "-1 | 5\nBob | 4 | 3", "[[NaN 5] [4 3]]", Check},
		{"Distance", "-7 | 5\nBob | 4 | 0", "[[NaN 5] [4 0]]", Check},
		{"Cost", "-1 | 5\nBob | 4 | -1", "[[NaN 5] [4 NaN]]", Check},
		{"Cost", "-999 | 5\nBob | 4 | 3", "[[-999 5] [4 3]]", Check},
		{"Profit", "-1 | 5\nBob | 4 | 3", "[[-1 5] [4 3]]", Check},
		{"Cost", "-1 | 5\nBob | 0 | 3", "[[-1 5] [0 3]]", Sure},
		{"Cost", "-1 | 5\nBob | -2 | 3", "[[-1 5] [-2 3]]", Sure},
	} {
		if p := onlyProblem(t, bookOf("\n"+c.title+" | N | S\nAnn | "+c.cells), Options{}); fmt.Sprint(p.Model.Costs) != c.want || p.Reading != c.reading {
			t.Errorf("%+v: read %v, %s", c, p.Model.Costs, p.Reading)
		}
	}
}

func TestFormulasWithoutValues(t *testing.T) {
	const unsaved = "=OFFSET(A1,1,1)→unsaved"
	runFixtures(t, []fixture{
		{"a title", "fault at A1", saying("was not saved"), "\n" + unsaved + "\n" + smallTable},
		{"a title that no longer matters", "max B4:C5", nil, "\n" + unsaved + "\n\n" + smallTable[1:] + "\n\nObjective | max\nIgnore | A1"},
		{"a setting", "fault at B5", saying("was not saved"), smallTable + "\n\nObjective | " + unsaved},
		{"amounts on another sheet", "fault at B2", saying("More!B2 has a formula"),
			crew + "\n== More\nName | Supply\nAnn | " + unsaved + "\nBob | " + unsaved + "\nCy | " + unsaved + "\n\nShop | Demand\nNorth | 5\nSouth | 6\nEast | 7"},
		{"a name in a rule", "fault at A7", saying("was not saved"), crew + "\n\nFixed pairs\n" + unsaved + " | North"},
		{"the total of a plan", "min B2:C3 plan 7", nil, smallTable + "\n\n| North | South\nAnn | 1 | 0\nBob | 0 | 1\nTotal | =SUMPRODUCT(B2:C3,B6:C7)→unsaved"},
	})
}

func TestWhatTheFileSaysOfAList(t *testing.T) {
	const picture = smallTable + "\n== More\nName | Supply\nAnn | =1+2→3\nBob | 4\n\nShop | Demand\nNorth | 5\nSouth | 2"
	at := grid.Ref{Row: 1, Col: 1}
	for says, change := range map[string]func(*grid.Sheet){
		"hidden row 3 of More was included": func(s *grid.Sheet) { s.HiddenRows = []int{2, 3} },
		"the file has 9, but the formula gives 3": func(s *grid.Sheet) {
			s.Rows[1].Cells[1].Stale = true
			s.SetStored(at, "9")
		},
		"More!B2 may be out of date, and could not be checked because it depends on OFFSET": func(s *grid.Sheet) {
			s.Rows[1].Cells[1].Unverified = true
			s.SetObstacle(at, "OFFSET")
		},
	} {
		book := bookOf(picture)
		change(book.Sheets[1])
		if p := onlyProblem(t, book, Options{}); !strings.Contains(strings.Join(warnings(p), " "), says) || p.Reading != Check {
			t.Errorf("nothing says %q in %q", says, warnings(p))
		}
	}
}

func TestHeadingsAndDetails(t *testing.T) {
	for picture, want := range map[string]string{
		"\nSwimmer \\ Event | Back | Fly\nAnn | 4 | 1\nBob | 2 | 3":                                                    "Swimmer, Event:",
		"\n| | Machines\n| | Cut | Bend\nWorkers | Ann | 4 | 1\n| Bob | 2 | 3":                                         "Workers, Machines:",
		"\nID | Name | Email | N | S | Notes\n71 | Ann | a@x.org | 4 | 1 | new\n95 | Bob | b@x.org | 2 | 3 | old":      "Name, : ID A2 Email C2 Notes F2",
		"\nTeam | Driver | Route | Cost\nRed | Ann | N | 4\nRed | Ann | S | 1\nBlue | Bob | N | 2\nBlue | Bob | S | 3": "Driver, Route: Team A2",
	} {
		p := onlyProblem(t, bookOf(picture), Options{})
		got := p.RowHeading + ", " + p.ColumnHeading + ":"
		for _, d := range p.Details {
			got += " " + d.Heading + " " + d.Cells[0].Ref.String()
		}
		if got != want || p.Reading != Sure {
			t.Errorf("read %q, want %q, and said %q%s", got, want, warnings(p), picture)
		}
	}
}

func TestModelsThatAreNotStored(t *testing.T) {
	runFixtures(t, []fixture{
		{"a product for each row", "min B2:C3 from E5:E6 to B8:C8 plan 135", nil, `
		| North | South
		Hull | 4 | 1 | =SUMPRODUCT(B2:C2,B5:C5)→105
		York | 2 | 3 | =SUMPRODUCT(B3:C3,B6:C6)→30
		| North | South | Sent | Supply
		Hull | 25 | 5 | =SUM(B5:C5)→30 | 30
		York | 0 | 10 | =SUM(B6:C6)→10 | 12
		Got | =SUM(B5:B6)→25 | =SUM(C5:C6)→15
		Demand | 25 | 15`},
		{"equations", "min B3:E3 from H4:H5 to H6:H7", nil, `
		      | X11 | X12 | X21 | X22
		Units | 0   | 0   | 0   | 0
		Cost  | 4   | 9   | 8   | 3 | =SUMPRODUCT(B2:E2,B3:E3)→0
		Hull  | 1   | 1   |     |   | =SUMPRODUCT(B2:E2,B4:E4)→0 | <= | 30
		York  |     |     | 1   | 1 | =SUMPRODUCT(B2:E2,B5:E5)→0 | <= | 40
		North | 1   | 0   | 1   | 0 | =SUMPRODUCT(B2:E2,B6:E6)→0 | =  | 20
		South | 0   | 1   | 0   | 1 | =SUMPRODUCT(B2:E2,B7:E7)→0 | =  | 25`},
		{"costs typed into the objective", "min B2:C3 plan 7", nil,
			strings.NewReplacer("SUMPRODUCT(B2:C3,B5:C6)", "4*B5+5*C5+2*B6+3*C6", "| 4     |", "| 4 | 5").Replace(blankForSolver)},
	})
}
