// Package objective decides whether a problem's total is to be low or high, and says why.
package objective

import (
	"regexp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Choice is a problem's objective.
type Choice struct {
	Objective solve.Objective
	Why       string        // a sentence that gives the reason
	Measure   vocab.Meaning // what the sheet says the numbers are, or 0
	Basis     Basis
}

// Basis is what an objective rests on.
type Basis uint8

// The bases.
const (
	Told     Basis = iota // by a flag, a setting, a model or a rule
	Inferred              // from the sheet's words
	Assumed               // for want of anything else
)

type reader struct {
	*scope.Scope
	trail *trail.Trail
}

// Read returns the objective. Typed is what a setting on the sheet says, or "".
func Read(s *scope.Scope, t *trail.Trail, typed solve.Objective, o directive.Outside) Choice {
	r := reader{s, t}
	clues, unread := r.clues()
	var words clue
	if len(clues) > 0 {
		words = clues[0]
	}
	goal := solver.NoGoal
	if s.Model != nil {
		goal = s.Model.Goal
	}
	set, _ := s.Setting(vocab.ObjectiveLabel)
	// A setting that stands by another problem counts here only if nothing else does.
	if set.Reach == scope.Far && (words.objective != "" && words.prominence <= onSheet || goal != solver.NoGoal) {
		typed = ""
	}
	var c Choice
	switch {
	case o.Flags.Objective != "":
		c = Because(o.Flags.Objective, catalogue.CommandSays)
	case typed != "":
		c = Because(typed, catalogue.CellSays, set.ValueAt, catalogue.Quoted(set.Value))
		r.doubtSetting(c, set, words)
	case s.FromLists():
		c = Choice{Objective: s.Derived.Objective, Why: s.Derived.Why}
	case goal == solver.Maximise || goal == solver.Minimise:
		c = Because(OfGoal(goal), catalogue.SolverSays)
		r.doubtIfContradicted(c, catalogue.InSolver.With(), words)
	case o.Rule.Objective != "":
		c = Because(o.Rule.Objective, catalogue.RuleSays)
	case words.objective != "":
		c = words.choice()
		r.doubtWords(c, clues)
	case o.Defaults.Objective == solve.Max:
		c = Because(solve.Max, catalogue.DefaultIsMax)
	default:
		c = Choice{Objective: solve.Min, Why: catalogue.NothingSays.With(), Basis: Assumed}
		r.doubtDefault()
	}
	if unread != nil && c.Basis != Told && words.prominence != outright && words.measure&(vocab.Burden|vocab.Profit) == 0 {
		r.doubt(catalogue.UnreadScale, *unread, *unread, c.maximised())
	}
	if goal == solver.ReachValue {
		t.Say(diagnostic.At(catalogue.AimsAtValue, s.Model.Objective))
	}
	if k := slices.IndexFunc(clues, func(clue clue) bool { return clue.measure != 0 && clue.objective == c.Objective }); k >= 0 {
		c.Measure = clues[k].measure
	}
	if s.FromLists() {
		c.Measure = s.Derived.Measure
	}
	return c
}

// Because returns the choice of an objective, for a reason that has a form for each.
func Because(o solve.Objective, reason catalogue.Phrase, args ...any) Choice {
	c := Choice{Objective: o}
	c.Why = reason.With(append(args, c.maximised())...)
	return c
}

// OfGoal returns the objective of a Solver model, which is the lowest total unless it maximises.
func OfGoal(goal solver.Goal) solve.Objective {
	if goal == solver.Maximise {
		return solve.Max
	}
	return solve.Min
}

func (c Choice) maximised() catalogue.Maximised { return c.Objective == solve.Max }

// doubt says a message that ends by offering both objectives.
func (r reader) doubt(m catalogue.Message, at grid.Ref, args ...any) {
	r.trail.Say(diagnostic.At(m, r.Sheet.Place(at), append(args, catalogue.ObjectiveMin, catalogue.ObjectiveMax)...))
}

func (r reader) doubtSetting(c Choice, set scope.Setting, words clue) {
	if set.Reach == scope.Far && c.Objective == solve.Max {
		r.doubt(catalogue.FarObjective, set.ValueAt, set.ValueAt)
	} else if set.Reach != scope.Own {
		r.doubtIfContradicted(c, catalogue.Labelled(set.ValueAt.String(), set.Value), words)
	}
}

// doubtIfContradicted asks if the table's own heading or caption opposes a choice, whose
// source is named.
func (r reader) doubtIfContradicted(c Choice, source string, words clue) {
	if words.objective != "" && words.objective != c.Objective && words.prominence <= inCaption {
		r.doubt(catalogue.Contradicted, words.at, c.maximised(), source, words.source())
	}
}

// doubtWords asks if the best clue is weak, or another nearly as good opposes it.
func (r reader) doubtWords(c Choice, clues []clue) {
	best := clues[0]
	// An opposing clue counts if it is at least this prominent.
	reach := [...]prominence{
		outright: outright, inHeading: inCaption, inCaption: inCaption,
		onSheet: inSheetName, inSheetName: inSentence, inSentence: inSentence,
	}[best.prominence]
	for _, other := range clues[1:] {
		// A scale says which scores are best, but cannot make a profit a bad thing.
		againstScale := best.isScale && other.prominence <= inCaption && other.measure&(vocab.Cost|vocab.Profit|vocab.Distance) != 0
		if (other.prominence <= reach || againstScale) && other.objective != best.objective {
			r.doubt(catalogue.Contradicted, other.at, c.maximised(), best.source(), other.source())
			return
		}
	}
	if best.ambiguous || best.prominence == inSentence && best.objective == solve.Max {
		r.doubt(catalogue.WeakClue, best.at, c.maximised(), best.source())
	}
}

// perHour matches the caption of a rate of work.
var perHour = regexp.MustCompile(`(?i)(?:(?:per|por|par|pro|в) |/)(?:hour|hr|day|shift|hora|heure|stunde|час|смену|jam)`)

// doubtDefault asks if the sheet gives reason to think that high numbers are wanted.
func (r reader) doubtDefault() {
	if ref, ok := r.unreadSetting(); ok {
		r.doubt(catalogue.UnreadObjective, ref, ref)
		return
	}
	t := r.Table
	rate := slices.ContainsFunc(t.Captions, func(ref grid.Ref) bool { return perHour.MatchString(t.Label(ref)) })
	// "Higher means a better match" gives a direction, in words that were not understood.
	compares := slices.ContainsFunc(r.Texts, func(text scope.Text) bool {
		about := vocab.About(t.Label(text.Ref))
		return about.Has(vocab.Degree) && about.Has(vocab.Good)
	})
	// Percentages are more often of something good, such as a chance or a match, than costs.
	isPercent := func(c grid.Cell) bool { return strings.Contains(r.Sheet.Format(c)+r.Sheet.Text(c), "%") }
	percent := isPercent(t.At(r.Costs.Area.First)) && isPercent(t.At(r.Costs.Area.Last))
	output := (rate || t.Titled(vocab.Quantity|vocab.Attribute).Words > 0) && !t.HasOn(grid.Cols, table.Amount)
	if compares || percent || output || r.looksLikeRatings() {
		r.doubt(catalogue.NoDirection, r.Costs.Area.First)
	}
}

// looksLikeRatings reports whether many people have each put a few small numbers
// on a few options, without ranking them. Such a scale may run either way.
func (r reader) looksLikeRatings() bool {
	const fewest, highest = 6, 10 // rows; the top of the scale
	height, width := r.Costs.Size()
	if height < fewest || height <= width || r.Costs.Ranked(grid.Rows) || !r.Table.HasOn(grid.Rows, table.Amount, table.AtMost) || r.Table.HasOn(grid.Cols, table.Amount) {
		return false
	}
	for i, j := range r.Costs.Pairs {
		if v, _ := r.Costs.Number(i, j); v < 0 || v > highest || v != float64(int(v)) {
			return false
		}
	}
	return true
}

// unreadSetting finds the label Objective with a few words that made no setting.
func (r reader) unreadSetting() (grid.Ref, bool) {
	for _, text := range r.Texts {
		label, value, _ := strings.Cut(r.Sheet.Label(text.Ref), ":")
		if value == "" {
			value = r.Sheet.Text(r.Sheet.At(text.Ref.Step(0, 1)))
		}
		if n := len(strings.Fields(value)); n > 0 && n <= vocab.LongestTitle/2 && !r.Sheet.Taken(text.Ref) && vocab.LabelOf(label) == vocab.ObjectiveLabel {
			return text.Ref, true
		}
	}
	return grid.Ref{}, false
}
