package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"allot/internal/catalogue"
)

// InvalidError says what is wrong with a problem or its options.
type InvalidError struct {
	Reason string // whole sentences, with the remedy
}

func (e *InvalidError) Error() string { return e.Reason }

// invalid refuses a problem that a sheet could state, with a sentence from the catalogue.
func invalid(reason string) error { return &InvalidError{reason} }

// invalidf refuses a problem that only a program could state.
func invalidf(format string, args ...any) error { return invalid(fmt.Sprintf(format, args...)) }

// internalError is for errors that no problem should cause. It gives way to that of ctx.
func internalError(ctx context.Context, err error) error {
	return cmp.Or(ctx.Err(), catalogue.AnswerUnproven.Because(err))
}

// InfeasibleError says why a problem has no plan.
type InfeasibleError struct {
	// Rows and Columns are a group in conflict: the lines of one side need
	// more than the lines of the other, all they can reach, can give. No line
	// that needs can be left out of it. Where fixed pairs clash, the group is
	// one line and one more of its fixed partners than it can take.
	//
	// In a network, Rows are places that together must receive more than can
	// reach them, or send more than can leave them, and Columns is nil.
	Rows, Columns []int

	// Rules is set in place of those if there are plans without the yes-or-no
	// rules, and for a Linear model. They cannot all be kept. Unless time ran out,
	// any one of them can be dropped to let the others be kept.
	Rules []Rule

	Reason string // whole sentences that name the group
	Remedy string // whole sentences on what would lift the conflict

	// Partial is the best of the plans that serve as much as can be served.
	// It keeps every upper limit and the fixed pairs that do not clash, and
	// takes no account of fairness. In a network it keeps the routes' minimums
	// if they can all be kept, and otherwise none. With Problem.Rules it keeps
	// those too, but for the groups' minimums, and is empty if time ran out first.
	Partial Plan
}

func (e *InfeasibleError) Error() string { return catalogue.Sentences{e.Reason, e.Remedy}.String() }

// CycleError says that a network has no best plan, because each unit sent round
// some routes with no limit makes the total better.
type CycleError struct {
	Routes []int // their numbers, in the order of travel

	Reason string // a sentence that names the places
	Remedy string // a sentence on what would end it
}

func (e *CycleError) Error() string { return catalogue.Sentences{e.Reason, e.Remedy}.String() }

// Outcomes of [Solve] for a problem with Rules or a Linear model. Test for them
// with [errors.Is]: the error returned may say more.
var (
	// ErrOutOfTime means that the time limit came before any plan was found.
	ErrOutOfTime = errors.New(catalogue.NoPlanInTime)

	// ErrNeedsCBC means that a Linear model is no network, and Options.CBC is empty.
	ErrNeedsCBC = errors.New(catalogue.NeedsCBC)

	// ErrUnbounded means that the plans of a Linear model get better without end.
	ErrUnbounded = errors.New(catalogue.ModelUnbounded)
)
