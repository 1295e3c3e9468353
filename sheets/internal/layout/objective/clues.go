package objective

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// prominence says where a text stands, and so how surely it is about the costs. Lower is surer.
type prominence uint8

const (
	outright prominence = iota // "Maximise profit", "higher is better"
	inHeading
	inCaption
	onSheet
	inSheetName // or over all the sheet's problems
	inSentence
)

// clue is a text that says which way to go.
type clue struct {
	prominence prominence
	objective  solve.Objective
	measure    vocab.Meaning
	ambiguous  bool
	isScale    bool
	at         grid.Ref
	text       string
	isName     bool // the text is the sheet's name, and not in a cell
}

// choice returns the objective that the clue points to.
func (c clue) choice() Choice {
	choice := Because(c.objective, catalogue.CellSays, c.at, catalogue.Quoted(c.text))
	if c.isName {
		choice = Because(c.objective, catalogue.SheetIsCalled, catalogue.Quoted(c.text))
	}
	choice.Basis = Inferred
	return choice
}

// source names the clue for a message, as in `A1 ("Cost")`.
func (c clue) source() string {
	if c.isName {
		return catalogue.NameOfSheet.With(catalogue.Quoted(c.text))
	}
	return catalogue.Labelled(c.at.String(), c.text)
}

// clues returns what the sheet's words say of the objective, the surest first, and
// the cell of any scale that could not be understood.
func (r reader) clues() (clues []clue, unread *grid.Ref) {
	var read []grid.Ref
	add := func(ref grid.Ref, prominence prominence) {
		if slices.Contains(read, ref) {
			return
		}
		read = append(read, ref)
		if c, ok := r.clueIn(r.Sheet.Label(ref), prominence, r.underObjective(ref)); ok {
			c.at = ref
			clues = append(clues, c)
		}
	}
	if r.HasHeading && r.Sheet.Class(r.Heading) == region.Word {
		add(r.Heading, inHeading)
	}
	for _, ref := range r.Table.Captions {
		add(ref, inCaption)
	}
	const mostTexts = 500 // which bounds the time
	for _, text := range r.Texts {
		if len(read) < mostTexts && r.mayDescribeCosts(text.Ref) {
			add(text.Ref, map[scope.Reach]prominence{scope.Own: onSheet, scope.Shared: inSheetName}[text.Reach])
		}
	}
	if c, ok := r.clueIn(r.Sheet.Name, inSheetName, false); ok {
		c.at, c.isName = r.Costs.Area.First, true
		clues = append(clues, c)
	}
	if c, found := r.scaleIn(read); found && c.objective != "" {
		clues = slices.Insert(clues, 0, c)
	} else if found {
		unread = &c.at
	}
	slices.SortStableFunc(clues, func(a, b clue) int { return cmp.Compare(a.prominence, b.prominence) })
	return clues, unread
}

// mayDescribeCosts reports whether a text may speak of the costs. A setting does not, nor
// does the label of a typed number, unless that number is a plan's total.
func (r reader) mayDescribeCosts(ref grid.Ref) bool {
	s := r.Sheet
	typed := func(down, right int) bool {
		at := ref.Step(down, right)
		return s.Class(at) == region.Number && !s.At(at).HasFormula
	}
	if !typed(0, 1) && !typed(1, 0) {
		return !s.Taken(ref)
	}
	says := s.Says(ref)
	return r.underObjective(ref) || says.Has(vocab.Minimise|vocab.Maximise) ||
		says.Has(vocab.Objective|vocab.Total) && says.Has(vocab.Measure|vocab.Extreme) ||
		says.Has(vocab.Reward) && says.Has(vocab.Max) && !typed(0, 2)
}

// underObjective reports whether a text is headed by the bare word Objective.
func (r reader) underObjective(ref grid.Ref) bool {
	says := r.Sheet.Says(ref.Step(-1, 0))
	return says.Meaning == vocab.Objective && says.Words == 1 && !r.Sheet.Taken(ref.Step(-1, 0))
}

// tendsTo matches "F(x) → max".
var tendsTo = regexp.MustCompile(`(?i)(?:→|->|=>) ?(?:min|max)`)

// outputInTime matches "made in 8 hours", where the time is not what is measured.
var outputInTime = regexp.MustCompile(`(?i)\b(?:in|per) \d+ (?:hours|minutes|days)`)

// clueIn returns the clue in a text. The word Objective over the text counts as a part of it.
func (r reader) clueIn(text string, prominence prominence, underObjective bool) (clue, bool) {
	const longestCaption, shortestSentence = 16, 5 // words
	says := r.Sheet.Words.Read(text)
	if underObjective && says.Words < math.MaxUint8 {
		says.Meaning, says.Words = says.Meaning|vocab.Objective, says.Words+1
	}
	if says.Meaning == 0 || says.Instructs() {
		return clue{}, false
	}
	c := clue{prominence: prominence, text: text}
	if says.Words > longestCaption || says.Words >= shortestSentence && strings.HasSuffix(text, ".") {
		c.prominence = inSentence
	}
	c.measure, c.ambiguous = r.measureIn(text, says)
	c.objective = directive.Direction(vocab.Phrase{Meaning: c.measure}, vocab.Burden, vocab.Reward)
	if stated := statedObjective(text, says); stated != "" {
		if stated != c.objective {
			c.measure = 0
			if says.Has(vocab.Preference|vocab.Score) && stated == solve.Min && r.ranked() {
				c.measure = vocab.Rank
			}
		}
		c.objective, c.ambiguous = stated, says.Has(vocab.Instruction) && says.Has(vocab.Objective)
		if !c.ambiguous && prominence != inSheetName {
			c.prominence = outright
		}
	}
	return c, c.objective != ""
}

// measureIn returns what a text says the numbers are, and whether it may be meant otherwise.
func (r reader) measureIn(text string, says vocab.Phrase) (measure vocab.Meaning, ambiguous bool) {
	switch measure = says.Measure; {
	case says.Has(vocab.Rank) && !says.Has(vocab.Cost|vocab.Reward):
		return vocab.Rank, false
	case says.Has(vocab.Score) && !says.Has(vocab.Cost|vocab.Rank) && measure&(vocab.Preference|vocab.Score) != 0:
		measure = vocab.Score
	case measure == vocab.Preference && r.ranked():
		return vocab.Rank, false
	case measure == vocab.Preference:
		return vocab.Score, true
	case measure&vocab.Reward != 0:
		ambiguous = says.Has(vocab.Cost|vocab.Rank) && !strings.Contains(text, "(") || measure != vocab.Profit && says.Has(vocab.Burden)
	default:
		return measure, says.Has(vocab.Reward) || measure == vocab.Time && outputInTime.MatchString(text)
	}
	return measure, ambiguous || says.Has(vocab.Department) && says.Unknown > 0 // "Quality inspectors"
}

func (r reader) ranked() bool { return r.Costs.Ranked(grid.Rows) || r.Costs.Ranked(grid.Cols) }

// statedObjective returns the direction that a text gives in so many words.
func statedObjective(text string, says vocab.Phrase) solve.Objective {
	if stated := directive.Direction(says, vocab.Minimise, vocab.Maximise); stated != "" {
		return stated
	}
	// "Max" is also a name and a limit, and "min" is also minutes.
	const aboutTheTotal = vocab.Objective | vocab.Total | vocab.Cost | vocab.Reward
	isLimit := says.Has(vocab.Amount|vocab.Attribute) || says.Has(vocab.Max) && says.Has(vocab.Burden) || says.Has(vocab.Min) && says.Has(vocab.Reward)
	if isLimit && !says.Has(vocab.Objective) || strings.Contains(text, "per min") || strings.Contains(text, "/min") {
		return ""
	}
	if says.Has(aboutTheTotal) || says.Words == 1 || tendsTo.MatchString(text) || strings.Contains(strings.ToLower(text), "(max)") && !says.Has(vocab.Side) {
		return directive.Direction(says, vocab.Min, vocab.Max)
	}
	return ""
}
