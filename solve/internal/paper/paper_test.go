package paper

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/oracle"
	"allot/solve/internal/paper/papertest"
)

func names() []string { return slices.Sorted(maps.Keys(methods)) }

// randomFor draws a small instance that the method can take, with many ties.
func randomFor(name string, rng *rand.Rand) *model.Instance {
	shape := oracle.Shape{
		Rows: 1 + rng.IntN(5), Cols: 1 + rng.IntN(5),
		Costs: []int{2, 4, 30}[rng.IntN(3)], Forbidden: []float64{0, 0.2, 0.5}[rng.IntN(3)], Wide: rng.IntN(8) == 0,
	}
	if name == "vlach" {
		shape.Cols, shape.Quantity = 3, rng.IntN(4)
		if rng.IntN(2) == 0 {
			shape.Rows, shape.Cols = shape.Cols, shape.Rows
		}
	}
	in := oracle.Random(rng, shape)
	shift := exact.Of(-2)
	if name == "ones" {
		shift = exact.Of(1)
	}
	drawn := in.Costs
	in.Costs = model.NewMatrix(in.Rows, in.Cols, func(row, col int) (exact.Int, bool) {
		cost, allowed := drawn.At(row, col)
		return cost.Add(shift), allowed
	})
	in.CostPlaces = rng.IntN(2)
	if rng.IntN(2) == 0 {
		return papertest.Maximised(in)
	}
	return in
}

func TestAgainstExhaustiveSearch(t *testing.T) {
	for _, name := range names() {
		t.Run(name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(3, 1))
			for trial := range 1000 {
				if err := compareWithOracle(t.Context(), name, randomFor(name, rng)); err != nil {
					t.Fatalf("trial %d: %v", trial, err)
				}
			}
		})
	}
}

func compareWithOracle(ctx context.Context, name string, in *model.Instance) error {
	plans := oracle.Plans(in)
	outcome, err := Solve(ctx, name, in, true)
	switch {
	case len(plans) == 0 && errors.Is(err, model.ErrInfeasible):
		return nil
	case err != nil:
		return err
	case len(plans) == 0:
		return errors.New("a plan was found where there is none")
	}
	if err := wellFormed(outcome.Working); err != nil {
		return err
	}
	quiet, err := Solve(ctx, name, in, false)
	if err != nil || quiet.Working != nil || !reflect.DeepEqual(quiet.Solution, outcome.Solution) {
		return errors.Join(err, errors.New("recording the steps changes the outcome"))
	}
	if outcome.Solution == nil {
		own := slices.IndexFunc(plans, func(p oracle.Plan) bool { return reflect.DeepEqual(p.Flows, outcome.OwnPlan) })
		if own < len(oracle.Best(plans)) {
			return errors.New("the plan that failed its test is no plan, or is a best one")
		}
		return nil
	}
	if in.Total(outcome.Solution.Flows).Cmp(plans[0].Total) != 0 {
		return errors.New("the total is not the best")
	}
	return check.Optimal(in, outcome.Solution)
}

func wellFormed(steps []model.Step) error {
	if len(steps) == 0 {
		return errors.New("there is no working")
	}
	for _, step := range steps {
		tooLong := func(line model.Line) bool { return len(line.Entries) > len(step.Columns) }
		if step.Title == "" || strings.Contains(fmt.Sprint(step), "%!") || !strings.HasSuffix(step.Text, ".") || slices.ContainsFunc(step.Lines, tooLong) {
			return errors.New("malformed step: " + step.Title)
		}
	}
	return nil
}

func TestLargerTablesAreProven(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 2))
	for _, name := range []string{"bradford", "bradford-lowering", "easterfield", "hungarian", "imbedding"} {
		for trial := range 40 {
			shape := oracle.Shape{Rows: 20 + rng.IntN(20), Cols: 20 + rng.IntN(20), Costs: 3 + trial*trial, Forbidden: 0.3}
			if name == "easterfield" {
				shape.Rows, shape.Cols = 8+rng.IntN(10), 12
			}
			in := oracle.Random(rng, shape)
			outcome, err := Solve(t.Context(), name, in, false)
			if err == nil {
				err = check.Optimal(in, outcome.Solution)
			}
			if err != nil {
				t.Fatalf("%s, trial %d: %v", name, trial, err)
			}
		}
	}
}

func constant(rows, cols int) *model.Instance {
	return papertest.Assignment(papertest.Grid(rows, cols, func(int, int) int64 { return 7 }))
}

func TestAConstantTableGivesTheDiagonal(t *testing.T) {
	for _, name := range names() {
		outcome, err := Solve(t.Context(), name, constant(3, 3), false)
		if err != nil {
			t.Fatal(name, err)
		}
		if flows := outcome.Solution.Flows; slices.ContainsFunc(flows, func(f model.Flow) bool { return f.Row != f.Col }) {
			t.Errorf("%s gives %v", name, flows)
		}
	}
}

func TestUnfit(t *testing.T) {
	one, two := exact.Of(1), exact.Of(2)
	changed := func(in *model.Instance, change func(*model.Instance)) *model.Instance {
		change(in)
		return in
	}
	limited := func(in *model.Instance) { in.Limits = map[model.Cell]model.Limit{{}: {High: one, Capped: true}} }
	shipping := func() *model.Instance { return papertest.Transport([][]int64{{1, 2, 3}}, []int64{6}, []int64{1, 2, 3}) }
	for _, c := range []struct {
		name   string
		in     *model.Instance
		reason string
	}{
		{"hungarian", shipping(), "supplies and demands"},
		{"bradford", changed(constant(2, 4), func(in *model.Instance) { in.Row[0] = model.Bounds{Low: two, High: two} }), `"At most"`},
		{"imbedding", changed(constant(3, 2), func(in *model.Instance) { in.Row[0].Low = one }), `"At least"`},
		{"bradford-lowering", changed(constant(2, 2), limited), "fixed pairs"},
		{"easterfield", constant(21, 22), "at most 20"},
		{"ones", constant(51, 2), "at most 50"},
		{"ones", papertest.Assignment([][]int64{{1, 2}, {0, 3}}), "2 with 1 has 0"},
		{"ones", papertest.Maximised(papertest.Assignment([][]int64{{1, -2}, {4, 3}})), "1 with 2 has -2"},
		{"vlach", constant(4, 5), "exactly three"},
		{"vlach", changed(shipping(), limited), "route limits"},
		{"vlach", changed(constant(3, 3), func(in *model.Instance) { in.Each = model.Limit{High: one, Capped: true} }), "both rows and columns"},
	} {
		_, err := Solve(t.Context(), c.name, c.in, false)
		if unfit, ok := errors.AsType[*model.UnfitError](err); !ok || !strings.Contains(unfit.Reason, c.reason) {
			t.Errorf("%s: got %v, want a reason with %q", c.name, err, c.reason)
		}
	}
}

func TestTransportOfSingleUnitsIsAnAssignment(t *testing.T) {
	in := papertest.Transport([][]int64{{1, 4}, {4, 10}}, []int64{1, 1}, []int64{1, 1})
	outcome, err := Solve(t.Context(), "hungarian", in, false)
	if err != nil || in.Total(outcome.Solution.Flows).String() != "8" {
		t.Errorf("got %v, %v; want a total of 8", outcome, err)
	}
}

func TestWhatIsTooLargeToShowGetsANote(t *testing.T) {
	for _, c := range []struct {
		name   string
		in     *model.Instance
		record bool
		note   string
	}{
		{"bradford", constant(21, 4), true, "up to 20 rows or columns"},
		{"vlach", constant(3, 51), true, "up to 50 rows or columns"},
		{"imbedding", constant(maxStages+1, maxStages+1), false, "up to 500 jobs"},
	} {
		outcome, err := Solve(t.Context(), c.name, c.in, c.record)
		if err != nil {
			t.Fatal(err)
		}
		if outcome.Working != nil || outcome.Stages != nil || len(outcome.Notes) != 1 || !strings.Contains(outcome.Notes[0], c.note) {
			t.Errorf("%s: %d steps, %d stages, notes %q", c.name, len(outcome.Working), len(outcome.Stages), outcome.Notes)
		}
	}
}

// lateCancel is a context that ends only once a method is under way.
type lateCancel struct {
	context.Context
	calls int
}

func (c *lateCancel) Err() error {
	if c.calls++; c.calls > 1 {
		return context.Canceled
	}
	return nil
}

func TestEveryMethodCanBeCancelled(t *testing.T) {
	in := papertest.Assignment([][]int64{{1, 9, 8}, {1, 7, 9}, {9, 1, 1}})
	for _, name := range names() {
		if _, err := Solve(&lateCancel{Context: t.Context()}, name, in, false); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestOnesIsTested(t *testing.T) {
	in := papertest.Assignment([][]int64{{1, 4}, {4, 10}})
	outcome, err := Solve(t.Context(), "ones", in, true)
	if err != nil {
		t.Fatal(err)
	}
	verdict := outcome.Working[len(outcome.Working)-1].Text
	if outcome.Solution != nil || in.Total(outcome.OwnPlan).String() != "11" || !strings.Contains(verdict, "another plan comes to 8") {
		t.Errorf("got %+v, want the method's plan of 11 found wanting", outcome)
	}
}
