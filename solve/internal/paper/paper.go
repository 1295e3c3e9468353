// Package paper runs the methods of the five papers, one sub-package each, and
// knows which problems each can take.
package paper

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"allot/internal/catalogue"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/basirzadeh"
	"allot/solve/internal/paper/easterfield"
	"allot/solve/internal/paper/mack"
	"allot/solve/internal/paper/sekiguchi"
	"allot/solve/internal/paper/tableau"
	"allot/solve/internal/paper/vlach"
)

// maxStages is the most lines for which imbedding keeps each stage's plan,
// since the plans together grow with the square of that number.
const maxStages = 500

// Outcome is what a method found. Nothing in it has been checked yet.
type Outcome struct {
	// Solution is nil if ones did not arrive at a best plan.
	Solution *model.Solution

	Working []model.Step
	OwnPlan []model.Flow   // of ones, if it finished
	Stages  [][]model.Flow // of imbedding: the best plan for the first job, the first two, …
	Notes   []string       // whole sentences, for a planner
}

type method struct {
	fits func(*model.Instance) error
	run  runner

	// maxWorked is the most rows or columns for which working is recorded.
	maxWorked int
}

// A runner records its steps in working unless that is nil.
type runner func(ctx context.Context, in *model.Instance, working *tableau.Working) (*Outcome, error)

var methods = map[string]method{
	"bradford":          {FitsAssignment, plain(mack.Raise), 20},
	"bradford-lowering": {FitsAssignment, plain(mack.Lower), 20},
	"easterfield":       {FitsAssignment, plain(easterfield.Solve), 20},
	"hungarian":         {FitsAssignment, plain(sekiguchi.Hungarian), 20},
	"imbedding":         {FitsAssignment, imbedding, 20},
	"ones":              {FitsAssignment, ones, 10},
	"vlach":             {fitsTransport, plain(vlach.Solve), 50},
}

// Solve runs the named method, and writes down its working if record is set.
// It returns a [*model.UnfitError] for an instance that the method cannot take,
// and [model.ErrInfeasible] for one with no plan.
func Solve(ctx context.Context, name string, in *model.Instance, record bool) (*Outcome, error) {
	m, known := methods[name]
	if !known {
		return nil, fmt.Errorf("no paper has a method called %q", name)
	}
	if err := cmp.Or(fitsGrid(in), m.fits(in)); err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var working *tableau.Working
	if record && max(in.Rows, in.Cols) <= m.maxWorked {
		working = &tableau.Working{}
	}
	outcome, err := m.run(ctx, in, working)
	switch {
	case err != nil:
		return nil, err
	case working != nil:
		outcome.Working = working.Steps
	case record:
		outcome.Notes = append(outcome.Notes, catalogue.WorkingTooLarge.With(name, m.maxWorked, max(in.Rows, in.Cols)))
	}
	return outcome, nil
}

// plain runs a method that has only a solution to give.
func plain(solve func(context.Context, *model.Instance, *tableau.Working) (*model.Solution, error)) runner {
	return func(ctx context.Context, in *model.Instance, working *tableau.Working) (*Outcome, error) {
		solution, err := solve(ctx, in, working)
		return &Outcome{Solution: solution}, err
	}
}

func imbedding(ctx context.Context, in *model.Instance, working *tableau.Working) (outcome *Outcome, err error) {
	outcome = &Outcome{}
	stage := func(plan []model.Flow) { outcome.Stages = append(outcome.Stages, plan) }
	if jobs := min(in.Rows, in.Cols); jobs > maxStages {
		stage, outcome.Notes = nil, []string{catalogue.TooManyStages.With(maxStages, jobs)}
	}
	outcome.Solution, err = sekiguchi.Imbedding(ctx, in, working, stage)
	return outcome, err
}

// ones tests the method's plan against the Hungarian method's. The duals that
// prove one best plan prove them all.
func ones(ctx context.Context, in *model.Instance, working *tableau.Working) (*Outcome, error) {
	plan, err := basirzadeh.Plan(ctx, in, working)
	if errors.Is(err, basirzadeh.ErrUnfinished) {
		return &Outcome{Notes: []string{catalogue.OnesUnfinished}}, nil
	}
	if err != nil {
		return nil, err
	}
	best, err := sekiguchi.Hungarian(ctx, in, nil)
	if err != nil {
		return nil, err
	}
	t, outcome := tableau.NewTable(in, false), &Outcome{OwnPlan: plan}
	own, least := in.Total(plan), in.Total(best.Flows)
	verdict := catalogue.OnesFails.With(t.Sum(least).Text)
	if own.Cmp(least) == 0 {
		outcome.Solution = &model.Solution{Flows: plan, U: best.U, V: best.V}
		verdict = catalogue.OnesPasses
	}
	working.Record(func() model.Step {
		return model.Step{Title: catalogue.OnesTestTitle, Text: tableau.Paragraph(catalogue.OnesTest.With(t.Sum(own).Text), verdict)}
	})
	return outcome, nil
}
