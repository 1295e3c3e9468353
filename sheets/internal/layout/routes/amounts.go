package routes

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// figure is a number that a list gives to a place.
type figure struct {
	place int
	at    grid.Place
	list  grid.Range // that it is in
	value float64
}

// readAmounts gives the places their supplies and demands, and then their capacities,
// whose meaning depends on those.
func (r *reader) readAmounts() {
	r.listed = make([]bool, len(r.net.Places))
	for _, list := range r.Network.Lists {
		if !r.Trail.Failed() && list.Kind != candidate.Capacities {
			r.setAmounts(list, r.figuresOf(list))
		}
	}
	for _, list := range r.Network.Lists {
		if !r.Trail.Failed() && list.Kind == candidate.Capacities {
			r.setCapacities(list, r.figuresOf(list))
		}
	}
}

func quantityIn(list candidate.PlaceList) catalogue.Quantity {
	switch list.Kind {
	case candidate.Demands:
		return catalogue.Demand
	case candidate.Capacities:
		return catalogue.Limit
	default:
		return catalogue.Supply
	}
}

// figuresOf reads a list, and reports a name that no route has.
func (r *reader) figuresOf(list candidate.PlaceList) []figure {
	t := list.Table
	numbers := cells.NewReader(r.Scope, r.Trail, quantityIn(list))
	r.net.Cells.Tables = append(r.net.Cells.Tables, list.Range)
	for _, item := range list.Items {
		r.Trail.Use(t.Place(item.At))
	}
	for _, ref := range list.Labels {
		r.watch(t.Place(ref))
	}
	if place := r.Address(list.Range); list.Guessed {
		line, what := catalogue.Line{Label: catalogue.Supplies, Value: place}, grid.Rows
		if list.Kind == candidate.Demands {
			line.Label, what = catalogue.Demands, grid.Cols
		}
		r.Say(catalogue.UnheadedAmounts, list.Cell(0), what, place, line)
	}
	figures, values := make([]figure, 0, len(list.Items)), make([]float64, len(list.Items))
	given := map[int]grid.Ref{}
	for _, item := range list.Items {
		at, place := t.Place(item.At), r.Network.Places.Index(item.Name)
		if !list.PerRoute {
			r.Trail.Use(t.Place(item.NameAt))
			r.watch(t.Place(item.NameAt))
		}
		v, isNumber := t.Value(item.At)
		switch class := t.Class(item.At); {
		case class == region.Empty || class == region.Mark || place < 0 && isNumber && v == 0:
			r.watch(at)
			continue
		case place < 0:
			r.FailPlace(t.Place(item.NameAt), item.Name)
			return nil
		}
		if earlier, twice := given[place]; twice && !list.PerRoute {
			r.Say(catalogue.PlaceTwice, at, catalogue.Quoted(item.Name), earlier)
		}
		given[place], figures = item.At, append(figures, figure{place: place, at: at, list: list.Range})
		numbers.Read(at, &values[len(figures)-1])
	}
	if numbers.Finish(values); r.Trail.Failed() {
		return nil
	}
	for k := range figures {
		figures[k].value = values[k]
		r.net.AmountFormat = cmp.Or(r.net.AmountFormat, numbers.Format(figures[k].at))
	}
	return figures
}

func (r *reader) setAmounts(list candidate.PlaceList, figures []figure) {
	positive := slices.ContainsFunc(figures, func(f figure) bool { return f.value > 0 })
	negative := slices.IndexFunc(figures, func(f figure) bool { return f.value < 0 })
	supplies := list.Kind != candidate.Demands
	switch {
	case positive && negative >= 0:
		supplies = r.positiveSupplies(list, figures)
		if r.hasOtherSide(list) {
			r.Say(catalogue.NegativeAmount, figures[negative].at, quantityIn(list).Name)
		}
	case negative >= 0:
		supplies = !supplies
		r.Note(catalogue.SignsDropped, r.Address(list.Range))
	}
	for _, f := range figures {
		place, sources := &r.net.Places[f.place], &r.net.Cells.Places[f.place]
		if r.listed[f.place] = true; f.value == 0 {
			r.watch(f.at)
		} else if f.value > 0 == supplies {
			r.set(&place.Supply, &sources.Supply, f)
		} else {
			r.set(&place.Demand, &sources.Demand, f)
		}
	}
}

// hasOtherSide reports whether a list of supplies stands beside one of demands, or the
// reverse, so that it cannot be meant to hold both.
func (r *reader) hasOtherSide(list candidate.PlaceList) bool {
	return list.Kind <= candidate.Demands && slices.ContainsFunc(r.Network.Lists, func(other candidate.PlaceList) bool {
		return other.Kind <= candidate.Demands && other.Kind != list.Kind
	})
}

// set stores a figure without its sign. It must agree with any that was given before.
func (r *reader) set(value *float64, source *grid.Place, f figure) {
	switch size := math.Abs(f.value); {
	case source.Sheet == nil:
		*value, *source = size, f.at
	case *value == size:
		r.watch(*source, f.at)
		// Two lists may be two things, such as two days' demands, even if they agree.
		if !f.list.Meets(source.Range()) && r.headingAt(*source) != r.headingAt(f.at) {
			r.Say(catalogue.AmountTwice, f.list.Cell(0), r.Address(f.list), r.IgnoreLine(f.list))
		}
	default:
		r.Say(catalogue.AmountsDisagree, f.at, solve.NumberOf(size), catalogue.Quoted(r.net.Places[f.place].Name), r.Address(source.Range()), solve.NumberOf(*value))
	}
}

// headingAt returns the key of the heading of the list that has a cell.
func (r *reader) headingAt(at grid.Place) string {
	k := slices.IndexFunc(r.Network.Lists, func(list candidate.PlaceList) bool { return list.Meets(at.Range()) })
	return vocab.Key(r.Network.Lists[k].Heading)
}

// positiveSupplies settles which sign the supplies of a signed list have, since both
// ways are taught. A place where nothing arrives can only supply, and one that
// nothing leaves can only demand.
func (r *reader) positiveSupplies(list candidate.PlaceList, figures []figure) bool {
	sends, receives := make([]bool, len(r.sends)), make([]bool, len(r.sends))
	for _, route := range r.net.Routes {
		if r.bigM == nil || route.Cost != *r.bigM {
			sends[route.Row], receives[route.Column] = true, true
		}
	}
	var forIt, against bool
	for _, f := range figures {
		if f.value != 0 && sends[f.place] != receives[f.place] {
			agrees := f.value > 0 == sends[f.place]
			forIt, against = forIt || agrees, against || !agrees
		}
	}
	headed, shown := list.Kind != candidate.Demands, forIt != against
	positive := headed
	if shown && !list.Stated {
		positive = forIt
	}
	place := r.Address(list.Range)
	read, guessed := catalogue.PositiveSupplies, catalogue.PositiveSuppliesGuessed
	if !positive {
		read, guessed = catalogue.NegativeSupplies, catalogue.NegativeSuppliesGuessed
	}
	if list.Kind == candidate.Signed && !shown || list.Kind != candidate.Signed && positive != headed {
		r.Say(guessed, list.Cell(0), place,
			catalogue.Line{Label: catalogue.Supplies, Value: place}, catalogue.Line{Label: catalogue.Demands, Value: place})
	} else {
		r.Note(read, place)
	}
	return positive
}

// setCapacities limits what passes through a place. Where nothing arrives, a capacity
// is the supply.
func (r *reader) setCapacities(list candidate.PlaceList, figures []figure) {
	for _, f := range figures {
		place, sources := &r.net.Places[f.place], &r.net.Cells.Places[f.place]
		passes, own := r.sends[f.place] && r.receives[f.place], max(place.Supply, place.Demand)
		switch {
		case f.value < 0:
			r.Say(catalogue.NegativeAmount, f.at, catalogue.Limit.Name)
		case passes:
			place.Capacity = cmp.Or(place.Capacity, new(float64))
			// Where all places are linked both ways, a factory's capacity is still its supply.
			if r.set(place.Capacity, &sources.Capacity, f); own > 0 || list.Table.Words.Read(list.Heading).Has(vocab.Supply) {
				r.Say(catalogue.CapacityGuessed, list.Cell(0), r.Address(list.Range), region.CostsLine(r.Costs.Area))
			}
		case r.sends[f.place] && !r.listed[f.place]:
			r.set(&place.Supply, &sources.Supply, f)
			r.listed[f.place] = true
		case f.value < own || own == 0 && f.value > 0 && r.sends[f.place] != r.receives[f.place]:
			r.Say(catalogue.CapacityUnused, f.at, catalogue.Quoted(place.Name), r.IgnoreLine(f.at.Range()))
			fallthrough
		default:
			r.watch(f.at, sources.Supply, sources.Demand)
		}
	}
}
