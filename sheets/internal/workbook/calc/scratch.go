package calc

import (
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"allot/sheets/internal/grid"
)

const (
	scratchSheet = "Sheet1"
	formulaCell  = "A1"

	// A scratch sheet is thrown away after this many inputs, so that it stays small.
	scratchInputs = 2000
)

// scratch is a workbook in which a formula's inputs are laid one below another,
// wherever they lie in the planner's. An input is laid once it is final.
type scratch struct {
	file *excelize.File
	laid map[input]string // where each is
	rows int
}

func (s *scratch) close() {
	if s.file != nil {
		s.file.Close()
	}
	*s = scratch{}
}

// evaluate returns a formula's value as text, or false for any kind of error.
func (s *scratch) evaluate(e *expression) (result string, ok bool) {
	defer func() {
		if recover() != nil { // excelize panics on some malformed formulas.
			s.close()
			ok = false
		}
	}()
	if s.file == nil || len(s.laid) > scratchInputs || s.rows > 2*maxInput {
		s.close()
		*s = scratch{file: excelize.NewFile(), laid: map[input]string{}, rows: 1}
	}
	text := e.text[0]
	for i, in := range e.inputs {
		if _, ok := s.laid[in]; !ok && s.lay(in) != nil {
			s.close()
			return "", false
		}
		text += s.laid[in] + e.text[i+1]
	}
	if s.file.SetCellFormula(scratchSheet, formulaCell, text) != nil {
		return "", false
	}
	result, err := s.file.CalcCellValue(scratchSheet, formulaCell, excelize.Options{RawCellValue: true})
	value, notNumber := strconv.ParseFloat(result, 64)
	return result, err == nil && !strings.HasPrefix(result, "#") && (notNumber != nil || !math.IsInf(value, 0) && !math.IsNaN(value))
}

func (s *scratch) lay(in input) (err error) {
	moved := func(ref grid.Ref) grid.Ref {
		return grid.Ref{Row: s.rows + ref.Row - in.area.First.Row, Col: ref.Col - in.area.First.Col}
	}
	for ref, cell := range in.cells() {
		switch at := moved(ref).String(); cell.Kind {
		case grid.Text:
			err = s.file.SetCellStr(scratchSheet, at, in.sheet.Text(*cell))
		case grid.Bool:
			err = s.file.SetCellBool(scratchSheet, at, in.sheet.Text(*cell) == "TRUE")
		default: // SetCellFloat would cut the number to 15 digits.
			err = s.file.SetCellDefault(scratchSheet, at, strconv.FormatFloat(cell.Value, 'f', -1, 64))
		}
		if err != nil {
			return err
		}
	}
	s.laid[in] = grid.Area{First: moved(in.area.First), Last: moved(in.area.Last)}.String()
	s.rows += in.area.Rows()
	return nil
}

// number reads a result that is a number, and not a text such as "007".
func number(result string) (float64, bool) {
	value, err := strconv.ParseFloat(result, 64)
	padded := len(result) > 1 && result[0] == '0' && result[1] != '.'
	return value, err == nil && !padded
}
