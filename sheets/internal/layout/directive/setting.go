package directive

import (
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// Setting is a label on a sheet with a value beside it. The value may be empty
// or make no sense.
type Setting struct {
	Label       vocab.Label
	At, ValueAt grid.Ref
	Value       string
}

// GivesRange reports whether the setting's value is a range, and not a choice.
func (s Setting) GivesRange() bool {
	_, isChoice := parsers[s.Label]
	return !isChoice
}

func (f *finder) findSetting(ref grid.Ref, label vocab.Label) {
	_, rest, _ := strings.Cut(numeral.Clean(f.Text(f.At(ref))), ":")
	set := Setting{label, ref, ref, strings.TrimSpace(rest)}
	if set.Value == "" && !f.findValue(&set) || set.ValueAt == ref && (!f.valid(set) || f.Says(ref).Instructs()) {
		return
	}
	f.found.Settings = append(f.found.Settings, set)
	f.reserve(set.At.Area())
	f.reserve(set.ValueAt.Area())
}

// findValue looks beside and under a label, and reports whether it is a setting.
func (f *finder) findValue(set *Setting) bool {
	beside, under := grid.Ref{Row: set.At.Row, Col: f.Merged(set.At).Last.Col + 1}, set.At.Step(1, 0)
	try := func(ref, next grid.Ref) bool {
		set.ValueAt, set.Value = ref, numeral.Clean(f.Label(ref))
		// A number that others follow is a cost, on a line called Seed or Fair.
		inTable := f.Class(ref) == region.Number && (f.Class(next) == region.Number || f.Class(next) == region.Mark)
		// Split is also a town, a time in a race and a share.
		return f.valid(*set) && !inTable && (set.Label != vocab.SplitLabel || f.Class(ref) != region.Number)
	}
	open := f.Class(beside) == region.Empty
	headsValue := f.labelAt(beside) != "" || open && f.Class(under.Step(0, 1)) != region.Number
	switch further := beside.Step(0, 1); {
	case try(beside, further):
		return true
	case headsValue && try(under, under.Step(1, 0)):
		return true
	case open && f.Class(further) == region.Word && try(further, beside) && !f.Says(further).Instructs():
		return true
	}
	set.ValueAt, set.Value = beside, numeral.Clean(f.Label(beside))
	return f.mistyped(*set)
}

func (f *finder) valid(set Setting) bool {
	if !set.GivesRange() {
		return set.Apply(&Typed{}, f.Words)
	}
	if isPastedName(set.Value) {
		return false
	}
	ranges := f.book.Ranges(f.Sheet, set.Value)
	if len(ranges) == 1 && ranges[0].Size() == 1 && !strings.ContainsAny(set.Value, ":!") && set.Label != vocab.IgnoreLabel {
		// D1 is more often the name of a column than a range.
		return f.Class(ranges[0].First) == region.Number && f.Class(set.ValueAt.Step(0, 1)) == region.Empty && f.Class(set.ValueAt.Step(1, 0)) != region.Number
	}
	return len(ranges) > 0 && (set.ValueAt != set.At || strings.Contains(set.Value, ":"))
}

// isPastedName reports whether a value is from the list of names that Excel can paste on a sheet.
func isPastedName(value string) bool {
	return strings.HasPrefix(value, "=") && strings.Contains(value, "!$")
}

// mistyped reports whether a label whose value is empty or makes no sense was
// still meant as a setting, and is not a heading or the name of a line.
func (f *finder) mistyped(set Setting) bool {
	class := func(down, right int) region.Class { return f.Class(set.ValueAt.Step(down, right)) }
	if f.At(set.ValueAt).Kind == grid.Uncomputed && !set.GivesRange() {
		return class(0, 1) == region.Empty
	}
	if set.GivesRange() {
		rangeLike := strings.ContainsAny(set.Value, ":!") && strings.ContainsAny(set.Value, "0123456789") && !strings.Contains(set.Value, " ")
		return rangeLike && !isPastedName(set.Value) && class(0, 0) == region.Word && class(0, 1) == region.Empty
	}
	settingUnder := f.labelAt(set.At.Step(1, 0)) != ""
	heads := !settingUnder && (class(1, 0) == region.Number || class(1, -1) == region.Number) ||
		class(1, 0) == region.Number && class(1, 1) == region.Number
	inRow := class(0, 1) == region.Number || class(0, 1) == region.Mark || class(0, -2) == region.Number
	// "Not allowed | x" is a legend, "Even | Odd" a heading, and "Solve | with Solver" an instruction.
	if heads || inRow || set.Label == vocab.NotAllowedLabel || set.Label == vocab.EvenLabel || set.Label == vocab.SolveLabel && len(set.Value) > len("true") {
		return false
	}
	if set.Label == vocab.SplitLabel {
		inList := class(0, 1) != region.Empty || class(0, -2) != region.Empty || class(1, 0) != region.Empty && !settingUnder
		return !inList && class(0, 0) != region.Number && !strings.ContainsAny(set.Value, "0123456789")
	}
	switch class(0, 0) {
	case region.Empty:
		return set.Label != vocab.ObjectiveLabel
	case region.Number, region.Broken:
		return set.Label != vocab.ObjectiveLabel && set.Label != vocab.StepsLabel // those often label a result
	}
	// "Objective | value" and "Objective | Z" head a result, but "Objective | best" is meant as a setting.
	says := f.Says(set.ValueAt)
	const longestSymbol = 2 // letters, as in Z or FO
	asksForDirection := !says.Is(vocab.Anything) || says.Meaning == vocab.Objective && len(set.Value) > longestSymbol
	return set.Label != vocab.ObjectiveLabel || says.Words <= 2 && asksForDirection
}
