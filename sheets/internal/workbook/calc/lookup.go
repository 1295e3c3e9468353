package calc

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"allot/internal/catalogue"
)

// Every lookup is a search for a place, and then the cell at that place. An exact key
// is found here, and any other by excelize's MATCH on a cleaned list. excelize's other
// lookups are not used: they take a blank for 0, the text "12" for a number, and any
// of several equal keys.

// search is how a key is looked for.
type search struct {
	mode      int  // as MATCH numbers them: 0 is the key itself, 1 at most the key, -1 at least
	wildcards bool // "*" and "?" in a key stand for other characters
	anyOrder  bool // the list need not be sorted
	backwards bool // the last of equal keys is wanted, and not the first
}

// find returns the place of a key in a line, counted from 1, or a value that stops.
func (e *evaluation) find(name string, key, line value, s search) value {
	key = key.single()
	switch {
	case key.stops() || line.stops():
		return worst(key, line)
	case line.kind != rangeOrArray || !line.table.isLine() || key.kind == blank:
		return obstacle(name)
	}
	l := e.list(line)
	switch {
	case l.worst.kind == unknown:
		return l.worst
	case key.kind == text && strings.Contains(key.text, "~") && s.wildcards:
		return obstacle(name)
	case s.mode == 0 && (!s.wildcards || !hasWildcard(key)):
		places := l.find(key)
		if len(places) == 0 {
			return failure(notAvailable)
		}
		if s.backwards {
			return numberValue(float64(places[len(places)-1] + 1))
		}
		return numberValue(float64(places[0] + 1))
	case !e.spend(len(l.values) * listCost):
		return obstacle(catalogue.ObstacleTooMuchWork)
	}
	places, stop := searchable(name, key, l, s)
	if stop.stops() {
		return stop
	}
	r := request{function: "MATCH", args: []string{textLiteral(comparableText(key))}}
	r.addColumn(e.cellsAt(l, places, comparableText))
	r.add(numberLiteral(float64(s.mode)))
	found := e.ask(&r, number)
	if found.stops() {
		return found
	}
	return numberValue(float64(places[int(found.number)-1] + 1))
}

// sortsAlike matches the texts that every language puts in the same order.
var sortsAlike = regexp.MustCompile(`^[a-z0-9]+$`)

// searchable returns the places of the values of the key's kind, in the order in
// which MATCH is to see them, or else a value that stops.
func searchable(name string, key value, l *list, s search) (places []int, stop value) {
	if s.mode != 0 && key.kind != number && (key.kind != text || s.anyOrder || !sortsAlike.MatchString(key.key().text)) {
		return nil, obstacle(name)
	}
	for k, v := range l.values {
		switch {
		case s.mode != 0 && (v.kind == failed || s.anyOrder && v.kind != key.kind && v.kind != blank):
			return nil, obstacle(name)
		case v.kind != key.kind:
		case s.mode != 0 && v.kind == text && !sortsAlike.MatchString(v.key().text):
			return nil, obstacle(catalogue.ObstacleOrderOfTexts)
		default:
			places = append(places, k)
		}
	}
	if s.backwards {
		slices.Reverse(places)
	}
	order := func(a, b int) int {
		x, y := l.values[a].key(), l.values[b].key()
		return s.mode * cmp.Or(cmp.Compare(x.number, y.number), cmp.Compare(x.text, y.text))
	}
	switch {
	case len(places) == 0:
		return nil, failure(notAvailable)
	case s.mode == 0:
	case s.anyOrder:
		slices.SortStableFunc(places, order)
		places = slices.CompactFunc(places, func(a, b int) bool { return order(a, b) == 0 })
	case !slices.IsSortedFunc(places, order):
		return nil, obstacle(catalogue.ObstacleUnsortedList)
	case s.mode < 0 && len(l.find(key)) > 1: // Programs differ on which of them they take.
		return nil, obstacle(catalogue.ObstacleUnsortedList)
	}
	return places, value{kind: blank}
}

// option returns the number in an optional argument, or a value that stops.
func option(args []value, i int, usual float64) value {
	if i >= len(args) {
		return numberValue(usual)
	}
	return args[i].numeric()
}

func (e *evaluation) match(name string, args []value) value {
	if len(args) < 2 || len(args) > 3 {
		return refuse(name, args)
	}
	mode := option(args, 2, 1)
	if mode.stops() {
		return mode
	}
	return e.find(name, args[0], args[1], search{mode: cmp.Compare(mode.number, 0), wildcards: true})
}

func (e *evaluation) lookUpInTable(name string, args []value) value {
	if len(args) < 3 || len(args) > 4 || args[1].kind != rangeOrArray {
		return refuse(name, args)
	}
	t, other, approximate := args[1].table, args[2].numeric(), option(args, 3, 1)
	switch {
	case other.stops() || approximate.stops():
		return worst(other, approximate)
	case other.number < 1:
		return failure(badValue)
	}
	s := search{wildcards: true}
	if approximate.number != 0 {
		s.mode = 1
	}
	if name == "VLOOKUP" {
		return cellOf(t, e.find(name, args[0], t.part(0, 0, t.height(), 1), s), other)
	}
	return cellOf(t, other, e.find(name, args[0], t.part(0, 0, 1, t.width()), s))
}

func (e *evaluation) lookUpInLine(name string, args []value) value {
	if len(args) != 3 || args[1].kind != rangeOrArray || args[2].kind != rangeOrArray || !args[1].table.hasShapeOf(args[2].table) {
		return refuse(name, args)
	}
	return e.index(name, []value{args[2], e.find(name, args[0], args[1], search{mode: 1})})
}

func (e *evaluation) xlookup(name string, args []value) value {
	const withWildcards = 2
	if len(args) < 3 || len(args) > 6 || args[1].kind != rangeOrArray || args[2].kind != rangeOrArray {
		return refuse(name, args)
	}
	keys, results, mode, direction := args[1].table, args[2].table, option(args, 4, 0), option(args, 5, 1)
	if mode.stops() || direction.stops() {
		return worst(mode, direction)
	}
	down, across := keys.width() == 1 && keys.height() == results.height(), keys.height() == 1 && keys.width() == results.width()
	if !down && !across || keys.size() == 1 && results.size() > 1 ||
		!slices.Contains([]float64{0, -1, 1, withWildcards}, mode.number) || direction.number != 1 && direction.number != -1 {
		return refuse(name, args)
	}
	s := search{wildcards: mode.number == withWildcards, anyOrder: true, backwards: direction.number < 0}
	if !s.wildcards {
		s.mode = -int(mode.number)
	}
	found, whole := e.find(name, args[0], args[1], s), numberValue(0)
	switch {
	case found == failure(notAvailable) && !args[0].single().stops() && len(args) > 3 && args[3].kind != blank:
		return args[3]
	case down:
		return cellOf(results, found, whole)
	}
	return cellOf(results, whole, found)
}

// index returns a range's cell by its row and column or, in a range that is one
// line of cells, by its place in the line.
func (e *evaluation) index(name string, args []value) value {
	if len(args) < 2 || len(args) > 3 || args[0].kind != rangeOrArray {
		return refuse(name, args)
	}
	switch t, first := args[0].table, args[1].numeric(); {
	case len(args) == 3:
		return cellOf(t, first, args[2].numeric())
	case t.width() == 1:
		return cellOf(t, first, numberValue(1))
	case t.height() == 1:
		return cellOf(t, numberValue(1), first)
	}
	return refuse(name, args)
}

// cellOf returns the cell in a row and a column of a table, where 0 stands for all.
func cellOf(t *table, row, col value) value {
	switch {
	case row.stops() || col.stops():
		return worst(row, col)
	case row.number < 0 || col.number < 0:
		return failure(badValue)
	case toExcelDigits(row.number) >= float64(t.height()+1) || toExcelDigits(col.number) >= float64(t.width()+1):
		return failure(badReference)
	}
	span := func(place float64, all int) (first, count int) {
		if place = toExcelDigits(place); place < 1 {
			return 0, all
		}
		return int(place) - 1, 1
	}
	top, rows := span(row.number, t.height())
	left, cols := span(col.number, t.width())
	return t.part(top, left, rows, cols)
}
