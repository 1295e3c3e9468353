package directive

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Settings are choices made in one place. A nil or empty field makes none.
type Settings struct {
	Objective    solve.Objective
	Method       solve.Method
	Alternatives *int
	NextBest     *int
	Steps        *bool
	WhatIf       *bool
	Fair         *bool
	Seed         *uint64
	Blank        Blank
	SearchTime   time.Duration // for each problem with yes-or-no rules or a linear model
}

// Blank is what an empty cell among the costs means.
type Blank string

// The meanings of a blank.
const (
	BlankForbidden Blank = "forbidden"
	BlankZero      Blank = "zero"
	BlankError     Blank = "error"
)

// Outside are the settings from outside the workbook. A choice comes from the
// first of: Flags; a label on the sheet; a stored Solver model; Rule; for the
// objective, the sheet's words; Defaults; the built-in default.
type Outside struct{ Flags, Rule, Defaults Settings }

// Typed are the choices on a sheet, some of which can be made only there.
type Typed struct {
	Settings
	Solve *bool
	// Markers are the numbers that stand for a pair that is not allowed. It is
	// empty but not nil if the planner says that there are none.
	Markers   []float64
	AtMostPer [2]*int // row, column

	ServeMost, Even      *bool
	ChangeCost, Farthest *float64

	FairLoad   bool
	Split      *bool
	OpenAtMost *int
}

// parser reads the value of one kind of setting.
type parser struct {
	wants string // a sentence that says what may be typed
	set   func(t *Typed, value string, words *vocab.Vocabulary) bool
}

// mostPlans bounds a list of plans, and mostPairs the pairs of one line.
const mostPlans, mostPairs = 10_000, grid.MaxRows

var parsers = map[vocab.Label]parser{
	vocab.ObjectiveLabel:    {catalogue.WantsObjective.With(), setObjective},
	vocab.MethodLabel:       {"", setMethod},
	vocab.SeedLabel:         {catalogue.WantsWhole.With(), setSeed},
	vocab.SearchTimeLabel:   {catalogue.WantsTime.With(), setSearchTime},
	vocab.BlanksLabel:       {catalogue.WantsBlank.With(), setBlank},
	vocab.NotAllowedLabel:   {catalogue.WantsMarker.With(), setMarker},
	vocab.SolveLabel:        yesOrNo(func(t *Typed) **bool { return &t.Solve }),
	vocab.StepsLabel:        yesOrNo(func(t *Typed) **bool { return &t.Steps }),
	vocab.WhatIfLabel:       yesOrNo(func(t *Typed) **bool { return &t.WhatIf }),
	vocab.FairLabel:         {catalogue.WantsFair.With(), setFair},
	vocab.SplitLabel:        yesOrNo(func(t *Typed) **bool { return &t.Split }),
	vocab.OpenAtMostLabel:   count(mostPairs, func(t *Typed) **int { return &t.OpenAtMost }),
	vocab.EvenLabel:         yesOrNo(func(t *Typed) **bool { return &t.Even }),
	vocab.ServeLabel:        {catalogue.WantsMostOrAll.With(), setServe},
	vocab.ChangeCostLabel:   amount(func(t *Typed) **float64 { return &t.ChangeCost }, func(unit string) bool { return unit != numeral.Percent }),
	vocab.FarthestLabel:     amount(func(t *Typed) **float64 { return &t.Farthest }, func(unit string) bool { return unit == "" || unit == "km" }),
	vocab.AlternativesLabel: count(mostPlans, func(t *Typed) **int { return &t.Alternatives }),
	vocab.NextBestLabel:     count(mostPlans, func(t *Typed) **int { return &t.NextBest }),
	vocab.PerRowLabel:       count(mostPairs, func(t *Typed) **int { return &t.AtMostPer[grid.Rows] }),
	vocab.PerColumnLabel:    count(mostPairs, func(t *Typed) **int { return &t.AtMostPer[grid.Cols] }),
}

// Apply makes the setting's choice, and reports whether its value makes sense.
// The setting must not give a range.
func (s Setting) Apply(t *Typed, words *vocab.Vocabulary) bool {
	return parsers[s.Label].set(t, s.Value, words)
}

// Wants returns a sentence that says what may be typed for the setting.
func (s Setting) Wants() string { return parsers[s.Label].wants }

// Direction returns the objective that a text points to, or "" for both or neither.
func Direction(says vocab.Phrase, down, up vocab.Meaning) solve.Objective {
	switch {
	case says.Has(down) == says.Has(up):
		return ""
	case says.Has(down):
		return solve.Min
	}
	return solve.Max
}

func setObjective(t *Typed, value string, words *vocab.Vocabulary) bool {
	says := words.Read(value)
	t.Objective = Direction(says, vocab.Min|vocab.Minimise, vocab.Max|vocab.Maximise)
	if !says.Has(vocab.Extreme|vocab.Minimise|vocab.Maximise) && says.Unknown == 0 {
		t.Objective = Direction(says, vocab.Burden, vocab.Reward)
	}
	return t.Objective != ""
}

func setMethod(t *Typed, value string, _ *vocab.Vocabulary) bool {
	method := solve.Method(strings.ReplaceAll(strings.TrimSuffix(vocab.Key(value), " method"), " ", "-"))
	if !slices.Contains(solve.Methods(), method) {
		return false
	}
	t.Method = method
	return true
}

func setSeed(t *Typed, value string, _ *vocab.Vocabulary) bool {
	seed, err := strconv.ParseUint(value, 10, 64)
	t.Seed = &seed
	return err == nil
}

var blankWords = map[string]Blank{"forbidden": BlankForbidden, "x": BlankForbidden, "zero": BlankZero, "0": BlankZero, "error": BlankError}

func setBlank(t *Typed, value string, _ *vocab.Vocabulary) bool {
	t.Blank = blankWords[strings.ToLower(value)]
	return t.Blank != ""
}

func setMarker(t *Typed, value string, _ *vocab.Vocabulary) bool {
	t.Markers = append([]float64{}, t.Markers...)
	n, isNumber := numeral.Parse(value)
	if isNumber {
		t.Markers = append(t.Markers, n.In(numeral.Point))
	}
	return isNumber || strings.EqualFold(value, catalogue.AllAllowed.Value)
}

func setFair(t *Typed, value string, _ *vocab.Vocabulary) bool {
	label := vocab.LabelOf(value)
	t.Fair, t.FairLoad = new(label == vocab.Yes), label == vocab.ByLoad
	return label == vocab.Yes || label == vocab.No || t.FairLoad
}

var serveWords = map[string]bool{"most": true, "the most": true, "as many as possible": true, "as much as possible": true, "all": false}

func setServe(t *Typed, value string, _ *vocab.Vocabulary) bool {
	most, known := serveWords[vocab.Key(value)]
	t.ServeMost = &most
	return known
}

func amount(field func(*Typed) **float64, allows func(unit string) bool) parser {
	return parser{catalogue.WantsAmount.With(), func(t *Typed, value string, _ *vocab.Vocabulary) bool {
		n, isNumber := numeral.Parse(value)
		*field(t) = new(n.In(numeral.Point))
		return isNumber && **field(t) >= 0 && allows(n.Unit)
	}}
}

func yesOrNo(field func(*Typed) **bool) parser {
	return parser{catalogue.WantsYesOrNo.With(), func(t *Typed, value string, _ *vocab.Vocabulary) bool {
		label := vocab.LabelOf(value)
		if label != vocab.Yes && label != vocab.No {
			return false
		}
		*field(t) = new(label == vocab.Yes)
		return true
	}}
}

func count(most int, field func(*Typed) **int) parser {
	return parser{catalogue.WantsCount.With(most), func(t *Typed, value string, _ *vocab.Vocabulary) bool {
		n, err := strconv.Atoi(value)
		*field(t) = &n
		return err == nil && n >= 0 && n <= most
	}}
}
