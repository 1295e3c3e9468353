package choices

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/partition"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// question is the columns in which people rank one set of options.
type question struct {
	columns []records.Column
	// read returns the choices in a cell of a column, and false if it makes no sense.
	read func(c records.Column, text string) ([]choice, bool)
}

type choice struct {
	option string
	rank   int
}

// pick is a choice that somebody made in a cell.
type pick struct {
	choice
	person int
	at     grid.Place
}

// mayRank reports whether a heading could be that of a question.
func mayRank(s *survey.Sheet, h survey.Heading) bool {
	return h.About.Has(vocab.Choice) || strings.HasSuffix(s.Label(h.Ref), "]") || strings.Contains(s.Label(h.Step(1, 0)), ";")
}

// questionsIn returns a list's questions, and extends the list over any gaps in the answers.
func questionsIn(l *records.List) []question {
	questions := slices.Concat(columnForEachRank(l), columnForEachOption(l), rankingInOneCell(l))
	if len(questions) > 0 {
		columns, seen := questions[0].columns, map[string]bool{}
		for _, row := range l.Rows {
			for _, c := range columns {
				seen[l.Label(c.In(row))] = true
			}
		}
		delete(seen, "")
		l.BridgeGaps(func(row int) bool {
			return slices.ContainsFunc(columns, func(c records.Column) bool { return seen[l.Label(c.In(row))] })
		})
	}
	return questions
}

// columnForEachRank finds "Choice 1, Choice 2", which hold names or numbers of options.
// If a rank comes twice, the rest of the headings tells the questions apart.
func columnForEachRank(l *records.List) (questions []question) {
	columns := l.Where(func(c records.Column) bool {
		// Over numbers, "Option 1" is a thing to choose, and "Choice 1" what was chosen.
		chosen := c.Says.Has(vocab.Rank|vocab.Preference) || c.About.Has(vocab.Ordinal)
		return c.About.Has(vocab.Choice) && vocab.RankIn(c.Label) > 0 && (!l.HoldsNumbers(c) || chosen)
	})
	groups := [][]records.Column{columns}
	if !ranksInTurn(columns) {
		groups = partition.By(columns, func(c records.Column) string { return vocab.WithoutRank(c.Label) })
	}
	for _, group := range groups {
		if ranksInTurn(group) && namesOptions(l, group) {
			questions = append(questions, question{group, func(c records.Column, text string) ([]choice, bool) {
				return []choice{{text, vocab.RankIn(c.Label)}}, true
			}})
		}
	}
	return questions
}

// ranksInTurn reports whether some columns are those of the ranks 1, 2 and so on.
func ranksInTurn(columns []records.Column) bool {
	for k := range columns {
		if !slices.ContainsFunc(columns, func(c records.Column) bool { return vocab.RankIn(c.Label) == k+1 }) {
			return false
		}
	}
	return len(columns) > 1
}

// namesOptions reports whether some columns hold choices, and not counts of them or the
// answers that a quiz offers. An option seldom comes twice in one response, but often comes
// again in another. That second test is waived if the records are plainly people's words.
func namesOptions(l *records.List, columns []records.Column) bool {
	const (
		mostRepeats  = 0.25 // for each response
		mostDistinct = 0.75 // of the cells that are filled in
	)
	seen, filled, repeats := map[string]bool{}, 0, 0
	for _, row := range l.Sample() {
		var own []string
		for _, c := range columns {
			if v, isNumber := l.Value(c.In(row)); isNumber && (v < 0 || v != math.Trunc(v)) {
				return false
			}
			if key := vocab.Key(l.Label(c.In(row))); key != "" && key != "0" {
				if slices.Contains(own, key) {
					repeats++
				}
				own, seen[key], filled = append(own, key), true, filled+1
			}
		}
	}
	ofPeople := l.HoldsText(columns[0]) && slices.ContainsFunc(l.Columns, func(c records.Column) bool { return c.Says.Is(vocab.Party) })
	return float64(repeats) <= math.Round(mostRepeats*float64(len(l.Sample()))) && (ofPeople || float64(len(seen)) <= mostDistinct*float64(filled))
}

// bracketed matches the heading of a row of a Google Forms grid: "Rank [Chess]".
var bracketed = regexp.MustCompile(`^(.*)\[([^\[\]]+)\]$`)

// columnForEachOption finds a Google Forms grid whose cells say "1st choice", or in a
// form's own export "1". Any other grid of plain numbers is one of costs.
func columnForEachOption(l *records.List) (questions []question) {
	columns := l.Where(func(c records.Column) bool { return bracketed.MatchString(c.Label) })
	statesRank := func(ref grid.Ref) bool {
		text := l.Label(ref)
		return vocab.RankIn(text) > 0 && vocab.About(text).Has(vocab.Choice|vocab.Ordinal) || refuses(l, text)
	}
	for _, group := range partition.By(columns, func(c records.Column) string { return bracketed.FindStringSubmatch(c.Label)[1] }) {
		ranked := slices.DeleteFunc(slices.Clone(group), func(c records.Column) bool { return !l.Mostly(c, statesRank) })
		if len(group) > 1 && (2*len(ranked) > len(group) || ranksByNumber(l, group)) {
			questions = append(questions, question{group, func(c records.Column, text string) ([]choice, bool) {
				option := strings.TrimSpace(bracketed.FindStringSubmatch(c.Label)[2])
				if rank := vocab.RankIn(text); rank > 0 {
					return []choice{{option, rank}}, true
				}
				return nil, refuses(l, text)
			}})
		}
	}
	return questions
}

// ranksByNumber reports whether some columns of a form's export ask for a rank, and each
// response numbers them from 1 with no repeat, as scores would not be.
func ranksByNumber(l *records.List, columns []records.Column) bool {
	question := bracketed.FindStringSubmatch(columns[0].Label)[1]
	statesOtherScale := strings.ContainsAny(question, "23456789") && !strings.Contains(question, "1") // as "5 = best" does
	if sentAt(l, l.Rows[0]) == 0 || !l.Words.Read(question).Has(vocab.Rank) || statesOtherScale {
		return false
	}
	var lines [2][]table.Line
	for _, row := range l.Sample() {
		lines[grid.Rows] = append(lines[grid.Rows], table.Line{Line: region.Line{At: row}})
	}
	for _, c := range columns {
		lines[grid.Cols] = append(lines[grid.Cols], table.Line{Line: c.Line})
	}
	return candidate.Crossing(l.Page, lines[grid.Rows], lines[grid.Cols]).Ranked(grid.Rows)
}

func refuses(l *records.List, text string) bool {
	return l.Words.Read(text).Has(vocab.Ban) || vocab.LabelOf(text) == vocab.No || strings.HasPrefix(vocab.Key(text), "not ")
}

// rankingInOneCell finds a Microsoft Forms ranking: "Chess;Judo;Drama;". Ticked boxes
// are exported alike, but always in the form's own order.
func rankingInOneCell(l *records.List) (questions []question) {
	for _, c := range l.Columns {
		if l.Mostly(c, func(ref grid.Ref) bool { return len(ranking(l.Label(ref))) > 1 }) && differsInOrder(l, c) &&
			(c.Says.Has(vocab.Rank|vocab.Preference) || c.About.Has(vocab.Choice) || listsAllOptions(l, c)) {
			questions = append(questions, question{[]records.Column{c}, func(_ records.Column, text string) ([]choice, bool) { return ranking(text), true }})
		}
	}
	return questions
}

func ranking(text string) (choices []choice) {
	for option := range strings.SplitSeq(text, ";") {
		if option = strings.TrimSpace(option); option != "" {
			choices = append(choices, choice{option, len(choices) + 1})
		}
	}
	return choices
}

// differsInOrder reports whether two responses put some two options in opposite orders.
func differsInOrder(l *records.List, c records.Column) bool {
	before := map[[2]string]bool{}
	for _, row := range l.Sample() {
		choices := ranking(l.Label(c.In(row)))
		choices = choices[:min(len(choices), region.Sample)]
		for k, later := range choices {
			for _, earlier := range choices[:k] {
				if before[[2]string{earlier.option, later.option}] = true; earlier.option != later.option && before[[2]string{later.option, earlier.option}] {
					return true
				}
			}
		}
	}
	return false
}

func listsAllOptions(l *records.List, c records.Column) bool {
	options, fewest := map[string]bool{}, math.MaxInt
	for _, row := range l.Sample() {
		if choices := ranking(l.Label(c.In(row))); choices != nil {
			fewest = min(fewest, len(choices))
			for _, choice := range choices {
				options[choice.option] = true
			}
		}
	}
	return fewest == len(options)
}

// picks returns the choices in some rows, and the faults of cells that hold none.
func (q question) picks(l *records.List, rows []int) (picks []pick, faults []diagnostic.Diagnostic) {
	for person, row := range rows {
		for _, c := range q.columns {
			at, text := l.Place(c.In(row)), l.Label(c.In(row))
			if fault, broken := records.Unreadable(at, catalogue.Choice.With()); broken {
				faults = append(faults, fault)
			}
			if isNoChoice(l, at.Ref) {
				continue
			}
			choices, ok := q.read(c, text)
			if !ok {
				faults = append(faults, diagnostic.At(catalogue.NoRank, at, catalogue.Quoted(text)))
			}
			for _, choice := range choices {
				picks = append(picks, pick{choice, person, at})
			}
		}
	}
	return picks, faults
}

// isNoChoice reports whether a cell is empty, or says "none" or the like. A lone
// letter, even x or M, may be the name of an option.
func isNoChoice(l *records.List, ref grid.Ref) bool {
	key := vocab.Key(l.Label(ref))
	return key == "" || key == "0" || l.Class(ref) == region.Broken || l.Class(ref) == region.Mark && len(key) > 1 || l.Says(ref).Is(vocab.Dummy)
}
