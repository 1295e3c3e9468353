package main

import (
	"context"
	"encoding/json"
	"fmt"
	"hash/fnv"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"allot/sheets"
	"allot/solve"
)

// expectation is an entry of expected.json.
type expectation struct {
	File     string
	Expect   string
	Problems []struct {
		Sheet string
		Kind  string
		Total float64
		Issue int
	}
}

func expectationsIn(dir string) ([]expectation, error) {
	data, err := os.ReadFile(filepath.Join(dir, "expected.json"))
	if err != nil {
		return nil, err
	}
	var all []expectation
	err = json.Unmarshal(data, &all)
	return all, err
}

// heldOut reports whether the file is in the third that rules must not be tuned on.
func (e expectation) heldOut() bool {
	h := fnv.New32a()
	h.Write([]byte(e.File))
	return h.Sum32()%3 == 0
}

func (e expectation) totals() (totals []float64) {
	for _, p := range e.Problems {
		totals = append(totals, p.Total)
	}
	return totals
}

// plainNetwork is the value of Issue by which expected.json marks a transshipment problem
// that needs no rule beyond a network's.
const plainNetwork = 12

// inScope reports whether allot is meant to solve all the file's problems.
func (e expectation) inScope() bool {
	for _, p := range e.Problems {
		if p.Kind != "" && p.Kind != "assignment" && p.Kind != "transport" && (p.Kind != "transshipment" || p.Issue != plainNetwork) {
			return false
		}
	}
	return len(e.Problems) > 0
}

// answer is what came of one problem.
type answer struct {
	place  string
	total  float64
	solved bool
	model  bool     // it is the sheet's own Solver model, whose answer is never counted wrong
	doubts []string // their codes
}

type outcome []answer

func (o outcome) String() string {
	var parts []string
	for _, a := range o {
		total := "no total"
		if a.solved {
			total = fmt.Sprint(a.total)
		}
		parts = append(parts, fmt.Sprint(a.place, " ", total, " ", a.doubts))
	}
	return "[" + strings.Join(parts, "; ") + "]"
}

func solveFile(ctx context.Context, path string) (o outcome, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	book, err := sheets.Open(ctx, filepath.Base(path), data, sheets.Options{})
	if err != nil {
		return outcome{{place: err.Error()}}, nil //nolint:nilerr // A file that cannot be opened counts as an error.
	}
	for _, p := range book.Problems {
		p.Options.CBC, _ = exec.LookPath("cbc") // Without it, some models have no total.
		a := answer{place: p.Sheet + "!" + p.Range, model: p.Kind() == "model" && p.Fault == ""}
		for _, d := range p.Diagnostics {
			if !p.Sure {
				a.doubts = append(a.doubts, d.Code)
			}
		}
		if p.Fault != "" {
			a.doubts = append(a.doubts, p.Fault)
		} else if result, err := solve.Solve(ctx, p.Model, p.Options); err == nil {
			a.total, a.solved = result.Best.Total.Float64(), true
		}
		o = append(o, a)
	}
	return o, nil
}

// tally counts workbooks.
type tally struct {
	ordinary, withTotal, withSureTotal, withError int
	allocations, allRight, allRightAndSure        int
	withProblems, sureButWrong                    int
}

// add counts a workbook, and reports whether it was read as well as can be asked.
func (t *tally) add(e expectation, o outcome) (right bool) {
	const rounding = 1e-6 // of the expected totals
	var missing []float64
	for _, p := range e.Problems {
		if !slices.ContainsFunc(o, func(a answer) bool { return a.model && strings.HasPrefix(a.place, p.Sheet+"!") }) {
			missing = append(missing, p.Total)
		}
	}
	var stray, sureStray, failed, doubted bool
	for _, a := range o {
		isIt := func(want float64) bool { return math.Abs(want-a.total) <= rounding*max(1, math.Abs(want)) }
		switch doubted = doubted || len(a.doubts) > 0 && !a.model; {
		case a.model && (!a.solved || !slices.ContainsFunc(e.totals(), isIt)):
		case !a.solved:
			failed = true
		case slices.ContainsFunc(e.totals(), isIt):
			missing = slices.DeleteFunc(missing, isIt)
		default:
			stray, sureStray = true, sureStray || len(a.doubts) == 0
		}
	}
	if len(e.Problems) == 0 && (e.Expect == "" || e.Expect == "no problem") {
		count(true, &t.ordinary)
		count(stray, &t.withTotal)
		count(sureStray, &t.withSureTotal)
		count(failed, &t.withError)
		return !stray && !failed
	}
	count(true, &t.withProblems)
	count(sureStray, &t.sureButWrong)
	if !e.inScope() {
		return !sureStray
	}
	right = len(missing) == 0 && !stray
	count(true, &t.allocations)
	count(right, &t.allRight)
	count(right && !doubted, &t.allRightAndSure)
	return right && !failed
}

func count(holds bool, n *int) {
	if holds {
		*n++
	}
}
