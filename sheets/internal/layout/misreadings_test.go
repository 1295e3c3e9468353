package layout

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// outcomeCase is a workbook with its total and the codes of its warnings, or else the
// start of its fault.
type outcomeCase struct{ name, want, picture string }

func checkOutcomes(t *testing.T, cases []outcomeCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := outcomeOf(t, c.picture); got != c.want && (!strings.Contains(c.want, "!") || !strings.HasPrefix(got, c.want)) {
				t.Errorf("got %q, want %q", got, c.want)
			}
			checkRemedies(t, c.picture)
		})
	}
}

// twoShifts has the given fields. The total is 2 if Ann can do both shifts, and 6 if not.
func twoShifts(headings, first, second string) string {
	return fmt.Sprintf("\nShift | Ann | Bob | %s\nGate | 1 | 5 | %s\nDesk | 1 | 7 | %s\nAt most | 2 | 2", headings, first, second)
}

func TestShiftsThatRunPastMidnight(t *testing.T) {
	checkOutcomes(t, []outcomeCase{
		{"Sunday after Monday", "6 read-as-times", twoShifts("Time", "Mon 05:00-09:00", "Sun 22:00-06:00")},
		{"Sunday before Monday", "6", twoShifts("Time", "Sun 22:00-06:00", "Mon 05:00-09:00")},
		{"Monday starts as Sunday ends", "2", twoShifts("Time", "Mon 06:00-09:00", "Sun 22:00-06:00")},
		{"an end on Monday", "6 read-as-times", twoShifts("Start | End", "Mon 05:00 | Mon 09:00", "Sun 22:00 | Mon 06:00")},
		{"an end on the day before", "Sheet1!E3 ends", twoShifts("Start | End", "Mon 05:00 | Mon 09:00", "Wed 22:00 | Tue 06:00")},
		{"a column of days", "6 read-as-times", twoShifts("Day | Start | End", "Mon | 05:00 | 09:00", "Sun | 22:00 | 30:00")},
		{"a duration", "6 read-as-times", twoShifts("Start | Duration (hours)", "Mon 05:00 | 4", "Sun 22:00 | 8")},
		{"plain hours", "6", twoShifts("Day | Start | End", "Mon | 22 | 30", "Tue | 5 | 9")},
		{"plain hours on Sunday", "6 read-as-times", twoShifts("Day | Start | End", "Mon | 5 | 9", "Sun | 22 | 30")},
		{"plain minutes", "2", twoShifts("Day | Start | End", "Mon | 300 | 540", "Tue | 300 | 540")},
		{"dates", "2", twoShifts("Date | Start | End", "2027-03-01 | 05:00 | 09:00", "2027-03-07 | 22:00 | 30:00")},
		{"no days", "6 read-as-times", twoShifts("Time", "05:00-09:00", "22:00-06:00")},
		{"hours that count on", "2", twoShifts("Start | End", "05:00 | 09:00", "29:00 | 33:00")},
		{"days in no known order", "2 read-as-times", twoShifts("Day | Start | End", "Opening | 22:00 | 30:00", "Finals | 05:00 | 09:00")},
	})
}

func TestNamesThatAreTimes(t *testing.T) {
	named := func(first, second string) string {
		return fmt.Sprintf("\nCost | Ann | Bob\n%s | 1 | 5\n%s | 1 | 7\nAt most | 2 | 2", first, second)
	}
	checkOutcomes(t, []outcomeCase{
		{"that overlap", "6 read-as-times", named("08:00-12:00", "10:00-14:00")},
		{"with a note", "6", named("08:00-12:00", "10:00-14:00") + "\n\nShifts must not overlap"},
		{"that follow each other", "2", named("06:00-18:00", "18:00-06:00")},
		{"on two days", "2", named("Mon 9-12", "Tue 9-12")},
		{"round the end of the week", "6 read-as-times", named("Sun 22:00-06:00", "Mon 05:00-09:00")},
		{"after a title", "6 read-as-times", named("Tour 1 8:00-12:00", "Late (10:00-14:00)")},
		{"after a title and a day", "2", named("Gate Mon 9-12", "Gate Tue 9-12")},
		{"after dates", "2", named("3 March 9:00-12:00", "4 March 9:00-12:00")},
		{"after dates in figures", "2", named("3/5 9:00-12:00", "4/5 9:00-12:00")},
		{"ages", "2", named("8-12 years", "10-14 years")},
		{"across the top", "6 read-as-times", "\nCost | Mon 9-12 | Mon 11-13 | At most\nAnn | 1 | 1 | 2\nBob | 5 | 7 | 2"},
		{"one each", "6", "\nCost | Mon 9-12 | Mon 11-13\nAnn | 1 | 1\nBob | 5 | 7"},
	})
}

func TestNotesAboveAChainOfTables(t *testing.T) {
	chain := func(note string) string {
		return "\n" + note + "\n\nPlant | Hub A | Hub B | Supply\nAyr | 1 | 2 | 20\nBude | 2 | 2 | 5\nCapacity | 15 | 15" +
			"\n== Outbound\nCost | Deal | Ely\nHub A | 1 | 5\nHub B | 4 | 1\nDemand | 10 | 10"
	}
	checkOutcomes(t, []outcomeCase{
		{"a title", "50", chain("Cost per unit")},
		{"a note on capacity", "50", chain("Capacity is the most that can pass through a hub in one week.")},
		{"a note on the plan", "50", chain("The answer goes to the depot managers every Friday before noon.")},
	})
}

func TestNotesInThePlannersOwnWords(t *testing.T) {
	const costs = "\nCost | Gate | Desk\nAnn | 1 | 5\nBob | 4 | 2\nCy | 6 | 7"
	checkOutcomes(t, []outcomeCase{
		{"an absence above", "3 note-unread", "\nAnn is off sick\n" + costs},
		{"a footnote on a name", "3 note-unread", costs + "\n\nSplit up Ann and Bob please"},
		{"a title with a name", "3", "\nCover for the Gate and beyond\n" + costs},
		{"a credit", "3", costs + "\n\nPrepared by Ann on Friday"},
		{"a rule on a sheet of notes", "3 note-unread", costs + "\n== Read me\nAnn can only do Desk."},
		{"a sheet of notes that names nobody", "3", costs + "\n== Read me\nYou must save before closing."},
		{"room for several", "3 note-unread", costs + "\n\nEach post has room for two"},
		{"a legend for a number", "2 note-unread", swap(costs, "| 1 |", "| 0 |") + "\n\n0 = not trained"},
		{"a count in a name", "3 note-unread", swap(costs, "Gate", "Gate (2 people)")},
		{"a count that is applied", "9", swap(costs, "Gate", "Gate (2 people)") + "\nAt most | 2 | 1"},
		{"a size in a name", "3", swap(costs, "Gate", "Class A (28 pupils)")},
		{"one delivery each", "100 note-unread", threeDepots + "\n\nOne delivery per shop"},
		{"a direction", "3 objective-guessed", "\nHigher means a better match\n" + swap(costs, "Cost", "Name")},
	})
}

func TestRemarksBesideTheCosts(t *testing.T) {
	before := func(heading, ann, others string) string {
		return fmt.Sprintf("\nName | %s | Gate | Desk\nAnn | %s | 1 | 5\nBob | %[3]s | 4 | 2\nCy | %[3]s | 6 | 7", heading, ann, others)
	}
	const pairs = "\nPerson | Job | Cost | Status\nAnn | Gate | 1\nAnn | Desk | 5 | REMARK\nBob | Gate | 4\nBob | Desk | 2"
	checkOutcomes(t, []outcomeCase{
		{"a no among yeses", "3 note-unread", before("In this week?", "N", "Y")},
		{"all yeses", "3", before("In this week?", "Y", "Y")},
		{"a status", "3 note-unread", before("Status", "on leave", "working")},
		{"a team", "3", before("Team", "Red", "Blue")},
		{"after the costs", "3 note-unread", "\nCost | Gate | Desk | Notes\nAnn | 1 | 5 | on leave\nBob | 4 | 2\nCy | 6 | 7"},
		{"a pair that is withdrawn", "3 note-unread", swap(pairs, "REMARK", "withdrawn")},
		{"a pair that is settled", "3 note-unread", swap(pairs, "REMARK", "already agreed")},
		{"a harmless remark", "3", swap(pairs, "REMARK", "same office")},
	})
}

func TestASpareLineHeadedAsAFact(t *testing.T) {
	const costs = "\nCost | Gate | Desk | LAST\nAnn | 1 | 5 | 4\nBob | 4 | 2 | 3"
	checkOutcomes(t, []outcomeCase{
		{"years", "3 line-as-costs", swap(costs, "LAST", "Years here")},
		{"rent", "3 line-as-costs", swap(costs, "LAST", "Rent")},
		{"a job", "3", swap(costs, "LAST", "Tax office")},
		{"in a square table", "5", swap(costs, "LAST", "Delivery") + "\nCy | 6 | 7 | 2"},
	})
}

func TestAHeadingAfterItsNumbers(t *testing.T) {
	checkOutcomes(t, []outcomeCase{
		{"a row of limits", "3", "\nCost | Bob | Ann\nGate | 5 | 1\nDesk | 7 | 1\nBar | 3 | 1\n | 3 | 3 | At most"},
		{"a column of limits", "3", "\nCost | Gate | Desk | Bar\nBob | 5 | 7 | 3 | 3\nAnn | 1 | 1 | 1 | 3\n | | | | At most"},
	})
}

// Two shifts must be kept apart exactly if they have an hour of the week in common.
func TestWeeklyShiftsAgainstTheirHours(t *testing.T) {
	const hoursPerWeek = 7 * 24
	r := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		var texts [2]string
		var busy []int
		for k := range texts {
			start, length := (hoursPerWeek-10+r.IntN(20))%hoursPerWeek, 1+r.IntN(11)
			day := strings.Fields("Mon Tue Wed Thu Fri Sat Sun")[start/24]
			texts[k] = fmt.Sprintf("%s %02d:00-%02d:00", day, start%24, (start+length)%24)
			for hour := range length {
				busy = append(busy, (start+hour)%hoursPerWeek)
			}
		}
		want := "2"
		if slices.Sort(busy); len(slices.Compact(slices.Clone(busy))) < len(busy) {
			want = "6"
		}
		if got := outcomeOf(t, twoShifts("Time", texts[0], texts[1])); strings.Fields(got)[0] != want {
			t.Errorf("%q: got %q, want %s", texts, got, want)
		}
	}
}

func TestCostsPerLoad(t *testing.T) {
	headed := func(cost, supply string) string { return swap(threeDepots, "Cost", cost, "Supply", supply) }
	checkOutcomes(t, []outcomeCase{
		{"per truck", "100 mixed-units", headed("Cost per truck", "Supply")},
		{"per load", "100 mixed-units", headed("Cost per full load", "Supply")},
		{"per pallet", "100", headed("Cost (£/pallet)", "Supply")},
		{"per van, of tonnes", "100 mixed-units", headed("Cost per van", "Supply (t)")},
		{"amounts in that unit", "100", headed("Cost per truck", "Supply (truckloads)")},
		{"per tonne", "100", headed("Cost per tonne", "Supply")},
		{"per unit by truck", "100", headed("Truck cost per unit", "Supply")},
		{"a network", "40 mixed-units", swap(twoHubs, "Cost", "Cost per truck")},
		{"a network in that unit", "40", swap(twoHubs, "Cost", "Cost per truck", "Demand", "Demand (trucks)")},
	})
}

func TestTheLetterMAsACode(t *testing.T) {
	const (
		after  = "\nName | Red | Blue | Gender\nAl | 1 | 5 | M\nBo | 1 | 6 | M\nCat | 5 | 1 | F\nDi | 7 | 1 | F\nAt most | 2 | 2"
		before = "\nName | Gender | Red | Blue\nAl | M | 1 | 5\nBo | M | 1 | 6\nCy | M | 5 | 1\nDi | F | 7 | 1\nAt most | | 2 | 2"
		under  = "\nCost | Al | Bo | Cat | Di | At most\nRed | 1 | 1 | 5 | 7 | 2\nBlue | 5 | 6 | 1 | 1 | 2\nSex | M | M | F | F"
		mixed  = "\n\nMix limits\nM | 1 | 1"
	)
	checkOutcomes(t, []outcomeCase{
		{"after the costs", "12", after + mixed},
		{"before the costs", "4", before},
		{"under the costs", "12", under + mixed},
		{"under any heading", "12", swap(after, "Gender", "Shirt", "| F", "| L") + mixed},
		{"a line that is all forbidden", "3", "\nCost | A | B | C\nAnn | 1 | M | 4\nBob | 3 | M | 2"},
	})
}

func TestWhereListsOfRulesEnd(t *testing.T) {
	const chain = "\nCost | Hub A | Hub B | Supply\nAyr | 1 | 1 | 20\nBude | 2 | 2 | 0\n\nCost | Deal | Ely\nHub A | 1 | 5\nHub B | 4 | 1\nDemand | 10 | 10\n== Rules\nForbidden pairs"
	const closed = "\n\nForbidden pairs\nHub A | Ely"
	checkOutcomes(t, []outcomeCase{
		{"a network's list", "40", twoHubs + closed},
		{"on its own sheet, for a later leg", "70", chain + "\nHub A | Deal"},
		{"misspelt, for a later leg", `Rules!B2 says "Dael"`, chain + "\nHub A | Dael"},
		{"a closed route", "Sheet1!A17 names the route from Hub A to Deal", twoHubs + closed + "\n\nHub A | Deal"},
		{"a couple after two empty rows", "10 rule-cut-off", fourJobs + anyNumber + "\n\nKeep together\nTax | Pay\n\n\nAudit | VAT"},
	})
}

func TestASurveyWithGendersAsNumbersIsNoProblem(t *testing.T) {
	var survey strings.Builder
	survey.WriteString("\nID | Gender | Age | Q1 | Q2 | Q3 | Q4")
	for k := range 30 {
		fmt.Fprintf(&survey, "\n%d | %d | %d | %d | %d | %d | %d", k+1, 1+k%3/2, 30+k*7%35, 1+k%5, 1+k%4, 2+k%3, 1+k*3%5)
	}
	if got := outcomeOf(t, survey.String()); got != "" {
		t.Errorf("got %q, want no problem", got)
	}
}
