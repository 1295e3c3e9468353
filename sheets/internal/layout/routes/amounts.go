package routes

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// figure is a number that a list gives a place.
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
	for _, capacities := range []bool{false, true} {
		for _, list := range r.Network.Lists {
			if r.trail.Failed() || capacities != (list.Kind == candidate.Capacities) {
				continue
			}
			if figures := r.figuresOf(list); capacities {
				r.setCapacities(list, figures)
			} else {
				r.setAmounts(list, figures)
			}
		}
	}
}

// figuresOf reads a list, and reports a name that no route has.
func (r *reader) figuresOf(list candidate.PlaceList) []figure {
	t := list.Table
	what := map[candidate.PlaceKind]catalogue.Quantity{candidate.Demands: catalogue.Demand, candidate.Capacities: catalogue.Limit}[list.Kind]
	numbers := cells.NewReader(r.Scope, r.trail, cmp.Or(what, catalogue.Supply))
	r.net.Cells.Tables = append(r.net.Cells.Tables, list.Range)
	for _, item := range list.Items {
		r.trail.Use(t.Place(item.At))
	}
	for _, ref := range list.Labels {
		r.watch(t.Place(ref))
	}
	if place := r.name(list.Range); list.Guessed {
		line, what := catalogue.Line{Label: catalogue.Supplies, Value: place}, grid.Rows
		if list.Kind == candidate.Demands {
			line.Label, what = catalogue.Demands, grid.Cols
		}
		r.trail.Say(diagnostic.At(catalogue.UnheadedAmounts, list.Cell(0), what, place, line))
	}
	figures, values := make([]figure, 0, len(list.Items)), make([]float64, len(list.Items))
	given := map[int]grid.Ref{}
	for _, item := range list.Items {
		at, place := t.Place(item.At), r.Network.Places.Index(item.Name)
		if !list.PerRoute {
			r.trail.Use(t.Place(item.NameAt))
			r.watch(t.Place(item.NameAt))
		}
		v, isNumber := t.Value(item.At)
		switch class := t.Class(item.At); {
		case class == region.Empty || class == region.Mark || place < 0 && isNumber && v == 0:
			r.watch(at)
			continue
		case place < 0:
			r.failName(t.Place(item.NameAt), item.Name)
			return nil
		}
		if earlier, twice := given[place]; twice && !list.PerRoute {
			r.trail.Say(diagnostic.At(catalogue.PlaceTwice, at, catalogue.Quoted(item.Name), earlier))
		}
		given[place], figures = item.At, append(figures, figure{place: place, at: at, list: list.Range})
		numbers.Read(at, &values[len(figures)-1])
	}
	if numbers.Finish(values); r.trail.Failed() {
		return nil
	}
	for k := range figures {
		figures[k].value = values[k]
		r.net.AmountFormat = cmp.Or(r.net.AmountFormat, numbers.Format(figures[k].at))
	}
	return figures
}

func (r *reader) failName(at grid.Place, name string) {
	message := catalogue.PlaceUnknown
	nearest, near := vocab.Nearest(name, r.Network.Places.Names())
	if near {
		message = catalogue.PlaceUnknownNear
	}
	r.trail.Say(diagnostic.At(message, at, catalogue.Quoted(name), catalogue.Quoted(nearest)))
}

func (r *reader) setAmounts(list candidate.PlaceList, figures []figure) {
	positive := slices.ContainsFunc(figures, func(f figure) bool { return f.value > 0 })
	negative := slices.IndexFunc(figures, func(f figure) bool { return f.value < 0 })
	supplies := list.Kind != candidate.Demands
	switch {
	case positive && negative >= 0:
		supplies = r.positiveSupplies(list, figures)
		if r.hasOtherSide(list) {
			r.trail.Say(diagnostic.At(catalogue.NegativeAmount, figures[negative].at, map[bool]string{true: catalogue.Supply.Name, false: catalogue.Demand.Name}[list.Kind != candidate.Demands]))
		}
	case negative >= 0:
		supplies = !supplies
		r.trail.Say(diagnostic.Of(catalogue.SignsDropped, r.name(list.Range)))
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

// set stores the size of a figure, which must agree with any that was given before.
func (r *reader) set(value *float64, source *grid.Place, f figure) {
	switch size := math.Abs(f.value); {
	case source.Sheet == nil:
		*value, *source = size, f.at
	case *value == size:
		r.watch(*source, f.at)
		// Two lists may be two things, such as two days' demands, even if they agree.
		if !f.list.Meets(source.Range()) && r.headingAt(*source) != r.headingAt(f.at) {
			r.trail.Say(diagnostic.At(catalogue.AmountTwice, f.list.Cell(0), r.name(f.list), r.ignoring(f.list)))
		}
	default:
		r.trail.Say(diagnostic.At(catalogue.AmountsDisagree, f.at, solve.NumberOf(size), catalogue.Quoted(r.net.Places[f.place].Name), r.name(source.Range()), solve.NumberOf(*value)))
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
		if r.noRoute == nil || route.Cost != *r.noRoute {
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
	place := r.name(list.Range)
	sign := map[bool]catalogue.Phrase{true: catalogue.Positive, false: catalogue.Negative}[positive].With()
	if list.Kind == candidate.Signed && !shown || list.Kind != candidate.Signed && positive != headed {
		r.trail.Say(diagnostic.At(catalogue.SignGuessed, list.Cell(0), sign, place,
			catalogue.Line{Label: catalogue.Supplies, Value: place}, catalogue.Line{Label: catalogue.Demands, Value: place}))
	} else {
		r.trail.Say(diagnostic.Of(catalogue.SignRead, sign, place))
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
			r.trail.Say(diagnostic.At(catalogue.NegativeAmount, f.at, catalogue.Limit.Name))
		case passes:
			place.Capacity = cmp.Or(place.Capacity, new(float64))
			// Where all places are linked both ways, a factory's capacity is still its supply.
			if r.set(place.Capacity, &sources.Capacity, f); own > 0 || list.Table.Words.Read(list.Heading).Has(vocab.Supply) {
				r.trail.Say(diagnostic.At(catalogue.CapacityGuessed, list.Cell(0), r.name(list.Range), region.CostsLine(r.Costs.Area)))
			}
		case r.sends[f.place] && !r.listed[f.place]:
			r.set(&place.Supply, &sources.Supply, f)
			r.listed[f.place] = true
		case f.value < own || own == 0 && f.value > 0 && r.sends[f.place] != r.receives[f.place]:
			r.trail.Say(diagnostic.At(catalogue.CapacityUnused, f.at, catalogue.Quoted(place.Name), r.ignoring(f.at.Range())))
			fallthrough
		default:
			r.watch(f.at, sources.Supply, sources.Demand)
		}
	}
}
