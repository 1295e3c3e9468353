package yesno

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// ReadNetwork adds to a network the rules that it can have.
func ReadNetwork(s *scope.Scope, t *trail.Trail, typed directive.Typed, measure vocab.Meaning, model *solve.Problem) Sources {
	r := &Reader{Reader: rules.Reader{Scope: s, Trail: t}, typed: typed, measure: measure, model: model}
	// A column of a list of routes is about the routes, and is left to the audit.
	r.fields = slices.DeleteFunc(r.usable(fields.Listed(s.Book, &s.Network.Places.Matrix, s.Sheet, false)), func(f *fields.Field) bool {
		return slices.ContainsFunc(s.Network.Legs, func(leg candidate.Leg) bool {
			return !leg.Costs.IsGrid() && leg.Table.Range(leg.Table.Extent()).Meets(f.Range)
		})
	})
	r.Run(r.readPlaceOpenings, r.readPlaceLimit, r.readSplit, r.checkNotes)
	if typed.FairLoad {
		at, _ := r.setting(vocab.FairLabel)
		r.Say(catalogue.LoadOfTransport, at)
	}
	return r.addTo(model)
}

// readPlaceOpenings reads the opening costs and the minimums. A place that no list has costs
// nothing to open.
func (r *Reader) readPlaceOpenings() {
	costs := r.Network.Legs[0].Costs
	for _, f := range slices.Clone(r.fields) {
		switch {
		case !f.Numeric():
		case f.Kind == vocab.OpeningField && (f.Sure || timesDearest(f, costs) > 1) && !r.feedsCosts(f):
			r.sayOpening(f, costs)
			r.sources.OpeningCosts = r.addPlaces(r.sources.OpeningCosts, f)
		case f.Is(vocab.MinimumField):
			r.Note(catalogue.MinimumsRead, r.Address(f.Range))
			r.sources.Minimums = r.addPlaces(r.sources.Minimums, f)
		}
	}
	if r.sources.OpeningCosts != nil {
		r.opening(grid.Rows).Costs = r.numbersIn(r.sources.OpeningCosts, catalogue.OpeningCost)
	}
	if r.sources.Minimums != nil {
		r.opening(grid.Rows).Minimums = r.numbersIn(r.sources.Minimums, catalogue.Minimum)
	}
}

// addPlaces adds a field's cells to those of earlier fields, since there may be a list for
// each kind of place.
func (r *Reader) addPlaces(cells []grid.Place, f *fields.Field) []grid.Place {
	if cells == nil {
		cells = make([]grid.Place, len(r.model.Places))
	}
	r.useField(f)
	for _, at := range f.Unmatched {
		r.FailPlace(at, f.Page.Label(at.Ref))
	}
	for k, at := range filled(f) {
		if at.Sheet != nil && cells[k].Sheet != nil {
			r.Say(catalogue.PlaceTwice, at, catalogue.Quoted(r.model.Places[k].Name), r.Address(cells[k].Range()))
		} else if at.Sheet != nil {
			cells[k] = at
		}
	}
	return cells
}

func (r *Reader) readPlaceLimit() {
	at, typed := r.setting(vocab.OpenAtMostLabel)
	if typed.OpenAtMost == nil {
		return
	}
	if r.sources.OpeningCosts == nil {
		r.Say(catalogue.OpenAnyPlace, at)
	}
	r.opening(grid.Rows).AtMost, r.sources.OpenAtMost = typed.OpenAtMost, at
	r.Note(catalogue.OpenPlacesRead, *typed.OpenAtMost, r.Address(at.Range()))
}
