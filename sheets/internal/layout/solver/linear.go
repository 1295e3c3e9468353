package solver

import (
	"errors"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
)

// linear is a formula's value in terms of the changing cells: a constant plus
// a multiple of each.
type linear struct {
	constant float64
	text     string     // if the value is text
	source   grid.Place // the one cell that the constant comes from, if there is one
	terms    []term
}

// term is changing × price × scale.
type term struct {
	changing grid.Place
	priceAt  grid.Place // the first cell that multiplied it, if any has
	price    float64    // 1 if none has
	scale    float64
}

var (
	errNotLinear = errors.New("not a sum of multiples of the changing cells")
	// errOpaque is for a formula that is free of the changing cells but beyond
	// this evaluator. The value stored for its cell serves instead.
	errOpaque = errors.New("not understood")
)

// evaluator works formulas out as linear values.
type evaluator struct {
	book     Book
	changing []grid.Range
	known    map[grid.Place]linear
	read     map[grid.Range]bool
	inputs   []grid.Place // the cells read that hold a value and no formula
	unread   bool         // some formula could not be parsed, so its stored value was used
	depth    int
	budget   int // cells and terms still to be handled, which bounds the time
}

func (b Book) newEvaluator(changing []grid.Range) *evaluator {
	return &evaluator{book: b, changing: changing, known: map[grid.Place]linear{}, read: map[grid.Range]bool{}, budget: 1 << 21}
}

func (e *evaluator) spend(n int) error {
	if e.budget -= n; e.budget < 0 || e.depth > deepest {
		return errNotLinear
	}
	return nil
}

func (e *evaluator) cell(c grid.Place) (linear, error) {
	if within(e.changing, c) {
		return linear{terms: []term{{changing: c, price: 1, scale: 1}}}, nil
	}
	stored := c.Sheet.At(c.Ref)
	value := linear{source: c, text: c.Sheet.Text(stored)}
	if stored.Kind == grid.Number || stored.Kind == grid.Duration {
		value.constant = stored.Value
	}
	if v, ok := e.known[c]; ok {
		return v, nil
	}
	if !stored.HasFormula {
		if stored.Kind != grid.Blank {
			e.known[c], e.inputs = value, append(e.inputs, c)
		}
		return value, nil
	}
	root, ok := e.book.parse(c.Sheet, c.Sheet.Formula(c.Ref))
	if e.unread = e.unread || !ok; ok {
		e.depth++
		values, err := e.eval(root)
		e.depth--
		switch {
		case errors.Is(err, errNotLinear), len(values) > 1 && !constant(values):
			return linear{}, errNotLinear
		case len(values) == 1 && !constant(values):
			value = values[0]
		}
	}
	e.known[c] = value
	return value, nil
}

func constant(values []linear) bool {
	return !slices.ContainsFunc(values, func(v linear) bool { return len(v.terms) > 0 })
}

// eval returns a value for each cell of the node's result, in reading order.
func (e *evaluator) eval(n *node) ([]linear, error) {
	switch n.op {
	case opNumber:
		return []linear{{constant: n.number}}, nil
	case opString:
		return []linear{{text: strings.Trim(n.text, `"`)}}, nil
	case opRange:
		return e.cells(n.cells)
	}
	args := make([][]linear, len(n.args))
	opaque, free := false, true
	for i, arg := range n.args {
		var err error
		if args[i], err = e.eval(arg); errors.Is(err, errNotLinear) {
			return nil, err
		}
		opaque, free = opaque || err != nil, free && constant(args[i])
	}
	if !opaque {
		if values, err := e.apply(n.op, args); !errors.Is(err, errOpaque) {
			return values, err
		}
	}
	if free && n.op != "INDIRECT" && n.op != "OFFSET" { // which may reach the changing cells unseen
		return nil, errOpaque
	}
	return nil, errNotLinear
}

func (e *evaluator) cells(r grid.Range) ([]linear, error) {
	if rows := r.Sheet.Rows; r.Last.Row == grid.MaxRows-1 && len(rows) > 0 {
		r.Last.Row = max(r.First.Row, rows[len(rows)-1].Index) // a whole column
	}
	if err := e.spend(r.Size()); err != nil {
		return nil, err
	}
	e.read[r] = true
	values := make([]linear, r.Size())
	for k := range values {
		var err error
		if values[k], err = e.cell(r.Cell(k)); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (e *evaluator) apply(op string, args [][]linear) ([]linear, error) {
	switch {
	case op == "SUM":
		return e.sum(slices.Concat(args...))
	case op == "SUMPRODUCT" && len(args) > 0:
		product := args[0]
		for _, arg := range args[1:] {
			var err error
			if product, err = e.each("*", product, arg); err != nil {
				return nil, err
			}
		}
		return e.sum(product)
	case op == "SUMIF" && len(args) == 3:
		return e.sumIf(args[2], args[0], args[1])
	case op == "SUMIFS" && len(args) == 3:
		return e.sumIf(args[0], args[1], args[2])
	case len(args) == 2:
		return e.each(op, args[0], args[1])
	}
	return nil, errOpaque
}

func (e *evaluator) sum(values []linear) ([]linear, error) {
	var total linear
	for _, v := range values {
		if err := e.spend(len(v.terms)); err != nil {
			return nil, err
		}
		total.constant += v.constant
		total.terms = append(total.terms, v.terms...)
	}
	return []linear{total}, nil
}

func (e *evaluator) sumIf(values, keys, key []linear) ([]linear, error) {
	mask, err := e.each("=", keys, key)
	if err != nil {
		return nil, err
	}
	return e.apply("SUMPRODUCT", [][]linear{values, mask})
}

// each applies an operator cell by cell. A single value goes with every cell.
func (e *evaluator) each(op string, a, b []linear) ([]linear, error) {
	if len(a) != len(b) && len(a) != 1 && len(b) != 1 {
		return nil, errOpaque
	}
	values := make([]linear, max(len(a), len(b)))
	for k := range values {
		x, y := a[k%len(a)], b[k%len(b)]
		err := e.spend(1 + len(x.terms) + len(y.terms))
		if err == nil {
			values[k], err = combine(op, x, y)
		}
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func combine(op string, x, y linear) (linear, error) {
	freeX, freeY := len(x.terms) == 0, len(y.terms) == 0
	switch {
	case op == "+":
		return x.plus(y), nil
	case op == "-":
		return x.plus(y.negated()), nil
	case op == "*" && freeY:
		return x.times(y), nil
	case op == "*" && freeX:
		return y.times(x), nil
	case op == "/" && freeY && y.constant != 0:
		return x.times(linear{constant: 1 / y.constant}), nil
	case op == "=" && freeX && freeY:
		if x.constant == y.constant && strings.EqualFold(x.text, y.text) {
			return linear{constant: 1}, nil
		}
		return linear{}, nil
	}
	return linear{}, errOpaque
}

func (x linear) plus(y linear) linear {
	sum := linear{constant: x.constant + y.constant, terms: slices.Concat(x.terms, y.terms)}
	switch {
	case x.constant == 0 && (x.source == grid.Place{} || y.constant != 0):
		sum.source = y.source
	case y.constant == 0 && (y.source == grid.Place{} || x.constant != 0):
		sum.source = x.source
	}
	return sum
}

func (x linear) negated() linear {
	negated := x.times(linear{constant: -1})
	negated.source = x.source
	return negated
}

// times multiplies by a constant. The first cell to multiply a changing cell
// is taken for its cost.
func (x linear) times(k linear) linear {
	product := linear{constant: x.constant * k.constant}
	for _, t := range x.terms {
		if t.priceAt == (grid.Place{}) && k.source != (grid.Place{}) {
			t.priceAt, t.price = k.source, k.constant
		} else if t.scale *= k.constant; t.scale == 0 {
			continue
		}
		product.terms = append(product.terms, t)
	}
	return product
}
