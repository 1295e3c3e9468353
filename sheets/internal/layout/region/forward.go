package region

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// forward adds the lines after the seed that belong to the table.
//
// It leans towards taking a line. A wrong cell inside a table is reported,
// whereas a table cut short would be solved as if it were whole.
func (w walk) forward(lines []int) []int {
	// Planners leave more empty rows inside a table than empty columns.
	widestGap := [2]int{grid.Rows: 6, grid.Cols: 2}[w.axis]
	const mostTitles = 2 // more lines of text than this end the table
	var waiting []int    // lines after a gap that hold only a label
	gap, titles := 0, 0
	for at := lines[len(lines)-1] + 1; gap <= widestGap && titles <= mostTitles && w.ctx.Err() == nil; at++ {
		p := w.profile(at)
		apart := gap > 0 || len(waiting) > 0
		switch {
		case p.filled() == 0 && !w.labelled(at):
			gap++
			continue
		case p.filled() == 0 && apart:
			if waiting, gap = append(waiting, at), 0; !w.continuesSeries(at, lines) || len(waiting) > Sample {
				titles++
			}
			continue
		case p.taken > 0:
			return lines
		case !apart && p.numbers < p.words && w.head[w.axis.Other()] != None && w.isField(at) && !w.repeatsLabels(w.texts(at, Word)):
			continue // groups or dates, which the table may go on beyond
		case p.filled() == 0 || p.signs > p.words+p.numbers:
		case p.words > p.numbers && (p.words > 1 || p.marks == 0 || !apart):
			if !w.isSpoiltData(at, lines, apart) {
				return lines
			}
		case apart:
			if !w.resumes(at, lines, waiting) {
				return lines
			}
		case w.restarts(at, lines):
			return lines
		}
		lines = append(append(lines, waiting...), at)
		waiting, gap, titles = nil, 0, 0
	}
	return lines
}

// beyondEnd returns the cell of a line that lies just past the table.
func (w walk) beyondEnd(line int) grid.Ref { return w.axis.Ref(line, w.across[len(w.across)-1]+1) }

// continuesSeries reports whether a line's label goes on with the table's series.
func (w walk) continuesSeries(line int, lines []int) bool {
	label, first := w.label(line), w.label(lines[0])
	return label != first && (vocab.Siblings(label, w.label(lines[len(lines)-1])) || vocab.Siblings(label, first))
}

// isSpoiltData reports whether a line that is mostly words is data gone wrong, rather
// than notes or the labels of another table.
func (w walk) isSpoiltData(line int, lines []int, apart bool) bool {
	texts := w.texts(line, Word)
	hasNumbers := w.profile(line).numbers > 0
	if len(texts) == 0 || w.repeatsLabels(texts) || len(texts) > 1 && Distinct(texts) && (apart || vocab.Siblings(texts[0], texts[1])) {
		return false
	}
	label := w.label(line)
	if w.continuesSeries(line, lines) {
		// After a gap, a name that comes again, or follows another word, is in a row of headings.
		return !apart || w.rawClass(w.axis.Ref(line, w.head[w.axis]-1)) != Word &&
			!slices.ContainsFunc(lines, func(at int) bool { return w.label(at) == label })
	}
	goesOn := w.profile(line+1).numbers > 0
	switch {
	case apart || w.head[w.axis] != None && label == "":
		return false
	case hasNumbers:
		return true
	case w.head[w.axis] == None || !w.nameLike(label):
		return goesOn && !Distinct(texts) && !w.Words.Read(label).Has(vocab.Remark)
	}
	if w.Words.Read(label).Is(vocab.Side) || w.Words.Read(texts[0]).Is(vocab.Amount|vocab.Measure) {
		return false
	}
	// A heading runs on past a narrow table.
	if next := w.beyondEnd(line); w.rawClass(next) == Word {
		texts = append(texts, w.Label(next))
	}
	if len(texts) > 1 && Distinct(texts) {
		return w.axis == grid.Rows && len(w.across) > 1 && w.head[grid.Cols] != None
	}
	return w.axis == grid.Rows || goesOn || len(slices.Compact(texts)) == 1
}

// repeatsLabels reports whether texts are the labels of the lines that cross
// this table, as they are for a second table on the same names.
func (w walk) repeatsLabels(texts []string) bool {
	head := w.head[w.axis.Other()]
	return head != None && len(texts) > 0 && slices.Contains(w.texts(head, Word, Mark), texts[0])
}

// restarts reports whether a line repeats the numbers that head this table.
func (w walk) restarts(line int, lines []int) bool {
	if len(lines) < 2 || len(w.across) < 2 || w.head[w.axis] == None {
		return false
	}
	head := w.head[w.axis.Other()]
	if head == None {
		head = lines[0]
	}
	return w.counts(head) && w.counts(line) &&
		(!w.labelled(line) || w.Words.Read(w.label(line)).Is(vocab.Side|vocab.Plan|vocab.Measure))
}

// counts reports whether a line's numbers run 1, 2, 3…
func (w walk) counts(line int) bool {
	n := 0
	for _, at := range Sampled(w.across) {
		ref := w.axis.Ref(line, at)
		if c := w.At(ref); c.Kind == grid.Text && n == 0 && at != w.across[0] {
			return false
		} else if c.Kind == grid.Number {
			if n++; c.Value != float64(n) {
				return false
			}
		}
	}
	return n > 1
}

// resumes reports whether the table goes on, after a gap, with a line of numbers.
func (w walk) resumes(line int, lines, waiting []int) bool {
	last := lines[len(lines)-1]
	if w.profile(last).signs > 0 {
		return true
	}
	if w.profile(line).numbers == 0 && w.rawClass(w.beyondEnd(line)) == Word && len(w.across) == 1 {
		return false // an X or M among headings
	}
	for _, title := range waiting {
		if w.Words.Read(w.label(title)).Has(vocab.Plan | vocab.Step | vocab.Amount | vocab.Measure) {
			return false
		}
	}
	filled := w.profile(line).filled()
	// A full line lacks at most two cells. A lone one has no numbers after it or beyond its end.
	full := 2*filled > w.width() && filled >= w.width()-2
	lone := w.profile(line+1).numbers == 0 && w.rawClass(w.beyondEnd(line)) != Number
	const nearLines = 3 // a line further off than this needs a label that ties it to the table
	near := line-last <= nearLines
	if w.head[w.axis] == None {
		return near && w.resumesWithoutLabels(line, lines, full, lone)
	}
	label := w.label(line)
	says := w.Words.Read(label)
	corner := w.label(w.head[w.axis.Other()])
	switch {
	case label == "":
		return near && full && lone
	case label == w.label(lines[0]) || label == corner || w.restarts(line, lines):
		return false
	case w.continuesSeries(line, lines):
		return w.profile(line).words == 0 || !w.repeatsLabels(w.texts(line, Word))
	case w.Class(w.axis.Ref(line, w.head[w.axis])) == Number:
		return false
	case says.Is(vocab.Stock | vocab.Load):
		return near && filled >= min(2, w.width()) || says.Has(vocab.Load)
	case says.Is(vocab.Side | vocab.Plan | vocab.Measure):
		return says.Has(vocab.Total|vocab.Plan) && full && filled > 1
	}
	// A name with one number is a parameter, unless the table is itself that narrow.
	parameter := !w.nameLike(label) || says.Has(vocab.Attribute|vocab.Amount|vocab.Min|vocab.Max)
	return filled > 1 || len(w.across) == 1 || len(w.across) == 2 && !parameter
}

// resumesWithoutLabels is resumes for lines that have no labels, or numbers for labels.
func (w walk) resumesWithoutLabels(line int, lines []int, full, lone bool) bool {
	first := w.across[0]
	before, ok1 := w.Value(w.axis.Ref(lines[len(lines)-1], first))
	after, ok2 := w.Value(w.axis.Ref(line, first))
	if ok1 && ok2 && after == before+1 && w.rawClass(w.axis.Ref(lines[0], first)) != Number {
		return true // the next name
	}
	if !full || w.rawClass(w.axis.Ref(line, first-1)) == Number || w.counts(line) && w.counts(lines[0]) {
		return false
	}
	if w.profile(line+1).numbers == 0 {
		return lone && len(w.across) > 1
	}
	// Two blocks are one table if together they are no more than square.
	total := len(lines)
	for at := line; total <= len(w.across) && w.profile(at).numbers > 0; at++ {
		total++
	}
	return total <= len(w.across)
}
