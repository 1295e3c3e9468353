package region

import (
	"context"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// A table is outlined from a seed, its first number in reading order. Which
// rows belong depends on the columns and the other way round, so the two are
// worked out in turn, each afresh, until neither changes.

// frame is a table's outline.
type frame struct {
	*Page
	ctx   context.Context
	seed  grid.Ref
	lines [2][]int
	head  [2]int // as Region.Head
}

func outline(ctx context.Context, p *Page, seed grid.Ref) *Region {
	const rounds = 8 // an outline that still changes after so many raises a doubt
	f := &frame{Page: p, ctx: ctx, seed: seed, lines: [2][]int{{seed.Row}, {seed.Col}}, head: [2]int{None, None}}
	_, f.head[grid.Cols] = f.walk(grid.Rows).back()
	left := grid.Ref{Row: seed.Row, Col: seed.Col - 1}
	if f.head[grid.Cols] == None && p.rawClass(left) == Empty && p.rawClass(grid.Ref{Row: left.Row - 1, Col: left.Col}) == Word {
		f.head[grid.Cols] = seed.Row - 1 // a heading over two columns
	}
	unchanged := 0
	for round := 0; round < 2*rounds && unchanged < 2; round++ {
		a := grid.Axis(round % 2).Other()
		w := f.walk(a)
		lines, head := w.back()
		lines = w.forward(append(lines, a.Of(seed)))
		unchanged++
		if head != f.head[a.Other()] || !slices.Equal(lines, f.lines[a]) {
			unchanged = 0
		}
		f.lines[a], f.head[a.Other()] = lines, head
	}
	r := &Region{Page: p, Head: f.head}
	for _, a := range grid.Axes {
		lines := f.walk(a).trim(f.lines[a])
		r.Lines[a] = make([]Line, len(lines))
		for k, at := range lines {
			r.Lines[a][k].At = at
		}
	}
	for _, a := range grid.Axes {
		if after := r.Lines[a][len(r.Lines[a])-1].At + 1; r.Head[a.Other()] == None && f.walk(a).labelsAfter(after) {
			r.Head[a.Other()] = after
		}
	}
	if unchanged < 2 {
		r.doubt(catalogue.UnclearEnd, r.Body(), CostsLine(r.Body()))
	}
	return r
}

// walk goes through the lines of one axis. It examines each only where it crosses the frame.
type walk struct {
	*frame
	axis   grid.Axis
	across []int
}

func (f *frame) walk(a grid.Axis) walk { return walk{f, a, f.lines[a.Other()]} }

// profile counts the cells of a line by class.
type profile struct{ numbers, marks, signs, words, taken int }

func (p profile) filled() int { return p.numbers + p.marks + p.signs + p.words + p.taken }

func (p *profile) add(c Class) {
	switch c {
	case Empty:
	case Number, Broken:
		p.numbers++
	case Mark:
		p.marks++
	case Sign:
		p.signs++
	case Word:
		p.words++
	default:
		p.taken++
	}
}

func (w walk) profile(line int) profile {
	var p profile
	if w.axis == grid.Rows {
		for _, class := range Sampled(w.span(line, w.across[0], w.across[len(w.across)-1])) {
			p.add(class)
		}
		return p
	}
	for _, row := range w.across {
		p.add(w.rawClass(grid.Ref{Row: row, Col: line}))
		if p.filled() == Sample || line < 0 {
			break
		}
	}
	return p
}

// width is how many cells a full line has in its profile.
func (w walk) width() int { return min(len(w.across), Sample) }

// labelled reports whether a line has a label that is free to be one.
func (w walk) labelled(line int) bool {
	class := w.rawClass(w.axis.Ref(line, w.head[w.axis])) // Empty if the head is None
	return class != Empty && class&taken == 0
}

func (w walk) label(line int) string {
	if !w.labelled(line) {
		return ""
	}
	return w.Label(w.axis.Ref(line, w.head[w.axis]))
}

// texts returns a sample of the cells of some classes on a line.
func (w walk) texts(line int, classes ...Class) []string {
	var texts []string
	for _, at := range Sampled(w.across) {
		ref := w.axis.Ref(line, at)
		if slices.Contains(classes, w.rawClass(ref)) {
			texts = append(texts, w.Label(ref))
		}
	}
	return texts
}

// Distinct reports whether no text comes twice.
func Distinct(texts []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(texts)))) == len(texts)
}

// labelsMost reports whether a line has enough words to label the lines it crosses.
func (w walk) labelsMost(line int) bool {
	p, need := w.profile(line), w.width()
	if need > 1 && w.rawClass(w.axis.Ref(line, w.across[0])) == Empty {
		need-- // the corner over a line of numbers that are labels
	}
	names := p.words + p.marks
	return p.taken == 0 && p.words > 0 && p.words >= p.numbers && 2*names >= need && names >= min(need, 2)
}

// names reports whether a line gives nearly every line it crosses its own name.
func (w walk) names(line int) bool {
	texts := w.texts(line, Word, Mark)
	return w.labelsMost(line) && len(texts) >= w.width()-1 && Distinct(texts)
}

// back returns the lines before the seed that belong to the table, in order,
// and the line of labels before those.
func (w walk) back() (lines []int, head int) {
	const widestGap = 2 // empty lines between the labels and the numbers
	head = None
	sure, gap := 0, 0 // lines[:sure] belong even if no labels turn up
scan:
	for at := w.axis.Of(w.seed) - 1; at >= 0 && gap <= widestGap && w.ctx.Err() == nil; at-- {
		p := w.profile(at)
		switch {
		case p.taken > 0:
			break scan
		case p.filled() == 0 && !w.labelled(at):
			gap++
			continue
		case p.filled() == 0 || p.signs > p.words:
		case p.words == 0 && p.numbers == 0:
			if len(w.across) == 1 && !w.labelsMost(w.filledBefore(at)) && w.profile(at-1).marks+w.profile(at-1).numbers == 0 {
				head = at // a lone X or M
				break scan
			}
			sure = len(lines) + 1
		case p.numbers > p.words || p.numbers > 0 && w.labelsMost(w.filledBefore(at)):
			if gap > 0 && !w.labelled(at) && w.rawClass(w.axis.Ref(at, w.axis.Other().Of(w.seed))) == Word {
				break scan
			}
			sure = len(lines) + 1
		case w.axis == grid.Rows && w.isField(at) && w.namedBeyond(at):
			continue // groups or dates, between the names and the numbers
		case w.isSpoiltDataBeforeSeed(at):
		case w.axis == grid.Rows && !w.names(at) && w.names(at-1) && w.profile(at-1).filled() >= p.filled():
			continue // units under the headings
		default:
			// A word with another table's number beside it is that table's label.
			if w.labelsMost(at) && (len(w.across) > 1 || w.rawClass(w.axis.Ref(at, w.across[0]+1)) != Number|taken) {
				head = at
			}
			break scan
		}
		lines, gap = append(lines, at), 0
	}
	if head == None {
		lines = lines[:sure]
	}
	slices.Reverse(lines)
	return lines, head
}

// isField reports whether a line is headed as part of a yes-or-no rule.
func (w walk) isField(line int) bool { return vocab.FieldOf(w.label(line)).MayHoldWords() }

// namedBeyond reports whether a line of names stands before a field, beyond any others.
func (w walk) namedBeyond(line int) bool {
	for w.isField(line) {
		line--
	}
	return w.names(line)
}

// filledBefore returns the line before one, passing over spacers.
func (w walk) filledBefore(line int) int {
	const mostSpacers = 2
	before := line - 1
	for before >= line-mostSpacers && w.profile(before).filled() == 0 {
		before--
	}
	return before
}

// isSpoiltDataBeforeSeed reports whether a line of words is data gone wrong, such as
// "on leave" across the first row, and the labels lie further on.
func (w walk) isSpoiltDataBeforeSeed(line int) bool {
	if !w.labelled(line) {
		return false
	}
	beyond := w.filledBefore(line)
	for beyond > 0 && beyond > line-Sample && w.labelled(beyond) && !w.names(beyond) {
		beyond = w.filledBefore(beyond)
	}
	if !w.names(beyond) {
		return false
	}
	if vocab.Siblings(w.label(line), w.label(line+1)) {
		return true
	}
	texts := w.texts(line, Word)
	if len(texts) == 0 || len(texts) > 1 && w.names(line) {
		return false
	}
	if w.Words.Read(w.label(line)).Is(vocab.Anything) || w.Words.Read(texts[0]).Is(vocab.Measure|vocab.Amount|vocab.Filler) {
		return false
	}
	return w.axis == grid.Rows || len(texts) == 1
}

// labelsAfter reports whether the line after the table holds its labels, as in
// a sheet that reads from right to left.
func (w walk) labelsAfter(line int) bool {
	return len(w.across) > 1 && w.profile(line+1).numbers == 0 &&
		(w.names(line) && w.profile(line).words > 1 || w.labelsMost(line) && w.Words.Read(w.label(line)).Is(vocab.Side))
}

// trim drops the last lines while they hold nothing and their labels are
// titles or notes.
func (w walk) trim(lines []int) []int {
	end := len(lines)
	for k := len(lines) - 1; k > 0 && w.profile(lines[k]).filled() == 0; k-- {
		label := w.label(lines[k])
		titlesNext := w.labelsMost(lines[k] + 1)
		if !vocab.Siblings(label, w.label(lines[k-1])) && (titlesNext || !w.nameLike(label)) {
			end = k
		}
	}
	return lines[:end]
}

// nameLike reports whether a text could name a row or a column.
func (w walk) nameLike(text string) bool {
	const longest = 4 // words
	says := w.Words.Read(text)
	if says.Is(vocab.Stock | vocab.Load) {
		return true
	}
	notName := vocab.Measure | vocab.Remark | vocab.Plan | vocab.Step | vocab.Total | vocab.Objective | vocab.Instruction
	return says.Words > 0 && says.Words <= longest && !says.Has(notName) && !strings.ContainsAny(text, ":=*")
}
