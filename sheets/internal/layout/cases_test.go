package layout

import (
	"strings"
	"testing"
)

// TestCases reads small workbooks that are each modelled on a public file or on a
// job that somebody described. Where the sheet asks for more than allot can apply,
// the total is that of the plain reading and a doubt names what was left out.
func TestCases(t *testing.T) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var totals, doubts []string
			for _, p := range mustFind(t, bookOf(c.picture), Options{}).Problems {
				for _, o := range offersOf(p) {
					doubts = append(doubts, string(o.code))
				}
				if p.Fault != nil {
					totals = append(totals, "fault")
				} else {
					totals = append(totals, totalOf(t, p))
				}
			}
			if got, doubted := strings.Join(totals, " "), strings.Join(doubts, " "); got != c.totals || doubted != c.doubts {
				t.Errorf("the totals are %q and the doubts %q, want %q and %q", got, doubted, c.totals, c.doubts)
			}
			checkRemedies(t, c.picture)
		})
	}
}

var cases = []struct{ name, totals, doubts, picture string }{
	{"amounts on edges no words", "340", "line-as-amounts", `
== transport
		0 | 30 | 45 | 25
		40 | 7 | 3 | 9
		25 | 4 | 8 | 6
		35 | 5 | 11 | 2`},
	{"amounts as headings with units", "340", "", `
== Sheet1
		| 30kg | 45kg | 25kg
		40kg | 7€/kg | 3€/kg | 9€/kg
		25kg | 4€/kg | 8€/kg | 6€/kg
		35kg | 5€/kg | 11€/kg | 2€/kg`},
	{"amounts beside plan other language", "340", "", `
== Foglio1
		Tariffe | Deal | Ely | Frome
		Ayr | 7 | 3 | 9
		Bude | 4 | 8 | 6
		Crewe | 5 | 11 | 2


		Spedizioni | Deal | Ely | Frome | Tot | | Scorte
		Ayr | 0 | 40 | 0 | =SUM(B8:D8)→40 | al più | 40
		Bude | 20 | 5 | 0 | =SUM(B9:D9)→25 | al più | 25
		Crewe | 10 | 0 | 25 | =SUM(B10:D10)→35 | al più | 35
		Tot | =SUM(B8:B10)→30 | =SUM(C8:C10)→45 | =SUM(D8:D10)→25
		| pari a | pari a | pari a
		Fabbisogno | 30 | 45 | 25`},
	{"objective one column off", "290", "solver-objective", objectiveOffByOne},
	{"objective one column off with line", "290", "solver-objective", `
== Sheet1
		| Deal | Ely | Frome | Goole | Supply
		Ayr | 7 | 3 | 9 | 6 | 40
		Bude | 4 | 8 | 6 | 5 | 25
		Crewe | 5 | 11 | 2 | 10 | 35
		Demand | 20 | 35 | 25 | 10


		Total cost | =SUMPRODUCT(C2:F4,B11:E13)→1005

		| Deal | Ely | Frome | Goole | Sent
		Ayr | 0 | 35 | 0 | 0 | =SUM(B11:E11)→35
		Bude | 15 | 0 | 0 | 10 | =SUM(B12:E12)→25
		Crewe | 5 | 0 | 25 | 0 | =SUM(B13:E13)→30
		Got | =SUM(B11:B13)→20 | =SUM(C11:C13)→35 | =SUM(D11:D13)→25 | =SUM(E11:E13)→10



		Supplies | F2:F4
		@solver_adj = B11:E13
		@solver_lhs1 = F11:F13
		@solver_lhs2 = B14:E14
		@solver_num = 2
		@solver_opt = B8
		@solver_rel1 = 1
		@solver_rel2 = 2
		@solver_rhs1 = F2:F4
		@solver_rhs2 = B5:E5
		@solver_typ = 2`},
	{"amount headings not known", "6800", "line-as-amounts", `
== Sheet1
		| Deal | Ely | Frome | | Storage
		Ayr | 70 | 30 | 90 | | 80
		Bude | 40 | 80 | 60 | | 50
		Crewe | 50 | 110 | 20 | | 70

		Outptu | 60 | 90 | 50`},
	{"two models side by side", "340 565", "", `
== Sheet1
		Cost by road | Deal | Ely | Frome | | | | | Cost by barge | Deal | Ely | Frome
		Ayr | 7 | 3 | 9 | | | | | Ayr | 6 | 5 | 4
		Bude | 4 | 8 | 6 | | | | | Bude | 9 | 2 | 7
		Crewe | 5 | 11 | 2 | | | | | Crewe | 3 | 8 | 10


		Wharf outlay | Deal | Ely | Frome | | | | | Barge outlay | Deal | Ely | Frome
		Ayr | 20 | 15 | 30 | | | | | Ayr | =J14*J2+B8→20 | =K14*K2+C8→215 | =L14*L2+D8→30
		Bude | 25 | 10 | 35 | | | | | Bude | =J15*J3+B9→205 | =K15*K3+C9→20 | =L15*L3+D9→35
		Crewe | 15 | 40 | 20 | | | | | Crewe | =J16*J4+B10→45 | =K16*K4+C10→40 | =L16*L4+D10→270


		Road plan | Deal | Ely | Frome | Total | Capacity | | | Barge plan | Deal | Ely | Frome | Total | Capacity
		Ayr | 0 | 40 | 0 | =SUM(B14:D14)→40 | 40 | | | Ayr | 0 | 40 | 0 | =SUM(J14:L14)→40 | 40
		Bude | 20 | 5 | 0 | =SUM(B15:D15)→25 | 25 | | | Bude | 20 | 5 | 0 | =SUM(J15:L15)→25 | 25
		Crewe | 10 | 0 | 25 | =SUM(B16:D16)→35 | 35 | | | Crewe | 10 | 0 | 25 | =SUM(J16:L16)→35 | 35
		Total | =SUM(B14:B16)→30 | =SUM(C14:C16)→45 | =SUM(D14:D16)→25 | | | | | Total | =SUM(J14:J16)→30 | =SUM(K14:K16)→45 | =SUM(L14:L16)→25

		Demand | 30 | 45 | 25 | | | | | Demand | 30 | 45 | 25

		| | | | | | | | Bill | =SUM(J8:L10)→880
		@solver_adj = J14:L16
		@solver_lhs1 = M14:M16
		@solver_lhs2 = J17:L17
		@solver_num = 2
		@solver_opt = J21
		@solver_rel1 = 1
		@solver_rel2 = 3
		@solver_rhs1 = N14:N16
		@solver_rhs2 = J19:L19
		@solver_typ = 2`},
	{"reduced costs below", "64", "", `
== Sheet1
		| Paint | Plumb | Wire | Tile
		Ivo | 19 | 27 | 14 | 33
		Jun | 25 | 16 | 31 | 22
		Kit | 18 | 29 | 26 | 12
		Lou | 34 | 21 | 17 | 28


		| Paint | Plumb | Wire | Tile
		Ivo | =B2-$F9-B$13→0 | =C2-$F9-C$13→11 | =D2-$F9-D$13→0 | =E2-$F9-E$13→17 | 16
		Jun | =B3-$F10-B$13→6 | =C3-$F10-C$13→0 | =D3-$F10-D$13→17 | =E3-$F10-E$13→6 | 16
		Kit | =B4-$F11-B$13→3 | =C4-$F11-C$13→17 | =D4-$F11-D$13→16 | =E4-$F11-E$13→0 | 12
		Lou | =B5-$F12-B$13→12 | =C5-$F12-C$13→2 | =D5-$F12-D$13→0 | =E5-$F12-E$13→9 | 19
		| 3 | 0 | -2 | 0 | =SUM(F9:F12,B13:E13)→64`},
	{"helper columns after gap", "64", "", `
== Sheet1
		| Paint | Plumb | Wire | Tile | | Pick | | Sum
		Ivo | 19 | 27 | 14 | 33 | | 1 | =INDEX(B2:E2,G2)→19 | =SUM(H2:H5)→64
		Jun | 25 | 16 | 31 | 22 | | 2 | =INDEX(B3:E3,G3)→16
		Kit | 18 | 29 | 26 | 12 | | 4 | =INDEX(B4:E4,G4)→12
		Lou | 34 | 21 | 17 | 28 | | 3 | =INDEX(B5:E5,G5)→17
		| | | | | 1 | =COUNTIF(G2:G5,F6)→1
		| | | | | 2 | =COUNTIF(G2:G5,F7)→1
		| | | | | 3 | =COUNTIF(G2:G5,F8)→1
		| | | | | 4 | =COUNTIF(G2:G5,F9)→1`},
	{"source table above flat model", "2900", "", `
== Sheet1
		Ward | Distance to Deal | Distance to Ely | Distance to Frome | Number of pupils
		P | 7 | 3 | 9 | 400
		Q | 4 | 8 | 6 | 250
		R | 5 | 11 | 2 | 350



		| PX | PY | PZ | QX | QY | QZ | RX | RY | RZ
		| 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0 | 0
		| 7 | 3 | 9 | 4 | 8 | 6 | 5 | 11 | 2

		Miles | =SUMPRODUCT(B9:J9,B10:J10)→0

		School X | 1 | | | 1 | | | 1 | | | =SUMPRODUCT(B9:J9,B14:J14)→0 | <= | 450
		School Y | | 1 | | | 1 | | | 1 | | =SUMPRODUCT(B9:J9,B15:J15)→0 | <= | 450
		School Z | | | 1 | | | 1 | | | 1 | =SUMPRODUCT(B9:J9,B16:J16)→0 | <= | 450
		P | 1 | 1 | 1 | | | | | | | =SUMPRODUCT(B9:J9,B17:J17)→0 | = | 400
		Q | | | | 1 | 1 | 1 | | | | =SUMPRODUCT(B9:J9,B18:J18)→0 | = | 250
		R | | | | | | | 1 | 1 | 1 | =SUMPRODUCT(B9:J9,B19:J19)→0 | = | 350
		@solver_adj = B9:J9
		@solver_lhs1 = K14:K16
		@solver_lhs2 = K17:K19
		@solver_num = 2
		@solver_opt = B12
		@solver_rel1 = 1
		@solver_rel2 = 2
		@solver_rhs1 = M14:M16
		@solver_rhs2 = M17:M19
		@solver_typ = 2`},
	{"vogel steps", "340", "", `
== Sheet1
		Depot | Deal | Ely | Frome | Supply
		Ayr | 7 | 3 | 9 | 40
		Bude | 4 | 8 | 6 | 25
		Crewe | 5 | 11 | 2 | 35
		Demand | 30 | 45 | 25


		Depot | Deal | Ely | Frome | Supply
		Ayr | 7 | 3 | 9 | 40
		Bude | 4 | 8 | 6 | 25
		Crewe | 5 | 11 | 2 | 10
		| | | 25
		Demand | 30 | 45 | 0


		Depot | Deal | Ely | Frome | Supply
		Ayr | 7 | 3 | 9 | 0
		| | 40
		Bude | 4 | 8 | 6 | 25
		Crewe | 5 | 11 | 2 | 10
		| | | 25
		Demand | 30 | 5 | 0`},
	{"survey export", "3", "most-get-nothing", surveyExport},
	{"many tasks few people", "8", "most-get-nothing", manyTasks},
	{"multi product sheets", "9", "unused-numbers", `
== Depot stock
		| Salt | Grit
		Ayr | 40 | 10
		Bude | 25 | 30
		Crewe | 35 | 20
== Town demand
		| Deal | Ely | Frome
		Salt | 30 | 45 | 25
		Grit | 15 | 20 | 25
== Freight costs
		| Deal | Ely | Frome
		Ayr | 7 | 3 | 9
		Bude | 4 | 8 | 6
		Crewe | 5 | 11 | 2`},
	{"problem beside budget and log", "5", "", `
== Crews
		Cost | North | South | East
		Ann | 4 | 1 | 3
		Bob | 2 | 0 | 5
		Cy | 3 | 2 | 2
== Budget
		Office budget
		Item | Jan | Feb | Mar | Apr | Total
		Rent | 900 | 900 | 900 | 900 | 3600
		Power | 210 | 190 | 160 | 120 | 680
		Travel | 340 | 120 | 560 | 410 | 1430
		Post | 45 | 60 | 38 | 52 | 195
== Orders
		Region | Rep | Cost
		East | Jones | 19.5
		West | Kim | 12
		East | Jones | 8.9
		North | Kim | 30
		West | Gill | 4.5
		East | Gill | 7`},
	{"rates used by the cost formulas", "80", "", `
== Costs
		Cost | North | South | East
		Ann | =5*Rates!$B$2→50 | =2*Rates!$B$2→20 | =4*Rates!$B$2→40
		Bob | =3*Rates!$B$3→30 | =1*Rates!$B$3→10 | =6*Rates!$B$3→60
		Cy | =4*Rates!$B$4→40 | =3*Rates!$B$4→30 | =3*Rates!$B$4→30
== Rates
		Name | Rate
		Ann | 10
		Bob | 10
		Cy | 10`},
	{"routes for two weeks", "fault", "fault", `
== Plan
		Week | From | To | Cost
		Week 1 | Ann | North | 4
		Week 1 | Ann | South | 1
		Week 1 | Ann | East | 3
		Week 1 | Bob | North | 2
		Week 1 | Bob | South | 0
		Week 1 | Bob | East | 5
		Week 1 | Cy | North | 3
		Week 1 | Cy | South | 2
		Week 1 | Cy | East | 2
		Week 2 | Ann | North | 5
		Week 2 | Ann | South | 8
		Week 2 | Ann | East | 6
		Week 2 | Bob | North | 7
		Week 2 | Bob | South | 9
		Week 2 | Bob | East | 4
		Week 2 | Cy | North | 6
		Week 2 | Cy | South | 7
		Week 2 | Cy | East | 7`},
	{"unrelated problem added", "95 20", "amounts-in-order amounts-in-order", `
== Costs
		Cost | North | South
		Hull | 4 | 1
		York | 2 | 3
== Amounts
		Supply
		30
		10

		Demand
		25
		15
== P1
		Cost | Audit1x | Tax1x | Pay1x
		Ann1x | 17 | 12 | 7
		Bob1x | 10 | 4 | 14
		Cy1x | 28 | 3 | 4`},
	{"forbidden pairs in spanish", "8", "", `
== Hoja
		Costo | Norte | Sur | Este
		Ana | 1 | 6 | 5
		Luis | 5 | 1 | 7
		Eva | 2 | 8 | 1

		Pares prohibidos
		Ana | Norte`},
	{"least and greatest class size", "57", "", `
== Ratings
		Student | Pottery | Robotics | Drama | Chess
		Abi | 2 | 5 | 3 | 3
		Ben | 5 | 3 | 1 | 1
		Cara | 3 | 4 | 1 | 1
		Dev | 2 | 2 | 2 | 1
		Elin | 5 | 2 | 1 | 3
		Finn | 4 | 2 | 1 | 3
		Gita | 4 | 5 | 1 | 1
		Hugo | 5 | 5 | 2 | 3
		Ines | 5 | 2 | 2 | 1
		Jon | 4 | 3 | 3 | 3
		Kemi | 5 | 5 | 1 | 1
		Lars | 5 | 1 | 4 | 1
		Mira | 5 | 5 | 3 | 3
		Nico | 5 | 5 | 1 | 3
		Min size | 3 | 3 | 3 | 3
		Max size | 5 | 5 | 5 | 5`},
	{"reviews needed and max papers", "6.54", "", `
== Scores
		Paper | Reviewer | Affinity score
		Paper 14 | Abi | 0.84
		Paper 14 | Ben | 0.13
		Paper 14 | Cara | 0.58
		Paper 14 | Dev | 0.51
		Paper 14 | Finn | 0.93
		Paper 27 | Abi | 0.95
		Paper 27 | Ben | 0.72
		Paper 27 | Cara | 0.28
		Paper 27 | Dev | 0.29
		Paper 27 | Elin | 0.88
		Paper 27 | Finn | 0.67
		Paper 31 | Abi | 0.68
		Paper 31 | Ben | 0.38
		Paper 31 | Dev | 0.89
		Paper 31 | Elin | 0.63
		Paper 31 | Finn | 0.81
		Paper 48 | Abi | 0.44
		Paper 48 | Cara | 0.75
		Paper 48 | Dev | 0.24
		Paper 48 | Elin | 0.73
		Paper 48 | Finn | 0.36
		Paper 52 | Abi | 0.53
		Paper 52 | Ben | 0.32
		Paper 52 | Dev | 0.91
		Paper 52 | Elin | 0.14
		Paper 52 | Finn | 0.54
== Papers
		Paper | Reviews needed
		Paper 14 | 2
		Paper 27 | 1
		Paper 31 | 2
		Paper 48 | 1
		Paper 52 | 2
== Reviewers
		Reviewer | Max papers
		Abi | 2
		Ben | 1
		Cara | 2
		Dev | 2
		Elin | 1
		Finn | 2`},
	{"limits typed as notes", "106.94", "note-unread note-unread", limitsAsNotes},
	{"one means keen", "7 7", "same-names same-names", `
== Hires
		Hires' scores (1 = very keen, 3 = not interested)
		Hire | Audit | Legal | Sales | Ops | IT | HR
		Abi | 2 | 1 | 2 | 3 | 1 | 3
		Ben | 3 | 2 | 2 | 2 | 1 | 2
		Cara | 1 | 2 | 2 | 1 | 2 | 2
		Dev | 2 | 2 | 1 | 3 | 2 | 3
		Elin | 2 | 2 | 2 | 3 | 2 | 1
		Finn | 3 | 1 | 2 | 2 | 2 | 2
== Managers
		Managers' scores (1 = very keen, 3 = not interested)
		Hire | Audit | Legal | Sales | Ops | IT | HR
		Abi | 2 | 2 | 1 | 2 | 1 | 1
		Ben | 1 | 2 | 2 | 2 | 2 | 2
		Cara | 3 | 2 | 1 | 2 | 3 | 2
		Dev | 2 | 3 | 1 | 2 | 1 | 3
		Elin | 2 | 1 | 3 | 3 | 1 | 2
		Finn | 2 | 1 | 3 | 2 | 1 | 1`},
	{"minus one means cannot", "4200", "time-as-amount marker", `
== Cycle times
		Machine | Part A | Part B | Part C | Part D | Part E | Part F | Part G | Available minutes
		M1 | -1 | -1 | 23 | 8 | 8 | 20 | -1 | 900
		M2 | 20 | 23 | 13 | 24 | -1 | 10 | -1 | 900
		M3 | 17 | 9 | 17 | 19 | -1 | -1 | 15 | 1600
		M4 | 21 | 8 | 12 | -1 | 5 | 20 | -1 | 1400
		Demand | 30 | 50 | 90 | 70 | 60 | 30 | 70`},
	{"cost is fee plus rate times distance", "2560", "", `
== Sheet1
		Distance | Deal | Ely | Frome | Supply
		Ayr | 70 | 30 | 90 | 40
		Bude | 40 | 80 | 60 | 25
		Crewe | 50 | 110 | 20 | 35
		Demand | 30 | 45 | 25

		Fee | 12
		Rate | 0.4

		Loads | Deal | Ely | Frome | Total
		Ayr | 0 | 40 | 0 | =SUM(B11:D11)→40
		Bude | 20 | 5 | 0 | =SUM(B12:D12)→25
		Crewe | 10 | 0 | 25 | =SUM(B13:D13)→35
		Total | =SUM(B11:B13)→30 | =SUM(C11:C13)→45 | =SUM(D11:D13)→25

		Spend | Deal | Ely | Frome
		Ayr | =B11*$B$7+B11*$B$8*B2→0 | =C11*$B$7+C11*$B$8*C2→960 | =D11*$B$7+D11*$B$8*D2→0
		Bude | =B12*$B$7+B12*$B$8*B3→560 | =C12*$B$7+C12*$B$8*C3→220 | =D12*$B$7+D12*$B$8*D3→0
		Crewe | =B13*$B$7+B13*$B$8*B4→320 | =C13*$B$7+C13*$B$8*C4→0 | =D13*$B$7+D13*$B$8*D4→500

		Bill | =SUM(B17:D19)→2640
		@solver_adj = B11:D13
		@solver_lhs1 = E11:E13
		@solver_lhs2 = B14:D14
		@solver_num = 2
		@solver_opt = B21
		@solver_rel1 = 2
		@solver_rel2 = 2
		@solver_rhs1 = E2:E4
		@solver_rhs2 = B5:D5
		@solver_typ = 2`},
	{"fixed charge column", "665", "", `
== Sites
		Site | Opening cost | Capacity
		Ayr | 150 | 70
		Bude | 220 | 60
		Crewe | 180 | 80
== Towns
		Town | Demand
		Deal | 30
		Ely | 45
		Frome | 25
== Freight cost
		| Deal | Ely | Frome
		Ayr | 7 | 3 | 9
		Bude | 4 | 8 | 6
		Crewe | 5 | 11 | 2`},
	{"route minimum", "405", "", `
== Sheet1
		Cost | Deal | Ely | Frome | Supply
		Ayr | 7 | 3 | 9 | 40
		Bude | 4 | 8 | 6 | 25
		Crewe | 5 | 11 | 2 | 35
		Demand | 30 | 45 | 25


		| Deal | Ely | Frome | Sent
		Ayr | 0 | 40 | 0 | =SUM(B9:D9)→40
		Bude | 20 | 5 | 0 | =SUM(B10:D10)→25
		Crewe | 10 | 0 | 25 | =SUM(B11:D11)→35
		Got | =SUM(B9:B11)→30 | =SUM(C9:C11)→45 | =SUM(D9:D11)→25

		Total cost | =SUMPRODUCT(B2:D4,B9:D11)→340
		@solver_adj = B9:D11
		@solver_lhs1 = E9:E11
		@solver_lhs2 = B12:D12
		@solver_lhs3 = D9
		@solver_neg = 1
		@solver_num = 3
		@solver_opt = B14
		@solver_rel1 = 1
		@solver_rel2 = 3
		@solver_rel3 = 3
		@solver_rhs1 = E2:E4
		@solver_rhs2 = B5:D5
		@solver_rhs3 = 5
		@solver_typ = 2`},
	{"labs that overlap", "29", "", `
== Labs
		Suitability score (5 = best)
		| Mon 9-11 | Mon 10-12 | Mon 13-15 | Tue 9-11 | Tue 9-11 | Tue 10-12 | Tue 14-16
		TA | Lab 1 | Lab 2 | Lab 3 | Lab 4 | Lab 5 | Lab 6 | Lab 7 | Min labs | Max labs
		Abi | x | 4 | x | 1 | 4 | 3 | 2 | 1 | 2
		Ben | 2 | x | 2 | 1 | 3 | 2 | 5 | 1 | 2
		Cara | 5 | 1 | 5 | 4 | 2 | x | 5 | 1 | 2
		Dev | 5 | 4 | 3 | 4 | 2 | 1 | 4 | 1 | 2

		A TA's labs must not overlap`},
	{"stores with fixed costs", "560", "read-as-minimums", `
== Transport cost
		Customer | Hull | York | Leeds | Derby
		Customer 1 | 13 | 70 | 81 | 21
		Customer 2 | 76 | 79 | 10 | 56
		Customer 3 | 28 | 78 | 35 | 68
		Customer 4 | 66 | 47 | 83 | 66
		Customer 5 | 33 | 17 | 31 | 19
		Customer 6 | 20 | 19 | 68 | 17
		Customer 7 | 34 | 88 | 45 | 17
		Customer 8 | 34 | 70 | 38 | 90
		Customer 9 | 59 | 11 | 14 | 15
		Customer 10 | 67 | 75 | 15 | 82
		Customer 11 | 33 | 68 | 90 | 25
		Customer 12 | 45 | 66 | 53 | 78
		Fixed cost | 120 | 90 | 150 | 80
		Minimum sales | 4 | 4 | 2 | 2`},
	{"partners stay together", "35", "", `
== Ratings
		Student | Topic A | Topic B | Topic C | Topic D | Topic E | Topic F | Partner
		Abi | 1 | 1 | 3 | 3 | 3 | 4 | Ben
		Ben | 2 | 3 | 3 | 2 | 5 | 4 | Abi
		Cara | 5 | 5 | 3 | 4 | 4 | 4 | Dev
		Dev | 2 | 1 | 3 | 2 | 2 | 3 | Cara
		Elin | 1 | 4 | 5 | 3 | 5 | 5 | Finn
		Finn | 4 | 4 | 4 | 4 | 3 | 3 | Elin
		Gita | 1 | 2 | 4 | 3 | 2 | 3
		Hugo | 4 | 1 | 3 | 2 | 3 | 5
		Ines | 4 | 2 | 3 | 1 | 5 | 3
		Places | 2 | 2 | 2 | 2 | 2 | 2`},
	{"flat delivery fees", "24.92", "read-as-opening", `
== Order
		Product | Acorn | Birch | Cedar | Quantity
		Tape | 0.88 | 1.38 | - | 3
		Glue | - | 0.5 | 1.14 | 7
		Twine | 0.63 | 1.22 | 0.5 | 2
		Labels | 0.52 | 0.78 | 0.92 | 8
		Boxes | 0.84 | 1.17 | 0.65 | 4
		Delivery | 4.25 | 5.75 | 4.95`},
	{"supervisor quotas", "8", "", `
== Ranks
		Student | P1 | P2 | P3 | P4 | P5 | P6 | P7 | P8 | P9
		Abi | 2 | | | 3 | 1 | | | | 4
		Ben | 4 | 1 | 2 | | | 3
		Cara | 4 | 1 | | | | | 3 | 2
		Dev | | | 2 | 4 | 3 | 1
		Elin | 2 | | 4 | 3 | | | 1
		Finn | 2 | | | 1 | | 4 | | 3
== Supervisors
		Project | Supervisor | | Supervisor | Quota
		P1 | Dr Hale | | Dr Hale | 2
		P2 | Dr Hale | | Dr Iqbal | 2
		P3 | Dr Hale | | Dr Joyce | 3
		P4 | Dr Iqbal
		P5 | Dr Iqbal
		P6 | Dr Iqbal
		P7 | Dr Joyce
		P8 | Dr Joyce
		P9 | Dr Joyce`},
}

const objectiveOffByOne = `
== Sheet1
		| Deal | Ely | Frome | Goole | Supply
		Ayr | 7 | 3 | 9 | 6 | 40
		Bude | 4 | 8 | 6 | 5 | 25
		Crewe | 5 | 11 | 2 | 10 | 35
		Demand | 20 | 35 | 25 | 10


		Total cost | =SUMPRODUCT(C2:F4,B11:E13)→1005

		| Deal | Ely | Frome | Goole | Sent
		Ayr | 0 | 35 | 0 | 0 | =SUM(B11:E11)→35
		Bude | 15 | 0 | 0 | 10 | =SUM(B12:E12)→25
		Crewe | 5 | 0 | 25 | 0 | =SUM(B13:E13)→30
		Got | =SUM(B11:B13)→20 | =SUM(C11:C13)→35 | =SUM(D11:D13)→25 | =SUM(E11:E13)→10
		@solver_adj = B11:E13
		@solver_lhs1 = F11:F13
		@solver_lhs2 = B14:E14
		@solver_num = 2
		@solver_opt = B8
		@solver_rel1 = 1
		@solver_rel2 = 2
		@solver_rhs1 = F2:F4
		@solver_rhs2 = B5:E5
		@solver_typ = 2`

const surveyExport = `
== preferences
		Reply ID | Batch ID | Name | Year | Robot | Kiln | Radio
		70031100 | 5521 | Ivo | Final | 1 | 2 | 3
		70032017 | 5561 | Jun | Final | 1 | 3 | 2
		70034768 | 5521 | Kit | Final | 2 | 1 | 3
		70039353 | 5561 | Lou | Final | 1 | 2 | 3
		70045772 | 5521 | Max | Final | 3 | 1 | 2
		70054025 | 5561 | Noa | Final | 2 | 3 | 1`

const manyTasks = `
== Sheet1
		| Ivo | Jun
		T1 | 9 | 6
		T2 | 4 | 8
		T3 | 7 | 7
		T4 | 11 | 5
		T5 | 3 | 10
		T6 | 6 | 9`

const limitsAsNotes = `
== Entries
		8 & under girls, best times
		Swimmer | Back | Breast | Fly | Free
		Abi | | 33.27 | 30.46 | 25.77
		Ben | 29.2 | 33.37 | 26.91 | 25.66
		Cara | 29.87 | 32.64 | 29.7
		Dev | 27.73 | 28.63 | 25.32 | 22.4
		Elin | 31.98 | 30.02 | 26.79 | 24.9
		Finn | 31.7 | 29.69 | 32.01 | 22.4

		3 swimmers per event
		Max 3 events per swimmer`

const twoWeeks = `
		Week | From | To | Cost
		Week 1 | Ann | North | 4
		Week 1 | Ann | South | 1
		Week 1 | Bob | North | 2
		Week 1 | Bob | South | 6
		Week 2 | Ann | North | 5
		Week 2 | Ann | South | 8
		Week 2 | Bob | North | 7
		Week 2 | Bob | South | 9`
