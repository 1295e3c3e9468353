package calc

import (
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

const scratchSheet, scratchCell = "Sheet1", "A1"

// What excelize takes, in the unit of budget.engine.
const (
	callCost     = 10
	argumentCost = 1
	cellCost     = 4
)

const (
	maxCallCost      = 2_000_000 // A call cannot be cancelled, so none may take long.
	maxRemembered    = 1 << 16   // entries in a cache of calls or ranges
	maxRememberedKey = 1 << 10   // bytes in a call that is worth caching
)

// scratchBooks are pooled because one takes as long to make as fifty calls.
var scratchBooks = sync.Pool{New: func() any { return excelize.NewFile() }}

// engine puts calls to excelize, in a workbook that holds nothing else.
type engine struct {
	scratch *excelize.File // taken when first needed
	answers map[string]answer
}

// answer is the text of a call's value, or of its error.
type answer struct {
	text   string
	failed bool
}

func newEngine() *engine { return &engine{answers: map[string]answer{}} }

func (e *engine) close() {
	if e.scratch != nil {
		scratchBooks.Put(e.scratch)
	}
}

// request is a call of one function on plain values.
type request struct {
	function string
	args     []string   // as a formula has them
	columns  [][]string // the cells that args refer to, from column B on
}

func (r *request) add(args ...string) { r.args = append(r.args, args...) }

// addColumn adds a range that holds numbers, and texts that are no numbers.
func (r *request) addColumn(cells []string) {
	r.columns = append(r.columns, cells)
	letters := grid.ColumnName(len(r.columns))
	r.add(letters + "1:" + letters + strconv.Itoa(len(cells)))
}

func (r *request) cost() int {
	cost := callCost + argumentCost*len(r.args)
	for _, column := range r.columns {
		cost += cellCost * len(column)
	}
	return cost
}

// formula joins the value to a text, which keeps excelize from cutting a number
// to 15 digits.
func (r *request) formula() string {
	return `"="&` + r.function + "(" + strings.Join(r.args, ",") + ")"
}

func numberLiteral(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }
func textLiteral(s string) string    { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }

// ask returns the value of a call, which is of the given kind unless it stops.
func (c *calculator) ask(r *request, gives kind) value {
	key := r.formula()
	for _, column := range r.columns {
		key += "\x00" + strings.Join(column, "\x00")
	}
	a, known := c.engine.answers[key]
	if !c.spend(len(key)) || !known && (r.cost() > min(c.left.engine, maxCallCost) || c.ctx.Err() != nil) {
		return obstacle(catalogue.ObstacleTooMuchWork)
	}
	if !known {
		c.left.engine -= r.cost()
		if a = c.engine.run(r); len(c.engine.answers) < maxRemembered && len(key)+len(a.text) <= maxRememberedKey {
			c.engine.answers[key] = a
		}
	}
	switch {
	case a.failed && isErrorValue(a.text):
		return failure(a.text)
	case a.failed:
	case gives == text:
		return textValue(a.text)
	case gives == truth && (a.text == "TRUE" || a.text == "FALSE"):
		return truthValue(a.text == "TRUE")
	case gives == number:
		if n, err := strconv.ParseFloat(a.text, 64); err == nil {
			return numberValue(n)
		}
	}
	return obstacle(r.function)
}

func isErrorValue(text string) bool {
	return text == notAvailable || text == badValue || text == badNumber || text == divisionBy0
}

func (e *engine) run(r *request) (a answer) {
	defer func() {
		if recover() != nil { // excelize has no guard of its own.
			e.scratch, a = nil, answer{failed: true}
		}
	}()
	if e.scratch == nil {
		e.scratch = scratchBooks.Get().(*excelize.File)
	}
	for col, cells := range r.columns {
		for row, content := range cells {
			if e.scratch.SetCellDefault(scratchSheet, grid.Ref{Row: row, Col: col + 1}.String(), content) != nil {
				return answer{failed: true}
			}
		}
	}
	if e.scratch.SetCellFormula(scratchSheet, scratchCell, r.formula()) != nil {
		return answer{failed: true}
	}
	result, err := e.scratch.CalcCellValue(scratchSheet, scratchCell, excelize.Options{RawCellValue: true})
	text, joined := strings.CutPrefix(result, "=")
	return answer{text, err != nil || !joined}
}
