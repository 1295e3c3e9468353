package layout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// setting is a label on a sheet with a value beside it.
type setting struct {
	key         string
	at, valueAt grid.Ref
	value       string
}

// The labels that give a range.
const (
	keyCosts    = "costs"
	keySupplies = "supplies"
	keyDemands  = "demands"
)

// The labels whose choices change the answer.
const (
	keyObjective = "objective"
	keyFair      = "fair"
	keyBlanks    = "blanks"
)

// option is a label that makes a choice.
type option struct {
	wants string // completes "Type"
	set   func(s *Settings, value string, words *vocab.Vocabulary) bool
}

var options = map[string]option{
	keyObjective:   {"min or max", setObjective},
	"method":       {"one of the methods", setMethod},
	"steps":        yesOrNo(func(s *Settings) **bool { return &s.Steps }),
	"what if":      yesOrNo(func(s *Settings) **bool { return &s.WhatIf }),
	keyFair:        yesOrNo(func(s *Settings) **bool { return &s.Fair }),
	"alternatives": count(func(s *Settings) **int { return &s.Alternatives }),
	"next best":    count(func(s *Settings) **int { return &s.NextBest }),
	"seed": {"a whole number", func(s *Settings, value string, _ *vocab.Vocabulary) bool {
		seed, err := strconv.ParseUint(value, 10, 64)
		s.Seed = &seed
		return err == nil
	}},
	keyBlanks: {"forbidden, zero or error", func(s *Settings, value string, _ *vocab.Vocabulary) bool {
		s.Blank = blankWords[strings.ToLower(value)]
		return s.Blank != ""
	}},
}

var blankWords = map[string]Blank{"forbidden": BlankForbidden, "x": BlankForbidden, "zero": BlankZero, "0": BlankZero, "error": BlankError}

func setObjective(s *Settings, value string, words *vocab.Vocabulary) bool {
	says := words.Read(value)
	s.Objective = direction(says, vocab.Min|vocab.Minimise, vocab.Max|vocab.Maximise)
	if !says.Has(directions) && says.Unknown == 0 {
		s.Objective = direction(says, vocab.Burden, vocab.Reward)
	}
	return s.Objective != ""
}

func setMethod(s *Settings, value string, _ *vocab.Vocabulary) bool {
	s.Method = solve.Method(strings.ReplaceAll(strings.TrimSuffix(vocab.Key(value), " method"), " ", "-"))
	return slices.Contains(solve.Methods(), s.Method)
}

func yesOrNo(field func(*Settings) **bool) option {
	yes := []string{"yes", "y", "true", "on", "1", "si", "sim", "oui", "ja", "да", "ya", "是"}
	no := []string{"no", "n", "false", "off", "0", "nao", "non", "nein", "нет", "tidak", "否"}
	return option{"yes or no", func(s *Settings, value string, _ *vocab.Vocabulary) bool {
		on := slices.Contains(yes, vocab.Key(value))
		*field(s) = &on
		return on || slices.Contains(no, vocab.Key(value))
	}}
}

func count(field func(*Settings) **int) option {
	const most = 10000
	return option{"a whole number from 0 to " + strconv.Itoa(most), func(s *Settings, value string, _ *vocab.Vocabulary) bool {
		n, err := strconv.Atoi(value)
		*field(s) = &n
		return err == nil && n >= 0 && n <= most
	}}
}

// synonyms are the other ways to write a label.
var synonyms = map[string]string{
	"objetivo": keyObjective, "objectif": keyObjective, "ziel": keyObjective, "цель": keyObjective, "目 标": keyObjective, "goal": keyObjective,
	"metodo": "method", "methode": "method", "метод": "method", "metode": "method", "方 法": "method",
	"fairness": keyFair, "fair plan": keyFair, "blank": keyBlanks, "whatif": "what if", "cost": keyCosts, "supply": keySupplies, "demand": keyDemands,
}

// keyOf returns the setting that a text is the label of, or "".
func keyOf(text string) string {
	const longest = 20 // bytes
	if text == "" || len(text) > longest || strings.ContainsAny(text, "0123456789") {
		return ""
	}
	key := vocab.Key(text)
	key = cmp.Or(synonyms[key], key)
	if _, ok := options[key]; ok || key == keyCosts || key == keySupplies || key == keyDemands {
		return key
	}
	return ""
}

// findSettings takes the settings off the sheet, before they can be mistaken
// for a part of a table.
func (s *sheet) findSettings() {
	for _, ref := range s.TextCells {
		label, rest, _ := strings.Cut(s.Text(s.At(ref)), ":")
		key := keyOf(strings.TrimSpace(label))
		if key == "" || s.Taken(ref) {
			continue
		}
		set := setting{key, ref, ref, numeral.Clean(rest)}
		if set.value == "" && !s.findValue(&set) || set.valueAt == ref && (!s.valid(set) || instructs(s.Says(ref))) {
			continue
		}
		s.settings = append(s.settings, set)
		s.Explain(cellArea(set.at))
		s.Explain(cellArea(set.valueAt))
	}
}

// findValue looks beside and under a label, and reports whether it is a setting.
func (s *sheet) findValue(set *setting) bool {
	beside := grid.Ref{Row: set.at.Row, Col: s.Merged(set.at).Last.Col + 1}
	under := grid.Ref{Row: set.at.Row + 1, Col: set.at.Col}
	try := func(ref, next grid.Ref) bool {
		set.valueAt, set.value = ref, numeral.Clean(s.Label(ref))
		// A number that others follow is a cost, on a line called Seed or Fair.
		inTable := s.Class(ref) == table.Number && (s.Class(next) == table.Number || s.Class(next) == table.Mark)
		return s.valid(*set) && !inTable
	}
	right := func(ref grid.Ref) grid.Ref { return grid.Ref{Row: ref.Row, Col: ref.Col + 1} }
	open := s.Class(beside) == table.Empty
	headsValue := keyOf(s.Label(beside)) != "" || open && s.Class(right(under)) != table.Number
	switch {
	case try(beside, right(beside)):
		return true
	case headsValue && try(under, grid.Ref{Row: under.Row + 1, Col: under.Col}):
		return true
	case open && s.Class(right(beside)) == table.Word && try(right(beside), beside) && !instructs(s.Says(right(beside))):
		return true
	}
	set.valueAt, set.value = beside, numeral.Clean(s.Label(beside))
	return s.mistyped(*set)
}

func (s *sheet) valid(set setting) bool {
	if o, ok := options[set.key]; ok {
		return o.set(&Settings{}, set.value, s.Words)
	}
	ranges := s.book.Ranges(s.Sheet, set.value)
	if pasted(set.value) {
		return false
	}
	if len(ranges) == 1 && ranges[0].Size() == 1 && !strings.ContainsAny(set.value, ":!") {
		// D1 is more often the name of a column than a range.
		r := ranges[0]
		return s.Class(r.First) == table.Number && s.Class(grid.Ref{Row: set.valueAt.Row, Col: set.valueAt.Col + 1}) == table.Empty &&
			s.Class(grid.Ref{Row: set.valueAt.Row + 1, Col: set.valueAt.Col}) != table.Number
	}
	return len(ranges) > 0 && (set.valueAt != set.at || strings.Contains(set.value, ":"))
}

// pasted reports whether a value is from the list of names that Excel can paste on a sheet.
func pasted(value string) bool { return strings.HasPrefix(value, "=") && strings.Contains(value, "!$") }

// mistyped reports whether a label whose value is empty or makes no sense was
// still meant as a setting, and is not a heading or the name of a line.
func (s *sheet) mistyped(set setting) bool {
	class := func(down, along int) table.Class {
		return s.Class(grid.Ref{Row: set.valueAt.Row + down, Col: set.valueAt.Col + along})
	}
	if _, ok := options[set.key]; !ok {
		rangeLike := strings.ContainsAny(set.value, ":!") && strings.ContainsAny(set.value, "0123456789") && !strings.Contains(set.value, " ")
		return rangeLike && !pasted(set.value) && class(0, 0) == table.Word && class(0, 1) == table.Empty
	}
	settingUnder := keyOf(s.Label(grid.Ref{Row: set.at.Row + 1, Col: set.at.Col})) != ""
	heads := !settingUnder && (class(1, 0) == table.Number || class(1, -1) == table.Number) ||
		class(1, 0) == table.Number && class(1, 1) == table.Number
	inRow := class(0, 1) == table.Number || class(0, 1) == table.Mark || class(0, -2) == table.Number
	if heads || inRow {
		return false
	}
	switch class(0, 0) {
	case table.Empty:
		return set.key != keyObjective
	case table.Number, table.Broken:
		return set.key != keyObjective && set.key != "steps" // those often label a result
	}
	// "Objective | value" and "Objective | Z" head a result, but "Objective | best" is a wish.
	says := s.Says(set.valueAt)
	wish := !says.Is(vocab.Anything) || says.Meaning == vocab.Objective && len(set.value) > len("FO")
	return set.key != keyObjective || says.Words <= 2 && wish
}
