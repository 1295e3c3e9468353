package layout

import (
	"slices"
	"strings"
	"testing"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
)

// offer is a message with the lines that it offers.
type offer struct {
	code     catalogue.Code
	text     string
	remedies []catalogue.Lines
}

// offersOf returns a problem's fault or, if it has none, its warnings.
func offersOf(p *Problem) (offers []offer) {
	if p.Fault != nil {
		return []offer{{"fault", p.Fault.Message, p.Fault.Remedies}}
	}
	for _, d := range p.Diagnostics {
		offers = append(offers, offer{d.Code, d.Text, d.Remedies})
	}
	return offers
}

// withLines types some lines under everything else on a sheet of a picture.
func withLines(picture, sheet string, lines catalogue.Lines) string {
	if !strings.HasPrefix(picture, "\n== ") {
		picture = "\n== Sheet1" + picture
	}
	sheets := strings.Split(picture, "\n== ")
	for k, s := range sheets {
		if name, _, _ := strings.Cut(s, "\n"); name == sheet {
			sheets[k] += "\n\n"
			for _, l := range lines {
				sheets[k] += "\n" + l.Label + " | " + l.Value
			}
		}
	}
	return strings.Join(sheets, "\n== ")
}

// successor returns the problem that has the place of an earlier one, or nil.
func successor(found Findings, before *Problem) *Problem {
	k := slices.IndexFunc(found.Problems, func(p *Problem) bool {
		return p.Sheet.Name == before.Sheet.Name && (p.Area.Overlaps(before.Area) || before.Stored != nil || p.Area.First.Row == before.Area.First.Row && before.Fault != nil)
	})
	if k < 0 {
		return nil
	}
	return found.Problems[k]
}

// checkRemedies types each remedy that each message offers. The message must go, no
// fault may come, and if the reading is the same the other warnings must stay.
func checkRemedies(t *testing.T, picture string) {
	t.Helper()
	for _, before := range mustFind(t, bookOf(picture), Options{}).Problems {
		for _, o := range offersOf(before) {
			for _, remedy := range o.remedies {
				after := successor(mustFind(t, bookOf(withLines(picture, before.Sheet.Name, remedy)), Options{}), before)
				if complaint := judgeRemedy(before, after, o, remedy); complaint != "" {
					t.Errorf("after %s, for %q: %s%s", remedy, o.text, complaint, picture)
				}
			}
		}
	}
}

func judgeRemedy(before, after *Problem, o offer, remedy catalogue.Lines) string {
	dismisses := remedy[0] == catalogue.SolveNo || o.code == "may-be-no-problem" && remedy[0].Label == catalogue.Ignore
	switch {
	case dismisses != (after == nil):
		return "the problem is gone, or should be"
	case dismisses:
		return ""
	case after.Fault != nil:
		return after.Fault.Message
	case slices.Contains(warnings(after), o.text):
		return "it is still there"
	case before.Fault != nil || reading(after) != reading(before):
		return ""
	}
	for _, other := range offersOf(before) {
		// Any setting for allot says that there is a problem, and saying where the costs
		// are answers every doubt of that.
		typed := func(l catalogue.Line) bool {
			return slices.Contains(remedy, l) || l.Label == catalogue.ObjectiveMin.Label && remedy[0].Label == l.Label
		}
		answered := slices.ContainsFunc(slices.Concat(other.remedies...), typed) ||
			other.code == "may-be-no-problem" && remedy[0].Label != catalogue.Ignore || remedy[0].Label == catalogue.Costs && slices.Contains(doubtsOfExtent, other.code)
		if other.text != o.text && !answered && !slices.ContainsFunc(after.Diagnostics, func(d diagnostic.Diagnostic) bool { return d.Code == other.code }) {
			return "it also withdrew: " + other.text
		}
	}
	return ""
}

var doubtsOfExtent = []catalogue.Code{
	"numbers-as-names", "names-as-costs", "line-as-costs", "line-as-amounts", "empty-line", "line-of-words",
}

// TestRemediesGiveTheRightTotal follows one remedy at a time, as a planner would.
func TestRemediesGiveTheRightTotal(t *testing.T) {
	for _, c := range []struct {
		name, picture string
		typed         []string // each is the first line of a remedy that is on offer
		total         string
	}{
		{"many tasks", manyTasks, []string{"At most per column | 3"}, "31"},
		{"a survey", surveyExport, []string{"At most per column | 2"}, "7"},
		{"limits as notes", limitsAsNotes, []string{"At most per column | 3", "At most per row | 3"}, "327.12"},
		{"an objective one column off", objectiveOffByOne, []string{"Costs | B2:E4"}, "290"},
		{"two weeks", twoWeeks, []string{"Costs | D2:D5"}, "3"},
		{"a marker", "\nCost | N | S\nAnn | -1 | 5\nBob | 4 | 3", []string{"Not allowed | -1"}, "9"},
		{"no marker", "\nCost | N | S\nAnn | -1 | 5\nBob | 4 | 3", []string{"Not allowed | none"}, "2"},
		{"a marker in a note", crew + "\n\n0 = not qualified", []string{"Not allowed | 0"}, "15"},
		{"a corner", "\n4 | 9 | 6\n2 | 3 | 7\n5 | 2", []string{"Costs | A1:B2"}, "16"},
		{"amounts without headings", "\n| N | S | Have\nHull | 4 | 1 | 3\nYork | 2 | 3 | 4\nWant | 2 | 3", []string{"Supplies | D2:D3"}, "7"},
		{"two rows of demands", "\n| N | S | Supply\nHull | 4 | 1 | 30\nYork | 2 | 3 | 10\nDemand (May) | 25 | 15\nDemand (June) | 20 | 20",
			[]string{"Demands | B5:C5", "Ignore | B4:C4"}, "80"},
		{"an odd column", "\nCost | Job 1 | Job 2 | Pool\nAnn | 4 | 1 | 12\nBob | 2 | 3 | 14", []string{"Costs | B2:C3"}, "3"},
		{"needs", "\nCost | Mon | Tue\nAnn | 4 | 1\nBob | 2 | 3\nCy | 5 | 5\nNeeded | 2 | 2", []string{"At most per row | 2"}, "10"},
		{"an unclear direction", "\nOutput" + smallTable, []string{"Objective | max"}, "7"},
		{"blanks in a Solver model", blankForSolver, []string{"Blanks | zero"}, "2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			picture := c.picture
			checkRemedies(t, picture)
			for _, first := range c.typed {
				picture = typeRemedy(t, picture, first)
			}
			if p := onlyProblem(t, bookOf(picture), Options{}); p.Fault != nil || p.Reading != Sure || totalOf(t, p) != c.total {
				t.Errorf("read %s, said %v, want the total %s%s", reading(p), offersOf(p), c.total, picture)
			}
		})
	}
}

// typeRemedy types the remedy on offer that starts with a line.
func typeRemedy(t *testing.T, picture, first string) string {
	t.Helper()
	p := onlyProblem(t, bookOf(picture), Options{})
	for _, o := range offersOf(p) {
		for _, remedy := range o.remedies {
			if remedy[0].Label+" | "+remedy[0].Value == first {
				return withLines(picture, p.Sheet.Name, remedy)
			}
		}
	}
	t.Fatalf("%q is not on offer in %v", first, offersOf(p))
	return ""
}

const blankForSolver = `
	Cost | North | South
	Ann  | 4     |
	Bob  | 2     | 3

	Ann  | 0 | 1 | =SUM(B5:C5)→1
	Bob  | 1 | 0 | =SUM(B6:C6)→1
	     | =B5+B6→1 | =C5+C6→1 | =SUMPRODUCT(B2:C3,B5:C6)→2
	@solver_adj = B5:C6
	@solver_opt = D7
	@solver_lhs1 = D5:D6
	@solver_rel1 = 2
	@solver_rhs1 = 1
	@solver_lhs2 = B7:C7
	@solver_rel2 = 2
	@solver_rhs2 = 1`

// TestRemediesOnScrambledSheets holds every remedy on any sheet to the least that
// can be asked: it is understood, and the message that offered it goes.
func TestRemediesOnScrambledSheets(t *testing.T) {
	for seed := range seedCount(1500) {
		picture := scrambled(seed)
		problems := mustFind(t, bookOf(picture), Options{}).Problems
		if len(problems) != 1 {
			continue // the line would have to be typed beside its table
		}
		for _, o := range offersOf(problems[0]) {
			for _, remedy := range o.remedies {
				typed := withLines(picture, problems[0].Sheet.Name, remedy)
				checkFindings(t, typed)
				after := successor(mustFind(t, bookOf(typed), Options{}), problems[0])
				if after != nil && after.Area == problems[0].Area && slices.ContainsFunc(offersOf(after), func(again offer) bool { return again.text == o.text }) {
					t.Fatalf("seed %d: %s does not withdraw %q%s", seed, remedy, o.text, typed)
				}
			}
		}
	}
}
