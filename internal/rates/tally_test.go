package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"testing"
)

func expecting(t *testing.T, text string) (e expectation) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &e); err != nil {
		t.Fatal(err)
	}
	return e
}

func TestTally(t *testing.T) {
	const ordinary, allocation = `{}`, `{"problems": [{"total": 5}]}`
	sure := func(total float64) answer { return answer{total: total, solved: true} }
	doubted := answer{total: 7, solved: true, doubts: []string{"signs"}}
	for name, c := range map[string]struct {
		expected string
		got      outcome
		want     tally
	}{
		"left alone":        {ordinary, nil, tally{ordinary: 1}},
		"a sure total":      {ordinary, outcome{sure(5)}, tally{ordinary: 1, withTotal: 1, withSureTotal: 1}},
		"a doubted total":   {ordinary, outcome{doubted}, tally{ordinary: 1, withTotal: 1}},
		"an error":          {ordinary, outcome{{}}, tally{ordinary: 1, withError: 1}},
		"its own model":     {ordinary, outcome{{total: 5, solved: true, model: true}}, tally{ordinary: 1}},
		"right":             {allocation, outcome{sure(5)}, tally{withProblems: 1, allocations: 1, allRight: 1, allRightAndSure: 1}},
		"its model differs": {`{"problems": [{"sheet": "Plan", "total": 5}]}`, outcome{{place: "Plan!B2", total: 6, solved: true, model: true}}, tally{withProblems: 1, allocations: 1, allRight: 1, allRightAndSure: 1}},
		"missed":            {allocation, nil, tally{withProblems: 1, allocations: 1}},
		"right, and stray":  {allocation, outcome{sure(5), doubted}, tally{withProblems: 1, allocations: 1}},
		"wrong and sure":    {allocation, outcome{sure(6)}, tally{withProblems: 1, allocations: 1, sureButWrong: 1}},
	} {
		var got tally
		if got.add(expecting(t, c.expected), c.got); got != c.want {
			t.Errorf("%s: counted %+v, want %+v", name, got, c.want)
		}
	}
}

// TestPublicWorkbooks fails if the rates fall well below those that docs/reading.md gives.
func TestPublicWorkbooks(t *testing.T) {
	var n tally
	for _, name := range []string{"ordinary", "field", "planners"} {
		dir := filepath.Join("../../../shared/workbooks", name)
		if _, err := os.Stat(dir); err != nil {
			t.Skip("the public workbooks are not beside the checkout")
		}
		expectations, err := expectationsIn(dir)
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range expectations {
			if ext := filepath.Ext(e.File); ext == ".ods" || ext == ".xls" || ext == ".xlsb" {
				continue // they need LibreOffice
			}
			o, err := solveFile(t.Context(), filepath.Join(dir, e.File))
			if err != nil {
				t.Fatal(err)
			}
			n.add(e, o)
		}
	}
	if 100*n.withTotal > 5*n.ordinary || 100*n.withSureTotal > n.ordinary || 10*n.withError > n.ordinary || 100*n.allRight < 85*n.allocations || n.sureButWrong > 0 {
		t.Errorf("the rates fall short: %+v", n)
	}
}
