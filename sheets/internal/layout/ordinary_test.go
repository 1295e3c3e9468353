package layout

import (
	"slices"
	"strings"
	"testing"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/evidence"
)

func TestOrdinaryTablesAreNoProblem(t *testing.T) {
	for _, c := range ordinaryPictures {
		found := mustFind(t, bookOf(c.picture), Options{})
		for _, p := range found.Problems {
			t.Errorf("%s: read %s", c.name, reading(p))
		}
		if len(found.Skipped) == 0 || !strings.Contains(found.Skipped[0].Reason, " looks like ") {
			t.Errorf("%s: skipped %q", c.name, found.Skipped)
		}
	}
}

// A skipped sheet's reason ends with the line that makes its table a problem.
func TestTheLineForASkippedSheetWorks(t *testing.T) {
	for _, c := range ordinaryPictures {
		for _, s := range mustFind(t, bookOf(c.picture), Options{}).Skipped {
			_, quoted, _ := strings.Cut(s.Reason, `"`)
			label, value, _ := strings.Cut(strings.TrimSuffix(quoted, `"`), " | ")
			area, _, _ := strings.Cut(s.Reason, " ")
			found := mustFind(t, bookOf(withLines(c.picture, s.Sheet, catalogue.Lines{{Label: label, Value: value}})), Options{})
			if !slices.ContainsFunc(found.Problems, func(p *Problem) bool { return p.Sheet.Name == s.Sheet && p.Area.String() == area }) {
				t.Errorf("%s: %s, but that gives %d problems", c.name, s.Reason, len(found.Problems))
			}
		}
	}
}

func TestExplainShowsTheEvidence(t *testing.T) {
	var out strings.Builder
	if err := mustFind(t, bookOf(crew+"\n\nAnn cannot do South\n== Reps\nRep | Q1 | Q2\nJo | 4 | 9\nAl | 8 | 3"), Options{}).Explain(&out); err != nil {
		t.Fatal(err)
	}
	text := strings.Join(strings.Fields(out.String()), " ")
	for _, want := range []string{
		`Sheet "Sheet1" Table B2:D4: check As a grid of costs, costs B2:D4: 7 +4 grid B2 ` + evidence.Grid.Reason.With(),
		"+2 measure-title A1", "Warning note-unread: A6",
		`Sheet "Reps", skipped: B2:C3 looks like figures over time`, "Table B2:C3: no problem As figures over time, no problem: 6 +5 periods B1",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in\n%s", want, &out)
		}
	}
}

var ordinaryPictures = []struct{ name, picture string }{
	{"recipe table no model", `
== Sheet1
		Juoma | Mehu | Vesi | Hinta | | Kpl | Tulo
		Pieni | 1 | 2 | 30 | | 40 | =D2*F2→1200
		Iso | 2 | 3 | 55 | | 0 | =D3*F3→0
		Vahva | 3 | 1 | 70 | | 20 | =D4*F4→1400
		Laimea | 1 | 5 | 35 | | 0 | =D5*F5→0
		| | | | | | =SUM(G2:G5)→2600
		Varasto | 100 | 100
		Menekki | =SUMPRODUCT(B2:B5,F2:F5)→100 | =SUMPRODUCT(C2:C5,F2:F5)→100
== Sheet2
		Boats/Weeks | W1 | W2 | W3
		Skiff | 900 | 950 | 870
		Punt | 400 | 380 | 460
		Yawl | 2100 | 2300 | 2250`},
	{"coordinates as costs", `
== Sheet1
		地点 | 横坐标 | 纵坐标
		P | -310 | 42.5
		Q | 120 | -77
		R | 15.5 | 260
		S | -88 | -140
		T | 205 | 31
		U | 64 | 98`},
	{"budget by month", `
== Budget
		Office budget
		Item | Jan | Feb | Mar | Apr | Total
		Rent | 900 | 900 | 900 | 900 | 3600
		Power | 210 | 190 | 160 | 120 | 680
		Travel | 340 | 120 | 560 | 410 | 1430
		Post | 45 | 60 | 38 | 52 | 195`},
	{"sales by quarter", `
== Sheet1
		Rep | Q1 | Q2 | Q3 | Q4
		Ann | 1200 | 1500 | 900 | 1700
		Bob | 800 | 1100 | 1300 | 950
		Cy | 1400 | 700 | 1250 | 1600
		Dee | 1000 | 1050 | 990 | 1200
		Eve | 600 | 900 | 1500 | 1300`},
	{"timesheet", `
== Timesheet
		Name | Mon | Tue | Wed | Thu | Fri
		Ann | 8 | 7.5 | 8 | 8 | 6
		Bob | 7 | 8 | 8 | 4 | 8
		Cy | 8 | 8 | 0 | 8 | 7.5`},
	{"record list", `
== Staff
		Name | Floor | Extension | Age
		Ann | 1 | 2701 | 34
		Bob | 2 | 2712 | 45
		Cy | 3 | 2723 | 29
		Dee | 1 | 2734 | 51
		Eve | 2 | 2745 | 38
		Fay | 3 | 2756 | 42
		Gus | 1 | 2767 | 26
		Hal | 2 | 2778 | 60`},
	{"order log", `
== Orders
		Region | Rep | Cost
		East | Jones | 19.5
		West | Kim | 12
		East | Jones | 8.9
		North | Kim | 30
		West | Gill | 4.5
		East | Gill | 7`},
	{"a mileage chart", "\nMiles | Bath | Ely | Rye | Wick\nBath | 0 | 5 | 8 | 4\nEly | 5 | 0 | 3 | 9\nRye | 8 | 3 | 0 | 2\nWick | 4 | 9 | 2 | 0"},
	{"years down the side", "\nYear | Wheat | Rye\n2021 | 31 | 12\n2022 | 28 | 14\n2023 | 35 | 11"},
	{"a daily log", "\nDay | Till 1 | Till 2\ndate:46000 | 31 | 12\ndate:46001 | 28 | 14\ndate:46002 | 35 | 11"},
	{"hours without a title", "\n| Mon | Tue | Wed | Thu\nJo | 8 | 7.5 | 8 | 8\nAl | 7 | 8 | 8 | 4\nEd | 8 | 8 | 0 | 8"},
	{"marks by subject", "\nPupil | Maths | English | Science\nJo | 61 | 70 | 55\nAl | 82 | 64 | 71\nEd | 45 | 58 | 66\nMo | 77 | 49 | 80"},
	{"a cross-table with totals", "\nRegion | Tea | Jam | Oil | Total\nCoast | 31 | 12 | 20 | 63\nHills | 28 | 14 | 9 | 51\nTotal | 59 | 26 | 29 | 114"},
	{"shares", "\n| Yes | No | Unsure\nMen | 0.5 | 0.3 | 0.2\nWomen | 0.4 | 0.45 | 0.15\nAll | 0.45 | 0.4 | 0.15"},
	{"a table of rates", "\nWeight | Near | Far | Abroad\n5 kg | 4 | 6 | 11\n10 kg | 6 | 9 | 17\n20 kg | 9 | 13 | 26\n50 kg | 15 | 22 | 41"},
	{"a running balance", "\n| Open | In | Close\nTill | 10 | 5 | =B2+C2→15\nSafe | =D2→15 | 9 | =B3+C3→24\nBank | =D3→24 | 7 | =B4+C4→31"},
	{"a published table", "\nTable 4.2 Dwellings by tenure\n| Owned | Let | Empty\nTown | 31 | 12 | 20\nCountry | 28 | 14 | 9\nSource: the county"},
	{"counts of first and second choices", "\nSchool | Choice 1 | Choice 2\nEly | 20 | 11\nRye | 14 | 32"},
	{"the data of a product mix", "\n| Buns | Pies | Available\nFlour | 5 | 2 | 300\nSugar | 1 | 3 | 120\nProfit | 14 | 18"},
	{"a column of words", "\nx | y | z\n1 | 3 | a\n2 | 1 | b\n3 | 2 | a\n4 | 3 | b"},
}
