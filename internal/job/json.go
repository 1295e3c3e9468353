package job

import (
	"bytes"
	"encoding/json"
	"fmt"
	"runtime"

	"allot/solve"
)

// names are those of a problem's rows and columns, or of a model's changing cells.
type names struct{ rows, columns, cells []string }

// namesOf gives a network's places as both.
func namesOf(model *solve.Problem, cells []string) names {
	if model.Places == nil {
		return names{model.RowNames, model.ColumnNames, cells}
	}
	places := make([]string, len(model.Places))
	for k, place := range model.Places {
		places[k] = place.Name
	}
	return names{rows: places, columns: places}
}

func (n names) plan(p solve.Plan) plan {
	named := plan{Total: p.Total, Shipments: shipments{p.Shipments, n}}
	if p.Values != nil {
		named.Values = &values{n.cells, p.Values}
	}
	return named
}

type plan struct {
	Total     solve.Number `json:"total"`
	Shipments shipments    `json:"plan"`
	Values    *values      `json:"values,omitempty"`
}

// values is an object with a number for each changing cell, in the model's order.
type values struct {
	cells   []string
	numbers []solve.Number
}

func (v *values) MarshalJSON() ([]byte, error) {
	object := []byte{'{'}
	for k, cell := range v.cells {
		key, err := jsonLine(cell)
		if err != nil {
			return nil, err
		}
		object = fmt.Appendf(object, "%s:%s,", key, v.numbers[k])
	}
	return append(bytes.TrimSuffix(object, []byte{','}), '}'), nil
}

// shipments are spelt out only if JSON is asked for, since there can be millions.
type shipments struct {
	list []solve.Shipment
	names
}

func (s shipments) MarshalJSON() ([]byte, error) {
	type shipment struct {
		Row    int          `json:"row"`
		Column int          `json:"column"`
		From   string       `json:"from"`
		To     string       `json:"to"`
		Amount solve.Number `json:"amount"`
		Cost   solve.Number `json:"cost"`
	}
	list := make([]shipment, len(s.list))
	for i, x := range s.list {
		list[i] = shipment{x.Row + 1, x.Column + 1, s.rows[x.Row], s.columns[x.Column], x.Amount, x.Cost}
	}
	return jsonLine(list)
}

// JSON returns the report as one line.
func (r Report) JSON(timing bool) ([]byte, error) {
	if !timing {
		r.Timing = nil
	}
	if r.shipments() > manyShipments {
		// The workbook is garbage by now. Collecting it first keeps the peak of memory down.
		runtime.GC()
	}
	return jsonLine(r)
}

// manyShipments take some tens of megabytes to spell out.
const manyShipments = 200_000

// shipments estimates how many the report lists.
func (r Report) shipments() (n int) {
	for _, p := range r.Problems {
		n += len(p.Plan.list) * (1 + len(p.Alternatives) + len(p.NextBest))
	}
	return n
}

func jsonLine(v any) ([]byte, error) {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return line.Bytes(), err
}
