package calc

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// recalculation is the book as LibreOffice recalculated it. Not all of its values are
// Excel's: IFERROR hides a function that it lacks, and RAND is drawn anew. So a
// value is taken only if it rests on cells whose values are certain and the same.
type recalculation struct {
	sheets map[*grid.Sheet]*grid.Sheet // LibreOffice's, by ours
	same   map[block]bool              // ranges in which every cell is certain and the same
	// mismatch is something, anywhere in the book, that LibreOffice does not compute
	// as Excel did. It matters to the formulas that can reach any cell.
	mismatch string
}

func newRecalculation(ours, theirs *grid.Book) *recalculation {
	p := &recalculation{sheets: map[*grid.Sheet]*grid.Sheet{}, same: map[block]bool{}}
	scope := formula.NewScope(theirs)
	for _, sheet := range ours.Sheets {
		p.sheets[sheet] = scope.Sheet(sheet.Name)
		for at := range formulaCells(sheet) {
			if p.mismatch != "" {
				break
			}
			// Today's date and localised texts are let pass, since they are common in headings
			// and seldom what a table is computed from.
			if stop := sheet.Obstacle(at.ref); isFinal(stop) && stop != "TODAY" && stop != "NOW" && stop != catalogue.ObstacleLanguage {
				p.mismatch = stop
			} else {
				p.mismatch = p.lacks(sheet, at.ref)
			}
		}
	}
	return p
}

// lacks returns a function of a cell's formula that LibreOffice does not have. It
// saves those in lower case.
func (p *recalculation) lacks(sheet *grid.Sheet, ref grid.Ref) string {
	if p.sheets[sheet] == nil {
		return catalogue.ObstacleUnknownName
	}
	for kind, token := range formula.Tokens(p.sheets[sheet].Formula(ref)) {
		if kind == formula.Function && !strings.HasSuffix(token, formula.FunctionName(token)) {
			return formula.FunctionName(token)
		}
	}
	return ""
}

var (
	// indirectFunctions read cells that their arguments do not cover.
	indirectFunctions = []string{"OFFSET", "INDIRECT"}
	// localisedFunctions write numbers in the language of the program.
	localisedFunctions = []string{"TEXT", "FIXED", "DOLLAR"}
)

// askLibreOffice returns LibreOffice's value of the cell if that can be relied on, and
// otherwise an obstacle.
func (e *evaluation) askLibreOffice(root *formula.Node, own value) value {
	theirs := e.recalculated.sheets[e.sheet]
	if theirs == nil || root == nil {
		return own
	}
	if lacked := e.recalculated.lacks(e.sheet, e.formulaRef(e.place)); lacked != "" {
		return obstacle(lacked)
	}
	for n := range e.nodes(e.place, root) {
		switch call := n.Op == formula.OpCall; {
		case n.Op == formula.OpExternal:
			return obstacle(catalogue.ObstacleOtherWorkbook)
		case call && isFinal(n.Name):
			return obstacle(n.Name)
		case call && slices.Contains(indirectFunctions, n.Name) && e.recalculated.mismatch != "":
			return obstacle(n.Name)
		case call && slices.Contains(localisedFunctions, n.Name):
			e.localised = true
		}
	}
	for b := range e.precedents(e.place, root) {
		if stop, same := e.sameInLibreOffice(b, own); !same {
			return stop
		}
	}
	v := cellValue(theirs, theirs.At(e.ref), e.settings.Epoch)
	if v.stops() || v.kind == blank { // Where LibreOffice gives an error, Excel often has a value.
		return own
	}
	if v.kind == text && e.localised {
		e.mayDiffer = catalogue.ObstacleLanguage
	}
	return v
}

// sameInLibreOffice reports whether the formulas in a block have certain values, which
// are LibreOffice's too. If not it returns their obstacle, or else own.
func (e *evaluation) sameInLibreOffice(b block, own value) (stop value, same bool) {
	theirs := e.recalculated.sheets[b.sheet]
	if b.sheet.Formulas == nil || e.recalculated.same[b] {
		return own, true
	}
	if theirs == nil || !e.spend(b.size()) {
		return own, false
	}
	ours := table{block: b, epoch: e.settings.Epoch}
	for ref, cell := range b.filled() {
		if !cell.HasFormula {
			continue
		}
		v := ours.valueOf(ref, cell)
		if v.kind == unknown {
			return worst(own, v), false
		}
		if !e.agrees(v, cellValue(theirs, theirs.At(ref), e.settings.Epoch)) {
			return own, false
		}
	}
	if b.area.First != b.area.Last && len(e.recalculated.same) < maxRemembered {
		e.recalculated.same[b] = true
	}
	return own, true
}
