package calc

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// peer is the book as LibreOffice recalculated it. Not all of its values are
// Excel's: IFERROR hides a function that it lacks, and RAND is drawn anew. So a
// value is taken only if it rests on cells whose values are certain and the same.
type peer struct {
	sheets map[*grid.Sheet]*grid.Sheet
	same   map[block]bool // ranges in which every cell is certain and the same
	// flaw is something, anywhere in the book, that LibreOffice does not compute
	// as Excel did. It matters to the formulas that can reach any cell.
	flaw string
}

func newPeer(ours, theirs *grid.Book) *peer {
	p := &peer{sheets: map[*grid.Sheet]*grid.Sheet{}, same: map[block]bool{}}
	scope := formula.NewScope(theirs)
	for _, sheet := range ours.Sheets {
		p.sheets[sheet] = scope.Sheet(sheet.Name)
		for at := range formulaCells(sheet) {
			if p.flaw != "" {
				break
			}
			// A date in a heading is common, and seldom what a table is made of.
			if stop := sheet.Obstacle(at.ref); isFinal(stop) && stop != "TODAY" && stop != "NOW" && stop != catalogue.ObstacleLanguage {
				p.flaw = stop
			} else {
				p.flaw = p.lacks(sheet, at.ref)
			}
		}
	}
	return p
}

// lacks returns a function of a cell's formula that LibreOffice does not have. It
// saves those in lower case.
func (p *peer) lacks(sheet *grid.Sheet, ref grid.Ref) string {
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
	// roaming functions read cells that their arguments do not cover.
	roaming = []string{"OFFSET", "INDIRECT"}
	// wording functions write numbers in the language of the program.
	wording = []string{"TEXT", "FIXED", "DOLLAR"}
)

// askPeer returns LibreOffice's value of the cell if that can be relied on, and
// otherwise an obstacle.
func (e *evaluation) askPeer(root *formula.Node, own value) value {
	theirs := e.peer.sheets[e.sheet]
	if theirs == nil || root == nil {
		return own
	}
	if lacked := e.peer.lacks(e.sheet, e.holder(e.place)); lacked != "" {
		return obstacle(lacked)
	}
	for n := range e.nodes(e.place, root) {
		switch call := n.Op == formula.OpCall; {
		case n.Op == formula.OpExternal:
			return obstacle(catalogue.ObstacleOtherWorkbook)
		case call && isFinal(n.Name):
			return obstacle(n.Name)
		case call && slices.Contains(roaming, n.Name) && e.peer.flaw != "":
			return obstacle(n.Name)
		case call && slices.Contains(wording, n.Name):
			e.worded = true
		}
	}
	for b := range e.precedents(e.place, root) {
		if stop, same := e.sameForPeer(b, own); !same {
			return stop
		}
	}
	v := cellValue(theirs, theirs.At(e.ref), e.settings.Epoch)
	if v.stops() || v.kind == blank { // Its errors are often its own.
		return own
	}
	if v.kind == text && e.worded {
		e.leeway = catalogue.ObstacleLanguage
	}
	return v
}

// sameForPeer reports whether the formulas in a block have certain values, which
// are LibreOffice's too. If not it returns their obstacle, or else own.
func (e *evaluation) sameForPeer(b block, own value) (stop value, same bool) {
	theirs := e.peer.sheets[b.sheet]
	if b.sheet.Formulas == nil || e.peer.same[b] {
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
	if b.area.First != b.area.Last && len(e.peer.same) < maxRemembered {
		e.peer.same[b] = true
	}
	return own, true
}
