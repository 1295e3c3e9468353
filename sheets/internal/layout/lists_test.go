package layout

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"allot/solve"
)

const (
	threeChoosers = `
		Pupil | Choice 1 | Choice 2
		Abi   | Drama    | Chess
		Ben   | Drama    | Judo
		Cara  | Judo     | Drama`
	twoTowns = `
		Shop | Latitude | Longitude
		York | 53.959   | -1.082
		Hull | 53.745   | -0.337`
	twoDepots = `
== Depots
		Depot | Lat    | Long
		Leeds | 53.801 | -1.549
		Goole | 53.704 | -0.870`
	crewCosts = `
		Cost | Van | Desk
		Ann  | 1   | 4
		Bob  | 3   | 2`
	skillLists = `
== People
		Name | Skills
		Ann  | Cash handling
		Bob  | driving, cash handling
== Jobs
		Job  | Skills needed
		Van  | Driving
		Desk | cash handling`
)

// listCases have the total and the codes of the warnings, or else the start of the fault.
var listCases = []struct{ name, want, picture string }{
	{"choices by name", "4", threeChoosers},
	{"choices out of order", "4", "\nPupil | Second choice | First choice\nAbi | Chess | Drama\nBen | Judo | Drama\nCara | Drama | Judo"},
	{"choices with places", "3", threeChoosers + "\n\nClub | Teacher | Room | Places\nChess | Ng | 4 | 1\nDrama | Ito | 9 | 2\nJudo | Ng | 2 | 1"},
	{"places along a row", "3", threeChoosers + "\n== Clubs\n| Chess | Drama | Judo\nPlaces | 1 | 2 | 1"},
	{"a least size", "4", threeChoosers + "\n== Clubs\nClub | Min size | Max size\nChess | 1 | 30\nDrama | 0 | 30\nJudo | 0 | 30"},
	{"choices by number", "3", "\nPupil | Choice 1 | Choice 2\nAbi | 2 | 1\nBen | 2 | 3\nCara | 3 | 2\n== Clubs\nNo | Club | Size\n1 | Chess | 2\n2 | Drama | 2\n3 | Judo | 3"},
	{"choices in German", "4", "\nName | Erstwunsch | Zweitwunsch\nAbi | Garten | Kochen\nBen | Garten | Theater\nCara | Theater | Garten"},
	{"choices after a gap", "4", strings.Replace(threeChoosers, "\n\t\tCara", "\n\nCara", 1)},
	{"new choices after a gap", "5", threeChoosers + "\n\n\nDev | Golf | Yoga"},
	{"choices that all differ", "2", "\nName | Choice 1 | Choice 2\nAbi | Art | Judo\nBen | Golf | Yoga"},
	{"two questions", "3; 2", `
		Name | Morning 1st choice | Morning 2nd choice | Afternoon 1st choice | Afternoon 2nd choice
		Abi  | Art | Judo | Golf | Yoga
		Ben  | Art | Judo | Yoga | Golf`},
	{"a Google Forms grid", "4", `
		Timestamp    | Name | Rank [Chess] | Rank [Drama] | Rank [Judo]
		date:45000.1 | Abi  | 2nd choice   | 1st choice   |
		date:45000.2 | Ben  | Not for me   | 1st choice   | 2nd choice
		date:45000.3 | Cara |              | 2nd choice   | 1st choice`},
	{"a Microsoft Forms ranking", "4", `
		ID | Start time   | Completion time | Email     | Name | Rank the clubs
		1  | date:45000.1 | date:45000.2    | a@b.test  | Abi  | Drama;Chess;Judo;
		2  | date:45000.3 | date:45000.4    | bb@b.test | Ben  | Drama;Judo;Chess;
		3  | date:45000.5 | date:45000.6    | c@b.test  | Cara | Judo;Drama;Chess;`},
	{"a second response", "3 second-response", threeChoosers + "\nabi | Chess | Drama"},
	{"a second response, sorted above the first", "3 second-response", `
		Timestamp  | Email     | Name | Choice 1 | Choice 2
		date:45009 | a@b.test  | Abi  | Chess    | Drama
		date:45001 | a@b.test  | Abi  | Drama    | Chess
		date:45002 | bb@b.test | Ben  | Drama    | Judo
		date:45003 | c@b.test  | Cara | Judo     | Drama`},
	{"two people of one name", "3", "\nEmail | Name | Choice 1 | Choice 2\na@b.test | Abi | Art | Judo\naa@b.test | Abi | Art | Judo"},
	{"a spelling variant", "5 option-spelling", threeChoosers + "\nDev | Dramma | Judo"},
	{"a misspelt option", "4 option-spelling", threeChoosers + "\nDev | Dramma | Judo\n\nClub | Places\nChess | 1\nDrama | 3\nJudo | 1"},
	{"an unknown option", `Sheet1!B5 says "Fencing"`, threeChoosers + "\nDev | Fencing | Judo\n\nClub | Places\nChess | 1\nDrama | 3\nJudo | 1"},
	{"an error among choices", "Sheet1!C5", threeChoosers + "\nDev | Judo | #N/A"},
	{"a priority beside choices", "3 unused-numbers", "\nPupil | Priority | Choice 1 | Choice 2\nAbi | 5 | Art | Judo\nBen | 1 | Art | Judo"},
	{"a fixed choice", "6", threeChoosers + "\n\nFixed pairs\nCara | Drama"},
	{"too few places", "3", threeChoosers + "\nDev | Drama | Judo\n\nServe | most\n== Clubs\nClub | Places\nChess | 0\nDrama | 2\nJudo | 1\nGolf | 5"},
	{"a name that is a word for totals", "4", strings.Replace(threeChoosers, "Ben", "Slack", 1)},
	{"such a name last", "4", strings.Replace(threeChoosers, "Cara", "Slack", 1)},
	{"such a name among places", "70.655", strings.Replace(twoTowns, "York", "Slack", 1) + twoDepots},
	{"totals under the options", "3", threeChoosers + "\n\nClub | Places\nChess | 1\nDrama | 2\nJudo | 1\nTotal | 4"},
	{"a sum under the options", "3", threeChoosers + "\n\nClub | Places\nChess | 1\nDrama | 2\nJudo | 1\nSum | 4"},
	{"such a name last among places", "70.655", strings.Replace(twoTowns, "Hull", "Slack", 1) + twoDepots},
	{"a note under the choices", "4 note-unread", threeChoosers + "\nMax 2 pupils per club"},
	{"two lists that touch", "The list of options at Sheet1!D1", "\nName | Choice 1 | Choice 2 | Club | At most\nAbi | Art | Judo | Art | 2\nBen | Art | Judo | Judo | 2"},
	{"ticked boxes", "", "\nName | Your choice of days\nAbi | Mon;Tue;\nBen | Tue;Wed;\nCara | Mon;Wed;"},
	{"a quiz", "", "\nQuestion | Option 1 | Option 2\nCapital of Peru | Lima | Quito\nLargest sea | Coral | Red\nOldest tree | Yew | Oak"},
	{"counts of choices", "", "\nSchool | 1st choice | 2nd choice\nNorth | 120 | 85\nSouth | 64 | 91\nEast | 77 | 40"},
	{"an anonymous survey", "", "\nID | First choice | Second choice\n1 | Tea | Milk\n2 | Milk | Tea\n3 | Tea | Milk"},

	// Leeds to York is 35.294 km, and Goole to Hull 35.361.
	{"latitude and longitude", "70.655", twoTowns + twoDepots},
	{"straight lines", "15", "\nDepot | X | Y | At most\nNorth | 0 | 0 | 2\nSouth | 90 | 90 | 2\n\nCustomer | X | Y\nAsh | 3 | 4\nElm | 6 | 8"},
	{"amounts at places", "110", "\nShop | x (km) | y (km) | Demand\nAsh | 3 | 4 | 10\nElm | 6 | 8 | 6\n\nMill | x (km) | y (km) | Supply\nNorth | 0 | 0 | 20"},
	{"the farthest", "31.584", twoTowns + twoDepots + "\n\nFarthest | 35.3\nServe | most"},
	{"a latitude of 95", "Sheet1!B2 holds 95", strings.Replace(twoTowns, "53.959", "95", 1) + twoDepots},
	{"a point of the compass", "Sheet1!C4 should hold", twoTowns + "\nRipon | 54.1 | 1.5 W" + twoDepots},
	{"one list of places", "", twoTowns},
	{"the same places twice", "", twoTowns + "\n== Later" + twoTowns},
	{"two sets of measurements", "", "\nSample | Lat | Lon | Depth\na | 1 | 2 | 5\nb | 3 | 1 | 7\n== Next\nSample | Lat | Lon | Depth\nc | 1 | 2 | 5\nd | 3 | 1 | 7"},

	{"skills", "2", skillLists},
	{"a need that nobody meets", "1", strings.Replace(skillLists, "Van  | Driving", "Van | Driving, welding", 1)},
	{"a misspelt skill", "1 skill-spelling", strings.Replace(skillLists, "Van  | Driving", "Van | Drivng", 1)},
	{"skills beside costs", "7", crewCosts + skillLists},
	{"somebody without skills", `The list of who can do what, at People!B2, must name "Cy"`, crewCosts + "\nCy | 1 | 1" + skillLists},
	{"yes and no", "2", "\nCan do | Van | Desk | Till\nAnn | no | yes | no\nBob | yes | yes | no\nCy | no | yes | no"},
	{"yes and no with limits", "3", "\nCan do | Van | Desk\nAnn | yes | yes\nBob | no | yes\nCy | no | yes\nNeeded | 1 | 2"},
	{"yes and no without a title", "2 may-be-no-problem", "\n| Van | Desk\nAnn | no | yes\nBob | yes | yes"},
	{"yes and no beside costs", "7", crewCosts + "\n\n| Van | Desk\nAnn | no | yes\nBob | yes | yes"},
	{"yes and no, turned", "7", crewCosts + "\n== Trained\n| Bob | Ann\nVan | TRUE | FALSE\nDesk | TRUE | TRUE"},
	{"yes for a conflict", "7 yes-or-no", crewCosts + "\n\nConflict of interest | Van | Desk\nAnn | yes | no\nBob | no | no"},
	{"neither yes nor no", `Sheet1!C4 holds "maybe"`, "\nCan do | Van | Desk\nAnn | no | yes\nBob | yes | yes\nCy | no | maybe"},
	{"ticks that are a plan", "3", crewCosts + "\n\n| Van | Desk\nAnn | | ✓\nBob | ✓ |"},
	{"a register", "", "\nAttendance | Mon | Tue\nAnn | yes | no\nBob | yes | yes"},
	{"a list of members", "", "\nName | Town | Paid | Voted\nAnn | Ely | yes | no\nBob | Rye | yes | yes"},

	{"a current plan", "7", crewCosts + "\n\nCost of a change | 2.5\n\nCurrent plan\nAnn | Desk\nBob | Van"},
	{"a cheap change", "3", crewCosts + "\n\nCost of a change | 1.5\n\nCurrent plan\nAnn | Desk\nBob | Van"},
	{"somebody who has left", "3 current-plan", crewCosts + "\n\nCurrent plan\nAnn | Desk\nZoe | Van"},
	{"a plan of zeros and ones", "3", crewCosts + "\n\nCurrent plan\n| Van | Desk\nAnn | 0 | 1\nBob | 1 | 0"},
}

// outcomeOf gives each problem's total and the codes of its warnings, or its fault.
func outcomeOf(t *testing.T, picture string) string {
	t.Helper()
	var outcomes []string
	for _, p := range mustFind(t, bookOf(picture), Options{}).Problems {
		if checkSentences(t, p); p.Fault != nil {
			return p.Fault.Message
		}
		words := []string{"no plan"}
		if result, err := solve.Solve(t.Context(), &p.Model, solve.Options{}); err == nil {
			words[0] = result.Best.Total.String()
		} else if _, infeasible := errors.AsType[*solve.InfeasibleError](err); !infeasible {
			t.Fatal(err)
		}
		for _, d := range p.Diagnostics {
			words = append(words, string(d.Code))
		}
		outcomes = append(outcomes, strings.Join(words, " "))
	}
	return strings.Join(outcomes, "; ")
}

func TestProblemsFromLists(t *testing.T) {
	for _, c := range listCases {
		t.Run(c.name, func(t *testing.T) {
			if got := outcomeOf(t, c.picture); got != c.want && (!strings.Contains(c.want, "!") || !strings.HasPrefix(got, c.want)) {
				t.Errorf("got %q, want %q", got, c.want)
			}
			checkRemedies(t, c.picture)
		})
	}
}

// bestByTrial returns the most people who can each be given an option within its
// places, and the least total of doing so. A NaN forbids the pair.
func bestByTrial(costs [][]float64, places []int) (served int, total float64) {
	if len(costs) == 0 {
		return 0, 0
	}
	served, total = bestByTrial(costs[1:], places)
	for j, cost := range costs[0] {
		if math.IsNaN(cost) || places[j] == 0 {
			continue
		}
		places[j]--
		if n, rest := bestByTrial(costs[1:], places); n+1 > served || n+1 == served && cost+rest < total {
			served, total = n+1, cost+rest
		}
		places[j]++
	}
	return served, total
}

// randomList draws one side's records, and returns their costs against four options
// whose own records are given.
type randomList func(r *rand.Rand, people []string) (headings string, records []string, options [5]string, costs [][]float64)

var optionNames = []string{"Chess", "Drama", "Judo", "Pottery"}

func randomChoices(r *rand.Rand, people []string) (headings string, records []string, options [5]string, costs [][]float64) {
	form := r.IntN(3)
	headings = []string{"1st choice | 2nd choice | 3rd choice", "Rank [Chess] | Rank [Drama] | Rank [Judo] | Rank [Pottery]", "Rank the clubs"}[form]
	for i := range people {
		order := r.Perm(len(optionNames))[:3]
		if i < 2 { // which shows that the order is the pupil's own
			order = []int{i, 1 - i, 2}
		}
		ranks, inGrid, names := slices.Repeat([]float64{math.NaN()}, len(optionNames)), make([]string, len(optionNames)), make([]string, len(order))
		for k, j := range order {
			ranks[j], inGrid[j], names[k] = float64(k+1), []string{"1st", "2nd", "3rd"}[k]+" choice", optionNames[j]
		}
		costs = append(costs, ranks)
		records = append(records, []string{strings.Join(names, " | "), strings.Join(inGrid, " | "), strings.Join(names, ";")}[form])
	}
	return headings, records, [5]string{"Day", "Mon", "Mon", "Tue", "Fri"}, costs
}

func randomPlaces(r *rand.Rand, people []string) (headings string, records []string, options [5]string, costs [][]float64) {
	var at [4][2]int
	for j := range at {
		at[j] = [2]int{r.IntN(50), r.IntN(50) - 25}
		options[0], options[1+j] = "X | Y", fmt.Sprintf("%d | %d", at[j][0], at[j][1])
	}
	for range people {
		x, y := r.IntN(50), r.IntN(50)
		records, costs = append(records, fmt.Sprintf("%d | %d", x, y)), append(costs, nil)
		for _, to := range at {
			length := math.Sqrt(float64((x-to[0])*(x-to[0]) + (y-to[1])*(y-to[1])))
			costs[len(costs)-1] = append(costs[len(costs)-1], math.Round(1000*length)/1000)
		}
	}
	return "X | Y", records, options, costs
}

func randomSkills(r *rand.Rand, people []string) (headings string, records []string, options [5]string, costs [][]float64) {
	spelt := func(set int) string {
		var skills []string
		for k, skill := range []string{"C", "C#", "first aid"} {
			if set>>k&1 == 1 {
				skills = append(skills, skill)
			}
		}
		return strings.Join(skills, ", ")
	}
	needs := [4]int{1, r.IntN(8), r.IntN(8), r.IntN(8)}
	for j, set := range needs {
		options[0], options[1+j] = "Needs", spelt(set)
	}
	for i := range people {
		has := r.IntN(8)
		if i == 0 {
			has |= 1
		}
		records, costs = append(records, spelt(has)), append(costs, nil)
		for _, set := range needs {
			costs[i] = append(costs[i], map[bool]float64{true: 1, false: math.NaN()}[has&set == set])
		}
	}
	return "Skills", records, options, costs
}

func TestListsAgainstExhaustiveSearch(t *testing.T) {
	for seed := range seedCount(600) {
		r := rand.New(rand.NewPCG(seed, 14))
		people := []string{"Abi", "Ben", "Cara", "Dev", "Elin", "Finn"}[:3+r.IntN(4)]
		headings, records, options, costs := []randomList{randomChoices, randomPlaces, randomSkills}[seed%3](r, people)
		picture := "\nServe | most\n\nName | " + headings
		for i, name := range people {
			picture += "\n" + name + " | " + records[i]
		}
		picture += []string{"\n\n", "\n== Options\n"}[r.IntN(2)] + "Club | " + options[0] + " | At most"
		places := make([]int, len(optionNames))
		for j, name := range optionNames {
			places[j] = 1 + r.IntN(3)
			picture += fmt.Sprintf("\n%s | %s | %d", name, options[1+j], places[j])
		}
		_, total := bestByTrial(costs, places)
		if got, want := outcomeOf(t, picture), solve.NumberOf(math.Round(total*1000)/1000).String(); got != want {
			t.Fatalf("got %q, want %q%s", got, want, picture)
		}
	}
}

func TestScrambledLists(t *testing.T) {
	for seed := range seedCount(3000) {
		r := rand.New(rand.NewPCG(seed, 15))
		lines := strings.Split(listCases[r.IntN(len(listCases))].picture, "\n")
		for range 1 + r.IntN(4) {
			if k := 1 + r.IntN(len(lines)-1); !strings.HasPrefix(lines[k], "==") {
				cells := append(strings.Split(lines[k], "|"), "")
				cells[r.IntN(len(cells))] = scrambles[r.IntN(len(scrambles))]
				lines[k] = strings.Join(cells, "|")
			}
		}
		checkFindings(t, strings.Join(lines, "\n"))
	}
}
