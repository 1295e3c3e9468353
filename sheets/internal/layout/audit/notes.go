package audit

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Nothing but the objective is read from a title or a note. If one seems to change
// the problem, the planner is told that it did not.

// note is a free text on the problem's sheet, or on one that has only words.
type note struct {
	at      grid.Place
	cell    string // as seen from the problem's sheet
	text    string
	words   []string
	says    vocab.Phrase
	about   vocab.Topic
	numbers []string
	ignore  catalogue.Line
}

var numberInText = regexp.MustCompile(`-?\b\d+\b`)

func wordsOf(text string) []string { return strings.Fields(vocab.Key(text)) }

// notePlaces returns the cells that may hold a note about the problem.
func (a auditor) notePlaces() (places []grid.Place) {
	if corner, ok := a.Table.Corner(); ok {
		places = append(places, a.Sheet.Place(corner))
	}
	for _, text := range a.Texts {
		places = append(places, a.Sheet.Place(text.Ref))
	}
	return slices.AppendSeq(places, a.TextsElsewhere)
}

func (a auditor) checkNotes() {
	const most, shortest = 5, 2 // doubts, so as not to bury the others; words in a note
	said := 0
	for _, at := range a.notePlaces() {
		s, ref := a.Book.Sheet(at.Sheet), at.Ref
		n := note{at: at, text: s.Label(ref), says: s.Says(ref)}
		tooShort := n.says.Words < shortest && !n.says.Has(vocab.Transport)
		if tooShort || s.Taken(ref) || n.says.Has(vocab.Step) || strings.HasSuffix(n.text, "?") || a.Ignores(n.at.Range()) || slices.Contains(a.Explained, at.Range()) {
			continue
		}
		n.words, n.about, n.numbers, n.ignore = wordsOf(n.text), vocab.About(n.text), numberInText.FindAllString(n.text, -1), a.ignoring(n.at.Range())
		n.cell = a.place(at.Range())
		if a.describesRules(n) || s != a.Sheet && (a.all.isUsed(at) || !a.namesLine(n)) {
			continue
		}
		for _, read := range []func(note) *diagnostic.Diagnostic{a.asColourKey, a.asMarker, a.asLimit, a.asRule, a.asAmounts} {
			if d := read(n); d != nil {
				a.say(*d)
				said++
				break
			}
		}
		if said == most {
			return
		}
	}
}

// describesRules reports whether a note restates the rule of times, or names one line
// that is in a fixed pair, so that it most likely gives the reason.
func (a auditor) describesRules(n note) bool {
	if a.Read.Rules != nil && len(a.Read.Rules.Times) > 0 && vocab.SpeaksOfOverlap(n.text) && !a.namesLine(n) {
		return true
	}
	if len(a.Read.Fixed) == 0 {
		return false
	}
	i, j := a.lineIn(n, grid.Rows), a.lineIn(n, grid.Cols)
	return slices.ContainsFunc(a.Read.Fixed, func(p solve.Pair) bool { return (i < 0 || i == p.Row) && (j < 0 || j == p.Column) && max(i, j) >= 0 })
}

// explainsCells matches a legend such as "x = not allowed".
var explainsCells = regexp.MustCompile(`(?i)=|\b(?:means?|marks?|x|blanks?|empty)\b`)

// mentionsColour matches a word for the colour or style of a cell. A colour on its own may be a name.
var mentionsColour = regexp.MustCompile(`(?i)\b(?:(?:red|gr[ae]y|black|orange|amber|yellow|pink|green|blue)(?: ?[=:]| (?:cells?|means?|ones|is|are)\b)|in (?:red|gr[ae]y)\b|shaded|highlighted|colou?red|(?:gr[ae]y|black|cross)ed out|struck|strikethrough)`)

// asColourKey doubts "Red = not trained", since colours are not read.
func (a auditor) asColourKey(n note) *diagnostic.Diagnostic {
	rulesOut := n.says.Has(vocab.Ban) || n.about.Has(vocab.Unable|vocab.Closed|vocab.Settled)
	if !rulesOut || n.says.Has(vocab.Instruction) || !mentionsColour.MatchString(n.text) {
		return nil
	}
	return new(diagnostic.At(catalogue.NoteOfColour, n.at, n.cell, catalogue.Quoted(n.text), n.ignore))
}

// asMarker doubts "0 = no route" if that number would attract the plan.
func (a auditor) asMarker(n note) *diagnostic.Diagnostic {
	bans := func(text string) bool {
		return a.Sheet.Words.Read(text).Has(vocab.Ban) || strings.Contains(text, "=") && vocab.About(text).Has(vocab.Unable|vocab.Closed)
	}
	if !bans(n.text) || a.Typed.Markers != nil || n.says.Has(vocab.Instruction) && n.says.Words > vocab.LongestTitle {
		return nil
	}
	for part := range strings.FieldsFuncSeq(n.text, func(r rune) bool { return r == ',' || r == ';' }) {
		numbers := numberInText.FindAllString(part, -1)
		if len(numbers) != 1 || !bans(part) {
			continue
		}
		marker, _ := strconv.ParseFloat(numbers[0], 64)
		used, worst := false, true
		for _, cost := range cells.AllCosts(a.Read) {
			used = used || *cost == marker
			worst = worst && (math.IsNaN(*cost) || *cost == marker || *cost < marker == (a.Read.Objective == solve.Min))
		}
		if used && !worst {
			return new(diagnostic.At(catalogue.NoteOfMarker, n.at, n.cell, numbers[0], catalogue.Line{Label: catalogue.NotAllowed, Value: numbers[0]}, n.ignore))
		}
	}
	return nil
}

// asLimit doubts "3 swimmers per event" and "Max 2 jobs each", unless the reading has
// that limit already.
func (a auditor) asLimit(n note) *diagnostic.Diagnostic {
	bounded := n.about.Has(vocab.Limit)
	if !bounded && !n.about.Has(vocab.Each|vocab.Obligation|vocab.Need|vocab.Seats) || strings.Contains(n.text, "=") || n.says.Instructs() && !bounded {
		return nil
	}
	for k, word := range n.words {
		count, ok := countIn(word)
		if !ok || count < 2 {
			continue
		}
		counted := a.sideNamed(n.words[k+1 : min(len(n.words), k+3)]) // what is counted
		following := strings.Join(n.words[k+1:min(len(n.words), k+2)], " ")
		countsPairs := counted >= 0 || vocab.About(following).Has(vocab.Countable|vocab.Each) || a.Sheet.Words.Read(following).Has(vocab.Side)
		isLimit := vocab.About(strings.Join(n.words[max(0, k-limitWords):k], " ")).Has(vocab.Limit)
		describesTable := !countsPairs || a.Sides.Transport || a.isSize(count) && n.says.Words > vocab.LongestTitle // "4 vans and 4 rounds…"
		describesScale := n.says.Has(vocab.Objective | vocab.Total | vocab.Score | vocab.Rank)                      // "Max score 10"
		if !isLimit && describesTable || isLimit && describesScale {
			continue
		}
		if d := a.doubtLimit(n, count, counted, countsPairs); d != nil {
			return d
		}
	}
	return nil
}

// shortestRule is the fewest words in which a note can state a rule.
const shortestRule = 3

// limitWords is how many words before a number may say that it is a limit.
const limitWords = 3

func (a auditor) doubtLimit(n note, count int, counted grid.Axis, countsPairs bool) *diagnostic.Diagnostic {
	line := func(side grid.Axis) catalogue.Line { return amounts.EachLine(side, count) }
	// "Per swimmer" limits the swimmers, and "3 swimmers" the other side.
	side := grid.Axis(-1)
	if each := slices.IndexFunc(n.words, func(w string) bool { return vocab.About(w).Has(vocab.Each) }); each >= 0 {
		side = a.sideNamed(n.words[each+1 : min(len(n.words), each+2)])
	}
	if side < 0 && counted >= 0 {
		side = counted.Other()
	}
	switch quoted := catalogue.Quoted(n.text); {
	case side >= 0 && a.hasBound(side, count) || side < 0 && (a.hasBound(grid.Rows, count) || a.hasBound(grid.Cols, count)):
		return nil
	case a.Sides.Transport || !countsPairs || n.says.Has(vocab.AtLeast|vocab.Min) || a.namesLine(n):
		return new(diagnostic.At(catalogue.NoteOfRule, n.at, n.cell, quoted, n.ignore))
	case side >= 0:
		return new(diagnostic.At(catalogue.NoteOfLimit, n.at, n.cell, quoted, line(side), n.ignore))
	default:
		return new(diagnostic.At(catalogue.NoteOfLimits, n.at, n.cell, quoted, line(grid.Rows), line(grid.Cols), n.ignore))
	}
}

func countIn(word string) (int, bool) {
	if n, err := strconv.Atoi(word); err == nil {
		return n, n < grid.MaxRows
	}
	return vocab.NumberWord(word)
}

func (a auditor) isSize(count int) bool {
	height, width := a.Costs.Size()
	return count == height || count == width
}

// sideNamed returns the side that one of some words names, or -1.
func (a auditor) sideNamed(words []string) grid.Axis {
	const shortestStem, longestEnding = 3, 2 // letters, which let a plural match its singular
	for _, word := range words {
		for _, side := range grid.Axes {
			label, _ := vocab.Stem(a.Costs.Lines[side][0].Label)
			for _, name := range []string{vocab.Key(a.SideNames[side]), strings.TrimRight(label, " #@")} {
				if n := min(len(name), len(word)); name == word || n >= shortestStem && max(len(name), len(word))-n <= longestEnding && name[:n] == word[:n] {
					return side
				}
			}
		}
	}
	return -1
}

// hasBound reports whether some line of a side has a number as one of its bounds.
func (a auditor) hasBound(side grid.Axis, number int) bool {
	for k := range a.Costs.Lines[side] {
		if least, most := amounts.Bounds(a.Read, side, k); least == float64(number) || most == float64(number) {
			return true
		}
	}
	return slices.ContainsFunc(a.Read.RouteLimits, func(l solve.RouteLimit) bool { return l.AtMost == float64(number) })
}

// lineIn returns the first line of a side that a note names, or -1.
func (a auditor) lineIn(n note, side grid.Axis) int {
	return nameAmong(n.words, func(name string) int { return a.Costs.Find(side, name) })
}

// nameAmong returns the index that find gives for the first name among some words, or -1.
func nameAmong(words []string, find func(name string) int) int {
	const longest = 3 // words in a name
	for k := range words {
		for end := k + 1; end <= min(len(words), k+longest); end++ {
			name := strings.Join(words[k:end], " ")
			if _, isNumber := countIn(name); !isNumber && len(name) > 1 && find(name) >= 0 {
				return find(name)
			}
		}
	}
	return -1
}

func (a auditor) namesLine(n note) bool {
	return a.lineIn(n, grid.Rows) >= 0 || a.lineIn(n, grid.Cols) >= 0
}

// asRule doubts "Ann cannot do Tax" if she still can, and any other sentence that
// forbids or obliges, unless it only restates what every plan does.
func (a auditor) asRule(n note) *diagnostic.Diagnostic {
	i, j := a.lineIn(n, grid.Rows), a.lineIn(n, grid.Cols)
	// A remark beside a row is about that row.
	k, onRow := region.Search(a.Costs.Lines[grid.Rows], n.at.Ref.Row)
	costs := a.Costs.Area
	beside := n.at.Sheet == a.Sheet.Sheet && costs.First.Row <= n.at.Ref.Row && n.at.Ref.Row <= costs.Last.Row && a.Extents[0].Distance(n.at.Ref.Area()) == 1
	if beside && (n.about.Has(vocab.Settled) || onRow && a.Costs.IsGrid() && i < 0 && j >= 0 && !math.IsNaN(a.Read.Costs[k][j])) {
		return new(diagnostic.At(catalogue.NoteOfRule, n.at, n.cell, catalogue.Quoted(n.text), n.ignore))
	}
	named := i >= 0 || j >= 0
	forbids := n.says.Has(vocab.Ban) || named && n.about.Has(vocab.Bad) && !explainsCells.MatchString(n.text)
	if mayBind := forbids || n.about.Has(vocab.Obligation) || named && a.isAboutLine(n); !mayBind {
		return nil
	}
	if pair := (solve.Pair{Row: i, Column: j}); i >= 0 && j >= 0 {
		switch {
		case forbids && math.IsNaN(*cells.CostOf(a.Read, a.Costs, pair)), !forbids && slices.Contains(a.Read.Fixed, pair):
			return nil
		case n.says.Has(vocab.Ban):
			return new(diagnostic.At(catalogue.NoteOfBan, n.at, n.cell, rules.PairName(a.Read, pair), n.ignore))
		}
	}
	restates := n.about.Has(vocab.Single) || n.says.Has(vocab.Stock|vocab.Minimise|vocab.Maximise|vocab.Plan|vocab.Total|vocab.Objective)
	if !named && (restates || explainsCells.MatchString(n.text) || n.says.Has(vocab.Instruction) || n.says.Words < shortestRule) {
		return nil
	}
	return new(diagnostic.At(catalogue.NoteOfRule, n.at, n.cell, catalogue.Quoted(n.text), n.ignore))
}

// isAboutLine reports whether a note that names a line may change it, whatever its words:
// "Hull is down to 45". A title does not, nor does a heading or an account of the answer.
func (a auditor) isAboutLine(n note) bool {
	s, ref := a.Book.Sheet(n.at.Sheet), n.at.Ref
	if a.Costs.Find(grid.Rows, n.text) >= 0 || a.Costs.Find(grid.Cols, n.text) >= 0 {
		return false
	}
	alone := s.Class(ref.Step(0, -1)) == region.Empty && s.Class(ref.Step(0, 1)) == region.Empty
	isSentence := alone && n.says.Words > shortestRule && !n.about.Has(vocab.Source|vocab.Credit) && !n.says.Has(vocab.Plan|vocab.Objective|vocab.Total)
	return n.about.Has(vocab.Closed) || isSentence && s == a.Sheet && len(s.Tables) > 0 && a.isFootnote(s, ref) && !explainsCells.MatchString(n.text)
}

// checkCountsInNames doubts a name such as "Gate (2 people)", unless its line has that limit.
// A count beyond the length of the other side is a size of some other kind.
func (a auditor) checkCountsInNames() {
	if a.Sides.Transport || a.FromLists() {
		return
	}
	for _, side := range grid.Axes {
		for k, l := range a.Costs.Lines[side] {
			_, aside, bracketed := strings.Cut(l.Label, "(")
			if !bracketed || !vocab.About(aside).Has(vocab.Countable|vocab.Need|vocab.Limit) {
				continue
			}
			count, _ := strconv.Atoi(numberInText.FindString(aside))
			least, most := amounts.Bounds(a.Read, side, k)
			at := a.Sheet.Place(a.Costs.NameCell(a.Table, side, l))
			if count > 1 && count <= len(a.Costs.Lines[side.Other()]) && least != float64(count) && most != float64(count) && !a.Ignores(at.Range()) {
				a.say(diagnostic.At(catalogue.NoteOfRule, at, at.Ref, catalogue.Quoted(l.Label), a.ignoring(at.Range())))
				return
			}
		}
	}
}

// asAmounts doubts an assignment whose sheet speaks of supplies and demands.
func (a auditor) asAmounts(n note) *diagnostic.Diagnostic {
	const sentence = 5 // words
	says := n.says
	quantifies := says.Has(vocab.Stock) && len(n.numbers) > 1 || says.Has(vocab.Amount) && says.Has(vocab.From) && len(n.numbers) > 0 && !says.Has(vocab.Measure)
	switch {
	case !a.Sides.IsOneEach() || strings.Contains(n.text, "="):
	case quantifies && says.Words >= sentence:
		return new(diagnostic.At(catalogue.NoteOfAmounts, n.at, n.cell, n.ignore))
	case says.Has(vocab.Transport) && says.Words < 2*sentence:
		return new(diagnostic.At(catalogue.NoteOfTransport, n.at, n.cell, n.ignore))
	}
	return nil
}
