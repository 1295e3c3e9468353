package scope

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Setting returns the setting with a label that concerns the problem most directly.
func (s *Scope) Setting(label vocab.Label) (found Setting, ok bool) {
	for _, set := range s.Settings {
		if set.Label == label && s.hasValue(set) && (!ok || set.Reach < found.Reach) {
			found, ok = set, true
		}
	}
	return found, ok
}

func (s *Scope) hasValue(set Setting) bool {
	return set.Value != "" || s.Sheet.At(set.ValueAt).Kind == grid.Uncomputed
}

// ruleLabels are the settings that add a rule. A planner who compares two tables often gives
// such a rule to only one, so applying it to the other raises a doubt.
var ruleLabels = []vocab.Label{
	vocab.FairLabel, vocab.ServeLabel, vocab.EvenLabel, vocab.FarthestLabel, vocab.SplitLabel, vocab.OpenAtMostLabel,
}

// watchedLabels are the settings that change the answer, so the live check must watch their values.
var watchedLabels = slices.Concat(ruleLabels, []vocab.Label{
	vocab.ObjectiveLabel, vocab.BlanksLabel, vocab.NotAllowedLabel, vocab.PerRowLabel, vocab.PerColumnLabel, vocab.ChangeCostLabel,
})

// repeatableLabels are the settings that may stand more than once.
var repeatableLabels = []vocab.Label{vocab.NotAllowedLabel, vocab.IgnoreLabel, vocab.CostsLabel, vocab.SolveLabel}

// Typed reads the choices that hold for the problem, and reports any that make no
// sense or disagree.
func (s *Scope) Typed(t *trail.Trail) (typed directive.Typed) {
	for _, set := range s.Settings {
		chosen, _ := s.Setting(set.Label)
		at := s.Sheet.Place(set.ValueAt)
		if !s.hasValue(set) && slices.Contains(watchedLabels, set.Label) {
			t.Watch(at) // as in a template, where it may be filled in later
		}
		if !s.hasValue(set) || set.Reach != chosen.Reach {
			continue
		}
		if set != chosen && !slices.Contains(repeatableLabels, set.Label) {
			if !s.agree(set, chosen) {
				t.Say(diagnostic.At(catalogue.SettingsDisagree, at, catalogue.Quoted(set.Value), chosen.ValueAt, catalogue.Quoted(chosen.Value)))
			}
			continue
		}
		if slices.Contains(watchedLabels, set.Label) {
			t.Watch(at)
		}
		if set.Reach == Far && slices.Contains(ruleLabels, set.Label) {
			t.Say(diagnostic.At(catalogue.FarRule, at, catalogue.Line{Label: s.Sheet.Label(set.At), Value: set.Value}.String(), set.At))
		}
		switch {
		case at.Cell().Kind == grid.Uncomputed:
			t.Say(diagnostic.OfUncomputed(at))
		case set.GivesRange() || set.Apply(&typed, s.Sheet.Words):
		case set.Label == vocab.MethodLabel: // every method finds a best plan
			t.Say(unknownMethod(at, set.Value))
		default:
			t.Say(diagnostic.At(catalogue.BadSetting, at, catalogue.Quoted(set.Value), strings.TrimSuffix(s.Sheet.Label(set.At), ":"), set.Wants()))
		}
	}
	return typed
}

// agree reports whether two settings say the same, if in different words.
func (s *Scope) agree(a, b Setting) bool {
	var x, y directive.Typed
	return strings.EqualFold(a.Value, b.Value) ||
		a.Label == vocab.ObjectiveLabel && a.Apply(&x, s.Sheet.Words) && b.Apply(&y, s.Sheet.Words) && x.Objective == y.Objective
}

func unknownMethod(at grid.Place, wanted string) diagnostic.Diagnostic {
	var names []string
	for _, m := range solve.Methods() {
		names = append(names, string(m))
	}
	if nearest, near := vocab.Nearest(wanted, names); near {
		return diagnostic.At(catalogue.MisspeltMethod, at, catalogue.Quoted(wanted), nearest)
	}
	return diagnostic.At(catalogue.UnknownMethod, at, catalogue.Quoted(wanted), catalogue.List(names).UpTo(len(names)))
}

// Settles reports whether one of a diagnostic's remedies is on the sheet already. Most
// remedies remove a doubt by changing the reading. A line that merely confirms the reading
// withdraws its doubt here, and nowhere else.
func (s *Scope) Settles(d diagnostic.Diagnostic) bool {
	return slices.ContainsFunc(d.Remedies, func(lines catalogue.Lines) bool {
		return !slices.ContainsFunc(lines, func(line catalogue.Line) bool { return !s.hasRange(line) })
	})
}

// hasRange reports whether a line gives a range, and the sheet has that line.
func (s *Scope) hasRange(line catalogue.Line) bool {
	label, offered := vocab.LabelOf(line.Label), s.Book.Formulas.Ranges(s.Sheet.Sheet, line.Value)
	if label == vocab.IgnoreLabel {
		return len(offered) > 0 && !slices.ContainsFunc(offered, func(r grid.Range) bool { return !s.ignoresAll(r) })
	}
	return len(offered) > 0 && slices.ContainsFunc(s.Settings, func(set Setting) bool {
		return set.Label == label && slices.Equal(offered, s.Book.Formulas.Ranges(s.Sheet.Sheet, set.Value))
	})
}
