package region

import (
	"strings"
	"unicode/utf8"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// classLetterCodes makes a word of an M that is a code, such as a gender or a size of
// shirt. Anywhere else an M marks a forbidden pair.
func (p *Page) classLetterCodes() {
	if !p.hasMarksOrErrors {
		return
	}
	for _, heading := range p.TextCells {
		for _, step := range []grid.Ref{{Row: 1}, {Col: 1}} {
			for _, ref := range p.codesAfter(heading, step) {
				if text := p.Label(ref); strings.EqualFold(text, "m") || strings.EqualFold(text, "м") {
					p.span(ref.Row, ref.Col, ref.Col)[0] = Word
				}
			}
		}
	}
}

// codesAfter returns the marks that follow a heading in one direction, if their line has
// codes and no costs. It has if it is headed as groups, or if another letter stands among the
// marks. A letter that comes first shows nothing, since it may be the name of the line.
func (p *Page) codesAfter(heading, step grid.Ref) (marks []grid.Ref) {
	const widestGap = 1 // cells, as for somebody whose code was not filled in
	isLetter := func(ref grid.Ref) bool { return utf8.RuneCountInString(p.Label(ref)) == 1 }
	if isLetter(heading) {
		return nil
	}
	first, hasLetter := heading.Step(step.Row, step.Col), false
	for ref, gap := first, 0; gap <= widestGap; ref = ref.Step(step.Row, step.Col) {
		class := p.Class(ref)
		if class == Empty {
			gap++
			continue
		}
		if class == Number && gap == 0 {
			return nil
		}
		if class != Mark && (class != Word || !isLetter(ref)) {
			break
		}
		if gap = 0; class == Mark {
			marks = append(marks, ref)
		} else if ref != first && (marks != nil || p.Class(first) == Word) {
			hasLetter = true
		}
	}
	if marks == nil || !hasLetter && vocab.FieldOf(p.Label(heading)).Kind != vocab.GroupField {
		return nil
	}
	return marks
}
