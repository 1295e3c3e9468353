package solver

import (
	"strconv"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// node is a part of a parsed formula.
type node struct {
	op     string // one of those below, an operator, or a function's name in upper case
	text   string // as written
	args   []*node
	number float64
	cells  grid.Range
}

const (
	opNumber = "number"
	opString = "string"
	opRange  = "range"
)

func (n *node) visit(f func(*node)) {
	f(n)
	for _, arg := range n.args {
		arg.visit(f)
	}
}

// deepest bounds how many cells in a row may each refer to the next.
const deepest = 64

// parse reads a formula on a sheet and looks up its references and names.
func (b Book) parse(home *grid.Sheet, text string) (*node, bool) {
	root, ok := formula.Parse(text)
	if !ok {
		return nil, false
	}
	return b.resolve(home, root)
}

func (b Book) resolve(home *grid.Sheet, from *formula.Node) (n *node, ok bool) {
	n = &node{op: from.Name, text: abridged(from.Source), args: make([]*node, len(from.Args))}
	for i, arg := range from.Args {
		if n.args[i], ok = b.resolve(home, arg); !ok {
			return nil, false
		}
	}
	switch from.Op {
	case formula.OpCall, formula.OpTruth:
	case formula.OpInfix:
		return n, from.Name != ":"
	case formula.OpNegate:
		n.op, n.args = "*", append(n.args, &node{op: opNumber, number: -1})
	case formula.OpPercent:
		n.op, n.args = "/", append(n.args, &node{op: opNumber, number: 100})
	case formula.OpNumber:
		n.op, n.number = opNumber, from.Number
	case formula.OpText:
		n.op = opString
	case formula.OpName:
		return n, from.Sheet == "" && b.resolveName(home, from.Name, n)
	default:
		n.op = opRange
		n.cells.Sheet, n.cells.Area, ok = b.scope.Cells(from, home, formula.Nowhere)
		return n, ok
	}
	return n, true
}

// resolveName makes n the range or the number that a name stands for.
func (b Book) resolveName(home *grid.Sheet, name string, n *node) bool {
	text, _ := b.Name(home, name)
	if ranges := b.Ranges(home, text); len(ranges) == 1 {
		n.op, n.cells = opRange, ranges[0]
		return true
	}
	number, err := strconv.ParseFloat(text, 64)
	n.op, n.number = opNumber, number
	return err == nil
}

// abridged returns the start of a formula without its spaces, to quote in a message.
func abridged(source string) string {
	const mostPieces = 64
	if len(source) <= mostPieces && !strings.ContainsAny(source, " \t\r\n") {
		return source
	}
	var kept []string
	for _, piece := range formula.Pieces(source) {
		if strings.TrimSpace(piece) == "" {
			continue
		}
		if kept = append(kept, piece); len(kept) == mostPieces {
			break
		}
	}
	return strings.Join(kept, "")
}
