package calc

import "strings"

// index returns a range's cell by its row and column or, in a range that is one
// line of cells, by its place in the line.
func index(table value, where []value) value {
	if table.kind != cells {
		return value{}
	}
	switch {
	case len(where) == 2:
	case table.area.Rows() == 1:
		where = []value{numberValue(1), where[0]}
	case table.area.Cols() == 1:
		where = []value{where[0], numberValue(1)}
	default:
		return value{}
	}
	switch row, col := where[0].numeric(), where[1].numeric(); {
	case row.kind != number || col.kind != number:
		return worst(row, col)
	case row.number < 1 || col.number < 1: // Zero stands for a whole row or column.
		return value{}
	case row.number >= float64(table.area.Rows()+1) || col.number >= float64(table.area.Cols()+1):
		return value{kind: failed}
	default:
		table.area.First.Row += int(row.number) - 1
		table.area.First.Col += int(col.number) - 1
		table.area.Last = table.area.First
		return table
	}
}

// match finds a key in one line of cells. Only exact matches are known: the
// others depend on how Excel searches a list that is not in order.
func match(key, line, mode value) value {
	key, mode = key.single(), mode.numeric()
	switch {
	case mode.kind != number, mode.number != 0, line.kind != cells, line.area.Rows() > 1 && line.area.Cols() > 1:
		return value{}
	case key.kind <= failed:
		return key
	case key.kind == blank, strings.ContainsAny(key.text, "*?~"):
		return value{}
	}
	for at, cell := range line.filled() {
		if v := line.valueOf(*cell); v.kind == unknown {
			return v
		} else if same(v, key) {
			return numberValue(float64(at.Row - line.area.First.Row + at.Col - line.area.First.Col + 1))
		}
	}
	return value{kind: failed}
}

func lookUp(vertical bool, args []value) value {
	key, table, other, mode := args[0], args[1], args[2], args[3]
	keys := table
	if vertical {
		keys.area.Last.Col = keys.area.First.Col
		return index(table, []value{match(key, keys, mode), other}).single()
	}
	keys.area.Last.Row = keys.area.First.Row
	return index(table, []value{other, match(key, keys, mode)}).single()
}
