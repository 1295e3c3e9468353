package network

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/vocab"
)

// A heading such as Amount does not say whether its numbers are supplies or demands. The
// functions here find that out in other ways.

// byType splits such a column into supplies and demands, if another column says of
// each place which it has. It returns nil if none does.
func byType(list candidate.PlaceList) []candidate.PlaceList {
	t := list.Table
	for col := max(0, list.Items[0].NameAt.Col-1); col <= list.Last.Col+1 && list.Cols() == 1; col++ {
		sides := []candidate.PlaceList{list, list}
		sides[0].Kind, sides[0].Items, sides[1].Kind, sides[1].Items = candidate.Supplies, nil, candidate.Demands, nil
		typed := col != list.Items[0].NameAt.Col
		for _, item := range list.Items {
			at := grid.Ref{Row: item.At.Row, Col: col}
			amount, _ := t.Value(item.At)
			switch says := t.Says(at); {
			case says.Is(vocab.Supply|vocab.From) && !says.Has(vocab.Demand|vocab.To):
				sides[0].Items = append(sides[0].Items, item)
			case says.Is(vocab.Demand|vocab.To) && !says.Has(vocab.Supply|vocab.From):
				sides[1].Items = append(sides[1].Items, item)
			case amount != 0:
				typed = false
			}
			sides[0].Labels = append(sides[0].Labels, at, item.At)
		}
		if typed && len(sides[0].Items) > 0 && len(sides[1].Items) > 0 {
			return sides
		}
	}
	return nil
}

// byRoutes guesses the kind of such a list from the places that have numbers in it: one
// where nothing arrives can only supply, and one that nothing leaves can only demand.
func byRoutes(list *candidate.PlaceList, places *candidate.Places, sends, receives []bool) bool {
	var starts, ends bool
	for _, item := range list.Items {
		if amount, _ := list.Table.Value(item.At); amount > 0 {
			place := places.Index(item.Name)
			starts, ends = starts || place >= 0 && !receives[place], ends || place >= 0 && !sends[place]
		}
	}
	if list.Kind, list.Guessed = candidate.Supplies, true; ends {
		list.Kind = candidate.Demands
	}
	return starts != ends
}

// directions returns, by place, whether a leg has it send and whether one has it receive.
func directions(places *candidate.Places, legs []leg) (sends, receives []bool) {
	sends, receives = make([]bool, len(places.At)), make([]bool, len(places.At))
	for k, l := range legs {
		for _, place := range places.Of[k][l.Senders] {
			sends[place] = true
		}
		for _, place := range places.Of[k][l.Senders.Other()] {
			receives[place] = true
		}
	}
	return sends, receives
}

// addUnheaded adds the lists whose side must be guessed, for a side that has no other.
func addUnheaded(n *candidate.Network, legs []leg, unheaded []candidate.PlaceList) {
	sends, receives := directions(n.Places, legs)
	for _, list := range unheaded {
		if hasBothEnds(n) || !byRoutes(&list, n.Places, sends, receives) {
			continue
		}
		if !slices.ContainsFunc(n.Lists, func(other candidate.PlaceList) bool { return other.Kind == list.Kind }) {
			n.Lists = append(n.Lists, list)
		}
	}
}
