package yesno

// This file doubts what looks like a rule and has not been read as one.

import (
	"slices"
	"strings"
	"unicode"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// checkUnread doubts the fields that are surely headed as rules and that nothing has read.
func (r *Reader) checkUnread() {
	for _, f := range slices.Clone(r.fields) {
		known := slices.ContainsFunc(r.Trail.Used, f.First().Range().Meets) || r.Model != nil && slices.ContainsFunc(r.Model.Reads, f.Range.Meets)
		switch {
		case known || f.Kind == vocab.GroupField:
		case r.saysWhichOpen(f):
			r.leaveOut(f, catalogue.OpenColumnUnread)
		case f.Kind == vocab.SplitField && r.maySplitUnasked() && answersYesOrNo(f):
			r.leaveOut(f, catalogue.SplitColumnUnread)
		case !f.Sure:
			// The audit asks about the numbers on the problem's own sheet.
			if f.Page != r.Sheet && !f.Own && f.Numeric() && r.isLimitOnSizes(f) {
				r.leaveOut(f, catalogue.RuleNotRead)
			}
		case f.Kind == vocab.SizeField && (!f.Numeric() || r.feedsCosts(f)):
		case f.Kind == vocab.SizeField && r.sides.Transport:
			r.leaveOut(f, catalogue.SizesInAmounts)
		case f.Kind == vocab.SizeField && (r.Model == nil || !r.Model.Stored):
			r.leaveOut(f, catalogue.NoCapacity)
		case f.IsTime():
			r.checkUnreadTime(f)
		default:
			r.leaveOut(f, catalogue.RuleNotRead)
		}
	}
}

// checkMisnamed doubts a column that is surely headed as a rule, in a list that was not found because
// it spells the names in its own way, as "Kim Ltd" for "Kim".
func (r *Reader) checkMisnamed() {
	const most = 16 // sheets, and headings on each, which bounds the time
	for _, page := range r.Book.Sheets[:min(len(r.Book.Sheets), most)] {
		for _, heading := range page.FieldHeadings[:min(len(page.FieldHeadings), most)] {
			first := heading.Step(1, 0)
			cell := page.Place(first).Range()
			if !vocab.FieldOf(page.Label(heading)).Sure || page.Class(first) == region.Empty || scope.Within(r.Trail.Used, cell) || r.isAnothers(cell) {
				continue
			}
			if name, meant, ok := r.misspeltBeside(page, first); ok {
				cells := rules.LinesFrom(page.Page, first, 1)
				r.Say(catalogue.RuleMisnamed, page.Place(first), catalogue.Labelled(cells.From(r.Sheet.Sheet), page.Label(heading)), catalogue.Quoted(name), catalogue.Quoted(meant), r.IgnoreLine(cells))
				r.use(cells)
			}
		}
	}
}

// misspeltBeside returns a text to the left of a cell and the name that it nearly is. The
// text under it must be nearly a name too, since one may be so by chance.
func (r *Reader) misspeltBeside(page *survey.Sheet, cell grid.Ref) (text, meant string, ok bool) {
	for ref := cell.Step(0, -1); page.Class(ref) != region.Empty && cell.Col-ref.Col <= region.Edge; ref = ref.Step(0, -1) {
		if text = page.Label(ref); page.Class(ref) != region.Word || r.isName(text) {
			continue
		}
		for _, side := range grid.Axes {
			names := r.Costs.Labels(side)
			if meant, ok = vocab.Variant(text, names); ok {
				if next, near := vocab.Variant(page.Label(ref.Step(1, 0)), names); near && next != meant {
					return text, meant, true
				}
			}
		}
	}
	return "", "", false
}

// saysWhichOpen reports whether a field of the lines that can be opened is like "Must open".
func (r *Reader) saysWhichOpen(f *fields.Field) bool {
	if o := r.rules.Opening; o == nil || axisOf(o.Side) != f.Side || f.Kind != vocab.NoField {
		return false
	}
	return answersYesOrNo(f) || vocab.About(f.Label).Has(vocab.Obligation)
}

func answersYesOrNo(f *fields.Field) bool {
	answer := vocab.LabelOf(f.Page.Label(f.First().Ref))
	return answer == vocab.Yes || answer == vocab.No
}

// maySplitUnasked reports whether there are amounts, and nothing says whether they may be split.
func (r *Reader) maySplitUnasked() bool {
	return r.hasAmounts() && !r.splitIsSet
}

// checkUnreadTime doubts a start or an end that was not read, unless it is plainly
// something else: a place, or the timestamp of a response.
func (r *Reader) checkUnreadTime(f *fields.Field) {
	hasOther := slices.ContainsFunc(r.fields, func(other *fields.Field) bool {
		return other.IsTime() && other.Kind != f.Kind && other.Side == f.Side
	})
	m, isTime := momentIn(f.Page.Page, f.First().Ref)
	switch text := f.Page.Label(f.First().Ref); {
	case isTime && !holdsTimes(f), !strings.ContainsAny(text, "0123456789") && !isTime:
	case !isTime && hasOther && f.Page.Class(f.First().Ref) == region.Word && !r.isName(text):
		r.leaveOut(f, catalogue.TimesUnread)
	case hasOther:
		r.leaveOut(f, catalogue.RuleNotRead)
	case isTime && (vocab.IsOneWord(f.Label) || m.scale != dated):
		r.leaveOut(f, catalogue.HalfOfTimes)
	}
}

// isLoose reports whether nothing accounts for a cell.
func (r *Reader) isLoose(page *survey.Sheet, ref grid.Ref) bool {
	cell := page.Place(ref).Range()
	return !page.Taken(ref) && (page != r.Sheet || !r.Covers(ref)) && !r.InOwnList(cell) &&
		!scope.Within(r.Ignored, cell) && !scope.Within(r.Explained, cell) && !scope.Within(r.Trail.Used, cell)
}

// checkLooseCouples doubts two names of one side that stand side by side, which are a rule
// whose heading is unknown. They may be on the problem's sheet, or near the top of one
// that has only words.
func (r *Reader) checkLooseCouples() {
	for _, text := range r.Texts {
		if r.doubtCouple(r.Sheet, text.Ref) {
			return
		}
	}
	for at := range r.TextsElsewhere {
		if r.doubtCouple(r.Book.Sheet(at.Sheet), at.Ref) {
			return
		}
	}
}

// doubtCouple doubts a couple that starts in a cell, and reports whether there is one.
func (r *Reader) doubtCouple(page *survey.Sheet, ref grid.Ref) bool {
	lineAt := func(side grid.Axis, down, right int) int {
		if at := ref.Step(down, right); page.Class(at) == region.Word {
			return r.Costs.Find(side, page.Label(at))
		}
		return -1
	}
	for _, side := range grid.Axes {
		first := lineAt(side, 0, 0)
		if first < 0 || lineAt(side, 0, 1) < 0 || lineAt(side, 0, 1) == first {
			continue
		}
		// Three names in a row, or two over numbers, are the headings of a table. Two names next
		// to one of the other side are a plan.
		inTable := max(lineAt(side, 0, -1), lineAt(side, 0, 2), lineAt(side.Other(), 0, -1), lineAt(side.Other(), 1, -1), lineAt(side.Other(), -1, 0), lineAt(side.Other(), 1, 0)) >= 0
		if inTable || page.Class(ref.Step(1, 1)) == region.Number || !r.isLoose(page, ref) || !r.isLoose(page, ref.Step(0, 1)) {
			continue
		}
		r.Say(catalogue.LooseCouple, page.Place(ref), page.Label(ref), page.Label(ref.Step(0, 1)), r.IgnoreLine(rules.LinesFrom(page.Page, ref, 2)))
		return true
	}
	return false
}

// checkCutOff doubts the lines that go on after the empty one that ends a list.
func (r *Reader) checkCutOff(l scope.List, isLine func(row int) bool) {
	if rest, found := r.CutOff(l, isLine); found {
		r.Say(catalogue.ListCutOff, rest.Cell(0), r.IgnoreLine(rest))
		r.use(rest)
	}
}

// checkNotes doubts a note that says what Split or Open at most would, where that is not set.
func (r *Reader) checkNotes() {
	splits := r.maySplitUnasked()
	for _, text := range r.Texts {
		at, note := r.Sheet.Place(text.Ref), r.Sheet.Label(text.Ref)
		count := strings.IndexFunc(note, unicode.IsDigit)
		switch {
		case splits && r.asksForOneOrigin(note) && !r.isName(note) && r.isLoose(r.Sheet, text.Ref):
			r.Say(catalogue.NoteOfSplit, at, catalogue.Quoted(note), catalogue.SplitNo, catalogue.SplitYes)
			splits = false
		case count > 0 && r.sources.OpenAtMost.Sheet == nil && vocab.LabelOf(note[:count]) == vocab.OpenAtMostLabel && r.isLoose(r.Sheet, text.Ref):
			r.Say(catalogue.NoteOfRule, at, at.Ref, catalogue.Quoted(note), r.IgnoreLine(at.Range()))
		}
	}
}

// asksForOneOrigin reports whether a note is like "No split loads" or "Each shop has one depot".
func (r *Reader) asksForOneOrigin(note string) bool {
	if vocab.SpeaksOfSplitting(note) {
		return true
	}
	// The audit of a network asks about such notes itself.
	if about := vocab.About(note); r.Network != nil || !about.Has(vocab.Single) || !about.Has(vocab.Each|vocab.Obligation) {
		return false
	}
	words := strings.Fields(vocab.Key(note))
	for k := 1; k < len(words); k++ {
		if vocab.About(words[k-1]).Has(vocab.Single) && r.Sheet.Words.Read(words[k]).Has(vocab.From) {
			return true
		}
	}
	return false
}
