package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// standing is how far a text can be trusted to be about the costs.
type standing uint8

const (
	outright standing = iota // "Maximise profit", "higher is better"
	inHeading
	inCaption
	onSheet
	inSheetName // or over all the sheet's problems
	inSentence
)

// clue is a text that says which way to go.
type clue struct {
	standing
	objective solve.Objective
	measure   vocab.Meaning
	shaky     bool
	says      string // as in `A1 says "Cost"`
}

// clues returns what the sheet's words say of the objective, the surest first.
func (d *draft) clues() []clue {
	const mostTexts = 500
	var clues []clue
	add := func(heading, text, where string, s standing) {
		if c, ok := d.clueIn(heading+text, s); ok {
			c.says = where + " " + table.Quote(text)
			clues = append(clues, c)
		}
	}
	addCell := func(ref grid.Ref, s standing) {
		heading := ""
		if d.sheet.underObjective(ref) {
			heading = "Objective "
		}
		add(heading, d.sheet.Label(ref), ref.String()+" says", s)
	}
	if l := d.costs.list; l != nil && d.table.Head[cols] != table.None {
		addCell(grid.Ref{Row: d.table.Head[cols], Col: l.cost.At}, inHeading)
	}
	for _, ref := range d.table.Captions {
		if corner, _ := d.table.Corner(); ref == corner {
			addCell(ref, inHeading)
		} else {
			addCell(ref, inCaption)
		}
	}
	seen := 0
	for _, ref := range d.sheet.TextCells {
		if d.extents[0].Contains(ref) || !d.sheet.loose(ref) || slices.Contains(d.table.Captions, ref) {
			continue
		}
		if seen++; seen > mostTexts {
			break
		}
		if d.sheet.Says(ref).Has(vocab.Measure | directions | vocab.Objective) {
			if concerns, shared := d.concerns(ref); shared {
				addCell(ref, inSheetName)
			} else if concerns {
				addCell(ref, onSheet)
			}
		}
	}
	add("", d.Sheet.Name, "the sheet is called", inSheetName)
	slices.SortStableFunc(clues, func(a, b clue) int { return cmp.Compare(a.standing, b.standing) })
	return clues
}

// loose reports whether a text may speak of the costs. A setting does not, nor
// does the label of a typed number, unless that number is a plan's total.
func (s *sheet) loose(ref grid.Ref) bool {
	typed := func(down, along int) bool {
		at := grid.Ref{Row: ref.Row + down, Col: ref.Col + along}
		return s.Class(at) == table.Number && !s.At(at).HasFormula
	}
	if !typed(0, 1) && !typed(1, 0) {
		return !s.Taken(ref)
	}
	says := s.Says(ref)
	return s.underObjective(ref) || says.Has(vocab.Minimise|vocab.Maximise) ||
		says.Has(vocab.Objective|vocab.Total) && says.Has(vocab.Measure|directions) ||
		says.Has(vocab.Reward) && says.Has(vocab.Max) && !typed(0, 2)
}

// underObjective reports whether a text is headed by the bare word Objective.
func (s *sheet) underObjective(ref grid.Ref) bool {
	above := grid.Ref{Row: ref.Row - 1, Col: ref.Col}
	says := s.Says(above)
	return says.Meaning == vocab.Objective && says.Words == 1 && !s.Taken(above)
}

// bestNumber matches "1 = best" and "5 is the top choice".
var bestNumber = regexp.MustCompile(`(?i)(\d+) ?(?:=|:|is|means) ?(?:the |their )?(?:best|first|top|favou?rite|most preferred|most wanted|excellent|ideal|good)`)

// tendsTo matches "F(x) → max".
var tendsTo = regexp.MustCompile(`(?i)(?:→|->|=>) ?(?:min|max)`)

// outputInTime matches "made in 8 hours", where the time is not what is measured.
var outputInTime = regexp.MustCompile(`(?i)\b(?:in|per) \d+ (?:hours|minutes|days)`)

func (d *draft) clueIn(text string, s standing) (clue, bool) {
	const longestCaption = 16 // words
	says := d.sheet.Words.Read(text)
	if says.Meaning == 0 || instructs(says) {
		return clue{}, false
	}
	c := clue{standing: s, measure: says.Measure}
	if says.Words > longestCaption || says.Words > 4 && strings.HasSuffix(text, ".") {
		c.standing = inSentence
	}
	switch {
	case says.Has(vocab.Rank) && !says.Has(vocab.Cost|vocab.Reward):
		c.measure = vocab.Rank
	case says.Has(vocab.Score) && !says.Has(vocab.Cost|vocab.Rank) && c.measure&(vocab.Preference|vocab.Score) != 0:
		c.measure = vocab.Score
	case c.measure == vocab.Preference:
		c.measure, c.shaky = vocab.Score, true
		if d.looksRanked() {
			c.measure, c.shaky = vocab.Rank, false
		}
	case c.measure&vocab.Reward != 0:
		c.shaky = says.Has(vocab.Cost|vocab.Rank) && !strings.Contains(text, "(") || c.measure != vocab.Profit && says.Has(vocab.Burden)
	default:
		c.shaky = says.Has(vocab.Reward) || c.measure == vocab.Time && outputInTime.MatchString(text)
	}
	c.shaky = c.shaky || c.measure&vocab.Reward != 0 && says.Has(vocab.Department) && says.Unknown > 0 // "Quality inspectors"
	c.objective = direction(vocab.Phrase{Meaning: c.measure}, vocab.Burden, vocab.Reward)
	if stated := statedObjective(text, says); stated != "" {
		if stated != c.objective {
			c.measure = 0
			if says.Has(vocab.Preference|vocab.Score) && stated == solve.Min && d.looksRanked() {
				c.measure = vocab.Rank
			}
		}
		c.objective, c.shaky = stated, says.Has(vocab.Instruction) && says.Has(vocab.Objective)
		if !c.shaky && s != inSheetName {
			c.standing = outright
		}
	}
	return c, c.objective != ""
}

// statedObjective returns the direction that a text gives in so many words.
func statedObjective(text string, says vocab.Phrase) solve.Objective {
	if m := bestNumber.FindStringSubmatch(text); m != nil {
		if m[1] == "1" || m[1] == "0" {
			return solve.Min
		}
		return solve.Max
	}
	if stated := direction(says, vocab.Minimise, vocab.Maximise); stated != "" {
		return stated
	}
	// "Max" is also a name and a limit, and "min" is also minutes.
	const aboutTheTotal = vocab.Objective | vocab.Total | vocab.Cost | vocab.Reward
	isLimit := says.Has(vocab.Amount|vocab.Attribute) || says.Has(vocab.Max) && says.Has(vocab.Burden) || says.Has(vocab.Min) && says.Has(vocab.Reward)
	if isLimit && !says.Has(vocab.Objective) || strings.Contains(text, "per min") || strings.Contains(text, "/min") {
		return ""
	}
	if says.Has(aboutTheTotal) || says.Words == 1 || tendsTo.MatchString(text) || strings.Contains(strings.ToLower(text), "(max)") && !says.Has(vocab.Side) {
		return direction(says, vocab.Min, vocab.Max)
	}
	return ""
}

// looksRanked reports whether each of the first rows, or columns, numbers its
// choices 1, 2, 3 without a repeat.
func (d *draft) looksRanked() bool {
	const sample = 50
	ranked := func(a table.Axis) bool {
		for k := range min(sample, len(d.costs.lines[a])) {
			var values []float64
			for n := range d.costs.lines[a.Other()] {
				at := a.Ref(k, n)
				if v, ok := d.value(at.Row, at.Col); ok {
					values = append(values, v)
				}
			}
			slices.Sort(values)
			for n, v := range values {
				if v != float64(n+1) {
					return false
				}
			}
		}
		return true
	}
	return ranked(rows) || ranked(cols)
}
