//go:build unix

package e2e

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"testing"

	"allot/internal/testbook"
)

// program writes a shell script that stands in for CBC.
func (o *office) program(name, body string) {
	o.write(name, []byte("#!/bin/sh\n"+body+"\n"))
	testbook.Check(o, os.Chmod(o.path(name), 0o700))
}

func installedCBC(t *testing.T) string {
	t.Helper()
	program, err := exec.LookPath("cbc")
	if err != nil {
		t.Skip("CBC is not installed")
	}
	return program
}

// tightSizes has plans that are easy to find, and a best one that takes hours to prove,
// because the cheap pairs are the large ones.
func tightSizes(name string) testbook.Sheet {
	const people, jobs = 10, 100
	rng, sizes := rand.New(rand.NewPCG(1, 1)), [people][jobs]int{}
	costs := testbook.Table(people, jobs, func(i, j int) any {
		sizes[i][j] = 1 + rng.IntN(100)
		return 101 - sizes[i][j] + rng.IntN(21)
	})
	costs.Rows[0] = append(costs.Rows[0], "Capacity")
	for i := range people {
		costs.Rows[i+1] = append(costs.Rows[i+1], 450)
	}
	costs.Name, costs.Rows = name, append(costs.Rows, nil, nil, []any{"Size"})
	costs.Rows = append(costs.Rows, testbook.Table(people, jobs, func(i, j int) any { return sizes[i][j] }).Rows...)
	for _, row := range costs.Rows {
		if len(row) > 1 && row[0] != nil {
			row[0] = fmt.Sprint(name, " ", row[0])
		}
	}
	return costs
}

func TestHardSheetsShareTheWorkbooksTimeAndAreNeverCalledSolved(t *testing.T) {
	o := newOffice(t)
	o.configure("cbc: off\nlimits: {time: 3s}\n")
	o.write("a.xlsx", testbook.Workbook(o, tightSizes("North"), tightSizes("South"), testbook.Costs(7)))
	stdout, _, status := o.run("solve", "--json", "--summary", "all.xlsx", "a.xlsx")
	r := o.reports(stdout)[0]
	if status != 1 || r.Status != "partial" || len(r.Problems) != 3 || r.Problems[2].Status != "optimal" || r.Problems[2].Proof != "check" {
		t.Fatalf("exit status %d: %.2000s", status, stdout)
	}
	for _, p := range r.Problems[:2] {
		total, _ := p.Total.Float64()
		if p.Status != "feasible" || p.Proof != "search" || p.Bound <= 0 || p.Bound >= total || p.Check != nil || p.Optima.Count != 0 ||
			!strings.Contains(strings.Join(p.Warnings, " "), "limits.time") {
			t.Errorf("got %s by %s, with %v to %v and the warnings %q", p.Status, p.Proof, p.Bound, total, p.Warnings)
		}
	}
	if summary := fmt.Sprint(testbook.Texts(o.path("all.xlsx"))); !strings.Contains(strings.ToLower(summary), "not proven") {
		t.Errorf("the summary says %s", summary)
	}
}

func TestOnlyAnUnfinishedSearchIsRepeatedWithMoreTime(t *testing.T) {
	o := newOffice(t)
	o.configure(quick + "cbc: off\nsearch_time: 1ms\n")
	o.write("inbox/hard.xlsx", testbook.Workbook(o, tightSizes("North")))
	o.save("inbox/easy.xlsx", 7)
	p := o.watch("inbox")
	p.wantFinished("inbox/easy.xlsx", "inbox/hard.xlsx")
	o.configure(quick + "cbc: off\nsearch_time: 500ms\n")
	p.wantFinished("inbox/easy.xlsx", "inbox/hard.xlsx", "inbox/hard.xlsx")
	o.awaitStatus("the plan is not proven", func(s status) bool {
		return s.Solved == 1 && s.Files[0].Status == "partial" && strings.Contains(s.Files[0].Message, "Time ran out")
	})
}

func TestAModelIsSolvedOnceCBCAppears(t *testing.T) {
	cbc, o := installedCBC(t), newOffice(t)
	o.configure(quick + "cbc: tools/cbc\n")
	o.write("inbox/mix.xlsx", testbook.ProductMix(o))
	p := o.watch("inbox")
	o.awaitStatus("it fails", func(s status) bool { return s.Failed == 1 && strings.Contains(s.Files[0].Message, "CBC") })
	testbook.Check(o, os.Mkdir(o.path("tools"), 0o700))
	testbook.Check(o, os.Symlink(cbc, o.path("tools/cbc")))
	p.wantFinished("inbox/mix.xlsx", "inbox/mix.xlsx")
	got := o.reports([]byte(p.stdout.String()))[1].Problems[0]
	if got.Status != "optimal" || got.Proof != "cbc" || got.Total != "36" || fmt.Sprint(got.Values) != "map[B2:2 C2:6]" || got.Check != nil {
		t.Errorf("got %+v", got)
	}
}

func TestOtherSheetsAreSolvedWhenCBCIsOffOrCrashes(t *testing.T) {
	o := newOffice(t)
	o.write("mix.xlsx", testbook.ProductMix(o, testbook.Costs(7)))
	o.program("crashing", "kill -SEGV $$")
	for setting, want := range map[string]string{"off": "coinor-cbc", "./crashing": "it crashed"} {
		o.configure("cbc: " + setting)
		stdout, _, status := o.run("solve", "--json", "mix.xlsx")
		p := o.reports(stdout)[0].Problems
		if status != 1 || len(p) != 2 || p[0].Status != "error" || p[0].Total != "" || !strings.Contains(p[0].Message, want) || p[1].Total != "7" {
			t.Errorf("%s: exit status %d: %s", setting, status, stdout)
		}
	}
}
