package job

import (
	"bytes"
	"encoding/json"
	"runtime"

	"allot/solve"
)

// names are those of a problem's rows and columns.
type names struct{ rows, columns []string }

// namesOf gives a network's places as both.
func namesOf(model *solve.Problem) names {
	if model.Places == nil {
		return names{model.RowNames, model.ColumnNames}
	}
	places := make([]string, len(model.Places))
	for k, place := range model.Places {
		places[k] = place.Name
	}
	return names{places, places}
}

func (n names) plan(p solve.Plan) plan { return plan{p.Total, shipments{p.Shipments, n}} }

type plan struct {
	Total     solve.Number `json:"total"`
	Shipments shipments    `json:"plan"`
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
		// The workbook is garbage by now. Unless it is collected, the line comes on top of it.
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
