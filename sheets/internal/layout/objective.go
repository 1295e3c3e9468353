package layout

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

const directions = vocab.Min | vocab.Max | vocab.Minimise | vocab.Maximise

// direction returns the objective that a text points to, or "" for both or neither.
func direction(says vocab.Phrase, down, up vocab.Meaning) solve.Objective {
	switch {
	case says.Has(down) == says.Has(up):
		return ""
	case says.Has(down):
		return solve.Min
	}
	return solve.Max
}

// longestTitle is in words.
const longestTitle = 8

// instructs reports whether a text tells the planner what to type, as "type max
// for profit" does, and so says nothing of the numbers.
func instructs(says vocab.Phrase) bool {
	offersBoth := says.Has(vocab.Min|vocab.Minimise) && says.Has(vocab.Max|vocab.Maximise)
	namesChoice := says.Has(vocab.Min|vocab.Max) || says.Has(vocab.Burden) && says.Has(vocab.Reward)
	long := says.Words > longestTitle && !says.Has(directions)
	return offersBoth || says.Has(vocab.Instruction) && (namesChoice || long)
}

// readObjective decides whether to minimise or maximise, and says why.
func (d *draft) readObjective() {
	o := d.sheet.book.options
	clues := d.clues()
	var words clue
	if len(clues) > 0 {
		words = clues[0]
	}
	set, shared, _ := d.setting(keyObjective)
	if concerns, _ := d.concerns(set.at); d.settings.Objective != "" && !concerns {
		// It stands by another problem, and counts here only if nothing else does.
		if words.objective != "" && words.standing <= onSheet || d.model != nil && d.model.Goal != solver.NoGoal {
			d.settings.Objective = ""
		} else if d.settings.Objective == solve.Max && o.Flags.Objective == "" {
			d.warn("The total was maximised because of %s, which may be meant for another table only. %s", set.valueAt, settleObjective)
		}
	}
	choose := func(objective solve.Objective, why string) { d.Model.Objective, d.Why = objective, why }
	switch {
	case o.Flags.Objective != "":
		choose(o.Flags.Objective, "the command said so")
	case d.settings.Objective != "":
		choose(d.settings.Objective, fmt.Sprintf("%s says %s", set.valueAt, table.Quote(set.value)))
		if shared {
			d.warnIfContradicted(words)
		}
	case d.model != nil && d.model.Goal == solver.Maximise:
		choose(solve.Max, "the sheet's Solver model does")
		d.warnIfContradicted(words)
	case d.model != nil && d.model.Goal == solver.Minimise:
		choose(solve.Min, "the sheet's Solver model does")
		d.warnIfContradicted(words)
	case o.Rule.Objective != "":
		choose(o.Rule.Objective, "a rule in the configuration says so for this file")
	case words.objective != "":
		choose(words.objective, words.says)
		d.doubtWords(clues)
	case o.Defaults.Objective == solve.Max:
		choose(solve.Max, "the sheet does not say, and the configuration says max")
	default:
		choose(solve.Min, "nothing on the sheet says otherwise")
		d.minByDefault = true
		d.doubtDefault()
	}
	if d.model != nil && d.model.Goal == solver.ReachValue {
		d.warn("The Solver model aims at a set value for the objective. That is not applied: the best total was sought.")
	}
	if k := slices.IndexFunc(clues, func(c clue) bool { return c.measure != 0 && c.objective == d.Model.Objective }); k >= 0 {
		d.Measure = clues[k].measure.Name()
	}
}

var settleObjective = "Settle it with the line " + table.SettlingLine("Objective", "min") + " or " + table.SettlingLine("Objective", "max") + "."

func (d *draft) verb() string {
	if d.Model.Objective == solve.Max {
		return "maximised"
	}
	return "minimised"
}

func (d *draft) warnIfContradicted(c clue) {
	if c.objective != "" && c.objective != d.Model.Objective && c.standing <= inCaption {
		d.warn("The total was %s because %s, but %s. %s", d.verb(), d.Why, c.says, settleObjective)
	}
}

// doubtWords warns if the best clue is weak, or another nearly as good opposes it.
func (d *draft) doubtWords(clues []clue) {
	best := clues[0]
	reach := [...]standing{
		outright: outright, inHeading: inCaption, inCaption: inCaption,
		onSheet: inSheetName, inSheetName: inSentence, inSentence: inSentence,
	}[best.standing]
	for _, c := range clues[1:] {
		if c.standing <= reach && c.objective != best.objective {
			d.warn("The total was %s because %s, but %s. %s", d.verb(), d.Why, c.says, settleObjective)
			return
		}
	}
	if best.shaky || best.standing == inSentence && best.objective == solve.Max {
		d.warn("The total was %s because %s, which could be meant otherwise. %s", d.verb(), d.Why, settleObjective)
	}
}

// perHour matches the caption of a rate of work.
var perHour = regexp.MustCompile(`(?i)(?:(?:per|por|par|pro|в) |/)(?:hour|hr|day|shift|hora|heure|stunde|час|смену|jam)`)

// doubtDefault warns if the sheet gives reason to think that high numbers are wanted.
func (d *draft) doubtDefault() {
	if ref, ok := d.unreadObjective(); ok {
		d.warn("The objective in %s says neither min nor max, and the lowest total was sought. %s", ref, settleObjective)
		return
	}
	rate := slices.ContainsFunc(d.table.Captions, func(ref grid.Ref) bool { return perHour.MatchString(d.sheet.Label(ref)) })
	if (rate || caption(d.table, vocab.Quantity|vocab.Attribute).Words > 0) && len(d.table.With(cols, table.Amount)) == 0 {
		d.warn("The sheet does not say whether high or low numbers are better, and the lowest total was sought. %s", settleObjective)
	}
}

// unreadObjective finds the label Objective with a few words that made no setting.
func (d *draft) unreadObjective() (grid.Ref, bool) {
	for ref := range d.remarks {
		label, value, _ := strings.Cut(d.sheet.Label(ref), ":")
		if value == "" {
			value = d.Sheet.Text(d.Sheet.At(grid.Ref{Row: ref.Row, Col: ref.Col + 1}))
		}
		if n := len(strings.Fields(value)); n > 0 && n <= longestTitle/2 && keyOf(label) == keyObjective {
			return ref, true
		}
	}
	return grid.Ref{}, false
}
