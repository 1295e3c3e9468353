package layout

import (
	"strings"
	"testing"

	"allot/solve"
)

// Lists as people keep them: with titles, gaps, late entries and columns of their own.
func TestUntidyLists(t *testing.T) {
	const (
		pupils = "\nName | Choice 1 | Choice 2\nAbi | Art | Judo\nBen | Art | Golf\nCara | Art | Judo"
		others = "\nName | Choice 1 | Choice 2\nDev | Art | Judo\nEve | Art | Golf"
		clubs  = "\n== Clubs\nClub | At most\nArt | 2\nJudo | 2\nGolf | 2"
		vans   = "\nVan | X | Y\nV1 | 0 | 0\nV2 | 10 | 0"
		sites  = "\n== Sites\nSite | X | Y\nAsh | 3 | 4\nElm | 10 | 7"
		staff  = "\nName | Skills\nAnn | cash\nBob | driving, cash"
		jobs   = "\n== Jobs\nJob | Needs\nVan | driving\nDesk | cash\nYard | cash"
		ranks  = "\nTimestamp | Name | Rank [Art] | Rank [Judo] | Rank [Golf]\ndate:45000 | Abi | 1 | 2 | 3\ndate:45001 | Ben | 1 | 3 | 2\ndate:45002 | Cara | 1 | 2 | 3"
	)
	wideGap := strings.Repeat("\n", 15)
	with := func(picture string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(picture) }
	for _, c := range []struct{ name, want, picture string }{
		{"a title that touches the choices", "4", "\n| Choices | Choices" + pupils + clubs},
		{"a title that touches the coordinates", "12", "\n| Position | Position" + vans + sites},
		{"a title that touches the skills", "2", "\nStaff | As of May" + staff + jobs},
		{"a title that could be a heading", "2", "\nSkills | As of May\n" + staff + jobs},
		{"an empty row under the headings", "4", with(pupils, "\nAbi", "\n\nAbi") + clubs},

		{"choices after a wide gap", "4 stray-records", pupils + wideGap + "Dev | Art | Judo" + clubs},
		{"choices after a title", "4 stray-records", pupils + "\n\nLate responses\nDev | Art | Judo" + clubs},
		{"choices after a total", "4 stray-records", pupils + "\nTotal | 3\nDev | Art | Judo" + clubs},
		{"places after a wide gap", "12 stray-records", vans + wideGap + "V3 | 3 | 4" + sites},
		{"skills after a wide gap", "2 stray-records", staff + wideGap + "Cy | cash" + jobs},
		{"yes and no after a wide gap", "2 stray-records", "\nCan do | Van | Desk | Till\nAnn | no | yes | no\nBob | yes | yes | no" + wideGap + "Cy | no | no | yes"},

		{"two classes", "4 shared-options; 2 shared-options", pupils + "\n== 7B" + others + clubs},
		{"two terms", "4; 4", pupils + "\n== Spring" + pupils + clubs},
		{"two schools", "4; 3", pupils + "\n\nClub | At most\nArt | 2\nJudo | 2\nGolf | 2\n== Hill" + others + "\n\nClub | At most\nArt | 1\nJudo | 1\nGolf | 1"},
		{"preferences by number", "3", "\nName | Pref 1 | Pref 2\nAbi | 1 | 2\nBen | 1 | 3\nCara | 3 | 2\n== Clubs\nNo | Club | Size\n1 | Art | 2\n2 | Judo | 2\n3 | Golf | 2"},
		{"a reserve choice", "4 unused-choices", with(pupils, "Choice 2", "Choice 2 | Reserve choice", "Judo", "Judo | Golf") + clubs},
		{"a choice set apart", "4 unused-choices", with(pupils, "Choice 2", "Choice 2 | | Choice 3", "Judo", "Judo | | Golf") + clubs},
		{"a reason for the choice", "4", with(pupils, "Choice 2", "Choice 2 | Reason for your choice", "Judo", "Judo | I like it") + clubs},
		{"the worst first", "4 unused-choices", "\nName | Rank the clubs from least to most preferred\nAbi | Art;Judo;Golf\nBen | Golf;Art;Judo\nCy | Art;Golf;Judo"},
		{"a form's grid of numbers", "4", "\n== Form Responses 1" + ranks + clubs},
		{"such a grid with the best first", "4", with(ranks, "Rank", "Rank (1 = best, 3 = worst)") + clubs},
		{"such a grid with the worst first", "4 unused-choices", with(ranks, "Rank", "Rank (1 = worst, 3 = best)") + clubs},
		{"two options in one cell", "4 option-spelling", with(pupils, "Abi | Art", "Abi | Art, Golf")},
		{"a limit under an unknown heading", "5 unused-numbers", pupils + with(clubs, "At most", "Intake")},
		{"a limit in a name", "5 numbers-in-names", with(pupils, "Art", "Art (max 2)")},
		{"one address with two names", "4 second-response", "\nEmail | Name | Choice 1 | Choice 2\na@b.test | Abi | Art | Judo\nb@b.test | Ben | Art | Golf\na@b.test | Abigail | Art | Judo" + clubs},
		{"timestamps as text, newest first", "1 second-response", "\nTimestamp | Email | Choice 1 | Choice 2\n2025/09/03 1:00:00 PM GMT+1 | a@b.test | Judo | Art\n2025/09/03 9:00:00 AM GMT+1 | b@b.test | Golf | Art\n2025/09/03 2:00:00 AM GMT+1 | a@b.test | Art | Judo\n== Clubs\nClub | At most\nArt | 0\nJudo | 1\nGolf | 0"},

		{"somebody who has withdrawn", "4 note-unread", with(pupils, "Choice 2", "Choice 2 | Status", "Golf", "Golf | withdrawn") + clubs},
		{"a van that is off the road", "12 note-unread", with(vans, "| Y", "| Y | Available", "V1 | 0 | 0", "V1 | 0 | 0 | no", "10 | 0", "10 | 0 | yes") + sites},
		{"a question of yes or no", "4", with(pupils, "Choice 2", "Choice 2 | Do you take the bus?", "Golf", "Golf | yes", "Judo", "Judo | no") + clubs},
		{"a cost of a change with no plan", "3 current-plan", crewCosts + "\n\nCost of a change | 5"},

		{"stock and orders", "110 amounts-guessed", "\nMill | X | Y | Stock\nNorth | 0 | 0 | 20\n\nShop | X | Y | Orders\nAsh | 3 | 4 | 10\nElm | 6 | 8 | 6"},
		{"orders in two regions", "", "\nShop | Lat | Lon | Orders\nAsh | 3 | 4 | 10\nElm | 6 | 8 | 6\n== West\nShop | Lat | Lon | Orders\nOak | 30 | 41 | 15\nYew | 62 | 80 | 19"},
		{"one list of points", "", vans + "\nV3 | 4 | 7"},
		{"a capacity with no amounts opposite", "15", "\nSchool | X | Y | Capacity\nNorth | 0 | 0 | 2\nSouth | 90 | 90 | 2\n\nPupil | X | Y\nAsh | 3 | 4\nElm | 6 | 8"},
		{"metres and kilometres", "12 mixed-units", with(vans, "X", "X (m)") + with(sites, "X", "X (km)")},
		{"degrees west", "70.655 mixed-units", with(twoTowns, "Longitude", "Longitude (W)") + twoDepots},
		{"an address that was not found", "35.294 no-coordinate", with(twoTowns, "53.745", "0", "-0.337", "0") + with(twoDepots, "\n\t\tGoole | 53.704 | -0.870", "")},

		{"a column for each skill", "7", crewCosts + "\n== Staff\nName | Skill 1 | Skill 2\nAnn | cash\nBob | cash | driving" + jobs},
		{"all skills", "2", with(staff, "driving, cash", "All") + with(jobs, "Desk | cash", "Desk | typing")},
		{"a job for anyone", "2", staff + with(jobs, "cash", "anyone")},
		{"jobs named as skills", "3 note-unread", crewCosts + "\n== Staff\nName | Can do\nAnn | Desk\nBob | Van, Desk"},
		{"an x for can", "7", crewCosts + "\n\nCan do | Van | Desk\nAnn | | x\nBob | x | x"},
		{"an x for cannot", "7", crewCosts + "\n\nCannot do | Van | Desk\nAnn | x |\nBob | |\nCy | x | x"},
		{"an x for available", "2 yes-or-no", "\nAvailability | Van | Desk\nAnn | | x\nBob | x | x"},
		{"ones and zeros", "2", "\nCan do | Van | Desk | Till\nAnn | 1 | 0 | 0\nBob | 1 | 0 | 0\nCy | 1 | 1 | 1"},
		{"ones and zeros beside costs", "7", crewCosts + "\n\nCan do | Van | Desk\nAnn | 0 | 1\nBob | 1 | 1"},
		{"a checklist", "", "\nEmployee | Contract signed | ID checked | Laptop\nAnn | yes | no | yes\nBob | yes | yes | no\nCy | no | yes | no"},
		{"a plan on a sheet about who can", "3", "\n== Available staff" + crewCosts + "\n\n| Van | Desk\nAnn | 0 | 1\nBob | 1 | 0"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := outcomeOf(t, c.picture); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			checkRemedies(t, c.picture)
		})
	}
}

func TestHeadingsAreComparedForUnitsAndGoods(t *testing.T) {
	for _, c := range []struct{ cost, supply, demand, doubt string }{
		{"Cost", "Supply oil", "Demand gas", " mixed-goods"},
		{"Cost", "Supply (tonnes)", "Demand (kg)", " mixed-units"},
		{"Cost", "Weekly supply", "Daily demand", " mixed-units"},
		{"Cost", "Supply ('000 t)", "Demand (t)", " mixed-units"},
		{"Cost per pallet", "Supply (cases)", "Demand", " mixed-units"},
		{"Cost ($000 per t)", "Supply of oil (t)", "Oil demand in tonnes", ""},
		{"Cost", "Supply oil", "Demand", ""},
		{"Cost", "Refinery supply", "Forecast demand", ""},
	} {
		with := strings.NewReplacer("Cost", c.cost, "Supply", c.supply, "Demand", c.demand)
		for total, picture := range map[string]string{
			"340": routeList + "\nPlace | Supply\nAyr | 60\n\nPlace | Demand\nDeal | 20\nEly | 40",
			"160": firstLeg + "Demand | 60 | 40",
		} {
			if got := outcomeOf(t, with.Replace(picture)); got != total+c.doubt {
				t.Errorf("%v: got %q, want %q", c, got, total+c.doubt)
			}
		}
	}
}

func TestUntidyRoutes(t *testing.T) {
	joined := func(heading, joint string) string {
		return strings.NewReplacer("From | To", heading, "Ayr | ", "Ayr"+joint, "\nBude | ", "\nBude"+joint, "\nDeal | ", "\nDeal"+joint).Replace(routeList)
	}
	for _, c := range []struct{ name, want, picture string }{
		{"an arrow", "340", joined("Journey made", " -> ") + balances},
		{"a drawn arrow", "340", joined("Route", "⇒") + balances},
		{"to", "340", joined("Lane", " to ") + balances},
		{"a hyphen", "340 one-way-guessed", joined("Route", "-") + balances},
		{"an arrow both ways", "340 one-way-guessed", joined("Route", " <-> ") + balances},
		{"one name", "Sheet1!A7 should name two places, as the other lines do. Type both, or delete the line.", joined("Route", " -> ") + "Ely | 4\nAyr -> Ely | 9\n" + balances},
		{"nothing to send", "", joined("Route", " -> ")},
		{"pairs", "3", "\nPair | Cost\nAnn -> Van | 1\nAnn -> Desk | 4\nBob -> Van | 3\nBob -> Desk | 2"},
		{"routes as the rows of a grid", "3", "\nRoute | Ann | Bob\nAyr - Bude | 1 | 4\nBude - Deal | 3 | 2"},
		{"routes as one side of a list", "3", "\nRoute | Driver | Cost\nAyr - Bude | Ann | 1\nAyr - Bude | Bob | 4\nBude - Deal | Ann | 3\nBude - Deal | Bob | 2"},
		{"bands", "", "\nAge | Cost\n0 to 5 | 1\n5 to 16 | 4\n16 to 65 | 9"},
		{"a depot's throughput", "370", routeList + balances + "\nDepot | Throughput limit\nBude | 50"},
		{"fixed charges", "340 costs-guessed", strings.Replace(routeList, "Cost", "Fixed cost", 1) + balances},
		{"numbered lanes", "340", "\nLane ID | From | To | Cost\n7 | Ayr | Bude | 3\n12 | Bude | Deal | 2\n31 | Deal | Ely | 1\n" + balances},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := outcomeOf(t, c.picture); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
			checkRemedies(t, c.picture)
		})
	}
}

func TestAPlanOnANetworkIsPriced(t *testing.T) {
	list := func(shipped ...string) string {
		lines := strings.Split(routeList, "\n")
		for k, cell := range append([]string{"Shipped"}, shipped...) {
			lines[k+1] += " | " + cell
		}
		return strings.Join(lines, "\n")
	}
	direct := list("40", "20", "0", "40", "0")
	for _, c := range []struct {
		name, picture string
		total         float64
		flaw          string
	}{
		{"a list", direct + balances, 560, ""},
		{"stock to spare", direct + strings.Replace(balances, "60", "90", 1), 560, ""},
		{"goods from nowhere", list("30", "20", "0", "40", "0") + balances, 530, "Ayr takes in 0 and sends on 50"},
		{"a closed route", strings.Replace(direct, "Deal | 8", "Deal | x", 1) + balances, 400, "It uses the route from Ayr to Deal"},
		{"a limit", direct + balances + "\nRoute limits\nAyr | Bude | 30", 560, "It goes over the limit on the route from Ayr to Bude"},
		{"a depot's capacity", direct + balances + "\nHub | Capacity\nBude | 30", 560, "It sends more through Bude"},
		{"a chain", firstLeg + secondLeg + "\nPlan | Hub A | Hub B\nAyr | 60 | 0\nBude | 0 | 40\n\nPlan | Deal | Ely | Frome\nHub A | 30 | 30 | 0\nHub B | 0 | 15 | 25", 585, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := onlyProblem(t, bookOf(c.picture), Options{})
			if e := p.Existing; e == nil || e.Total.Cmp(solve.NumberOf(c.total)) != 0 || !strings.HasPrefix(e.Flaw, c.flaw) || c.flaw == "" && e.Flaw != "" {
				t.Errorf("got %+v, want %v %q", e, c.total, c.flaw)
			}
		})
	}
	if p := onlyProblem(t, bookOf(solverSheet), Options{}); p.Existing != nil {
		t.Errorf("a plan of zeros was priced: %+v", p.Existing)
	}
}
