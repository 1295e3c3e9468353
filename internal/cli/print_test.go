package cli

import (
	"strings"
	"testing"

	"allot/internal/job"
	"allot/internal/state"
	"allot/sheets"
	"allot/solve"
)

func TestTheTerminalNeverLooksSurerThanTheSheet(t *testing.T) {
	solved := job.Problem{
		Sheet: "S", Status: job.Optimal, Reading: job.Sure, Total: new(solve.NumberOf(8)), Optima: &job.Optima{Count: 2, Exact: true},
		Brief: sheets.Brief{Question: "Each of 2 vans gets one of 3 areas.", Total: "8", Ties: "2 plans tie", Remarks: "West gets nothing"},
	}
	doubtful := solved
	doubtful.Reading, doubtful.Warnings = job.Check, []string{"Type this."}
	noPlan := job.Problem{Sheet: "S", Status: job.Infeasible, Reading: job.Sure, Message: "P can take nothing.", Brief: sheets.Brief{Remarks: "P gets nothing"}}
	unproven := job.Problem{Sheet: "S", Status: job.Feasible, Reading: job.Sure, Brief: sheets.Brief{Total: "8", Remarks: "it may be up to 2 too high"}}
	for _, c := range []struct {
		problem        job.Problem
		lines, closing string
	}{
		{solved, "  S: lowest total 8; West gets nothing; 2 plans tie\n", ""},
		{doubtful, "  S: CHECK THE READING. For this reading only: lowest total 8; West gets nothing; 2 plans tie\n" +
			"    Read as: Each of 2 vans gets one of 3 areas.\n    Warning: Type this.\n", "; 1 reading to check"},
		{unproven, "  S: NOT PROVEN BEST, as the search time ran out: total 8; it may be up to 2 too high\n", ""},
		{noPlan, "  S: no plan. P can take nothing. The partial plan: P gets nothing.\n", ""},
	} {
		report := job.Report{File: "a.xlsx", Problems: []*job.Problem{&c.problem}}
		if got := string(format{}.render(report)); got != "a.xlsx\n"+c.lines {
			t.Errorf("got\n%swant\n%s", got, c.lines)
		}
		lines := report.Lines()
		if got := closingLine([]job.FileSummary{{Lines: lines}}, nil); !strings.HasSuffix(got, " failed"+c.closing+".") || lines[0].Remarks != c.problem.Brief.Remarks {
			t.Errorf("the run ends in %q, and the summary gets %+v", got, lines)
		}
	}
}

func TestStatusSaysWhichReadingsToCheck(t *testing.T) {
	saved := &state.Folder{Files: map[string]*state.Entry{
		"a.xlsx": {Status: job.Solved, Lines: []job.Line{{Status: job.Optimal}, {Status: job.Optimal, Check: true, Message: "Type this."}}},
	}}
	if got := statusOf("inbox", saved, nil).Files[0].Message; got != "Check the reading. Type this." {
		t.Errorf("the message is %q", got)
	}
}
