package amounts

import (
	"slices"
	"strconv"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// readLimits reads how many pairs each line takes: from a setting for the whole
// side, and then from the lines headed as limits.
func (r *reader) readLimits(typed directive.Typed) {
	for _, a := range grid.Axes {
		if each := typed.AtMostPer[a]; each != nil {
			r.limitEach(a, *each)
		}
		most, hasMost := r.limit(a, table.AtMost)
		least, hasLeast := r.limit(a, table.AtLeast)
		if hasMost {
			r.readLimit(a, most)
		}
		if r.rules.Many[a] && !r.Limited[a] {
			r.Loads[a] = r.eachAtMost(a, r.defaultLoad(a))
			r.Limited[a], r.Unbounded[a] = true, true
		}
		// "Min size" alone leaves the size open, whereas "At least" keeps its at most 1.
		if hasLeast && !r.Limited[a] && !least.Says.Has(vocab.AtLeast) {
			r.Loads[a] = r.eachAtMost(a, len(r.Costs.Lines[a.Other()]))
		}
		if hasLeast && r.readLimit(a, least) {
			if k := slices.IndexFunc(r.Loads[a], func(l solve.Load) bool { return l.AtLeast > l.AtMost }); k >= 0 {
				r.trail.Say(diagnostic.At(catalogue.LeastAboveMost, least.Places()[k], catalogue.Count(r.Loads[a][k].AtLeast), r.Loads[a][k].AtMost))
			}
		}
	}
}

// eachAtMost returns the same load for every line of a side.
func (r *reader) eachAtMost(a grid.Axis, pairs int) []solve.Load {
	return slices.Repeat([]solve.Load{{AtMost: pairs}}, len(r.Costs.Lines[a]))
}

// admitsLoad reports whether the problem can have a limit on pairs, and if not says so.
func (r *reader) admitsLoad(at grid.Place, label string) bool {
	if r.Transport {
		r.trail.Say(diagnostic.At(catalogue.LoadInTransport, at, catalogue.Quoted(label)))
		return false
	}
	return true
}

func (r *reader) limitEach(a grid.Axis, each int) {
	set, _ := r.Setting([2]vocab.Label{vocab.PerRowLabel, vocab.PerColumnLabel}[a])
	if !r.admitsLoad(r.Sheet.Place(set.ValueAt), catalogue.AtMostPer[a]) {
		return
	}
	r.Limited[a] = true
	if r.Loads[a] == nil && each != 1 {
		r.Loads[a] = r.eachAtMost(a, each)
	}
	for k := range r.Loads[a] {
		r.Loads[a][k].AtMost = min(each, r.Loads[a][k].AtMost)
	}
}

// limit returns the nearest fit for a side that has a role and is not its amounts.
func (r *reader) limit(a grid.Axis, role table.Role) (Fit, bool) {
	k := slices.IndexFunc(r.Candidates[a], func(f Fit) bool { return f.Role == role && f.closeness < byLength && !r.uses(f) })
	if k < 0 {
		return Fit{}, false
	}
	return r.Candidates[a][k], true
}

// readLimit reads a line of limits, and reports whether it could.
func (r *reader) readLimit(a grid.Axis, f Fit) bool {
	places := f.Places()
	r.sayFaults(f)
	if !r.admitsLoad(places[0], f.Label) || r.trail.Failed() {
		return false
	}
	if r.Loads[a] == nil {
		r.Loads[a] = r.eachAtMost(a, r.defaultLoad(a))
	}
	r.Limited[a] = true
	r.trail.Watch(places...)
	r.trail.Use(places...)
	numbers, values := cells.NewReader(r.Scope, r.trail, catalogue.Workload), make([]float64, len(places))
	for k, at := range places {
		if f.Table.Class(at.Ref) != region.Empty {
			numbers.Read(at, &values[k])
		}
	}
	numbers.Finish(values)
	for k, v := range values {
		switch {
		case f.Table.Class(places[k].Ref) == region.Empty:
		case v < 0 || !Whole(v):
			r.trail.Say(diagnostic.At(catalogue.LoadNotWhole, places[k], numbers.Quote(places[k])))
		case f.Role == table.AtMost:
			r.Loads[a][k].AtMost = int(v)
		default:
			r.Loads[a][k].AtLeast = int(v)
		}
	}
	return true
}

// doubtOneEach asks whether each line really takes only one pair, if that leaves most
// of the other side with nothing, or leaves places empty that are said to be needed.
func (r *reader) doubtOneEach() {
	for _, a := range grid.Axes {
		lines, others := len(r.Costs.Lines[a]), len(r.Costs.Lines[a.Other()])
		if r.Limited[a.Other()] || r.Model != nil && r.Model.Stored {
			continue
		}
		each := func(n int) catalogue.Line { return EachLine(a.Other(), n) }
		if am := r.Amounts[a]; am != nil && vocab.About(am.Label).Has(vocab.Need) {
			if needed := int(Sum(am.Values).Float64()); needed > others {
				r.trail.Say(diagnostic.At(catalogue.NeedsUnmet, am.At(r.Scope, 0), a, needed, others, each((needed+others-1)/others), each(1)))
			}
		}
		// Whoever has ranked the options hopes for one, so half of them is too many.
		leftOut := lines - others
		if !r.Limited[a] && leftOut > 1 && (2*leftOut > lines || 2*leftOut == lines && r.scored && r.Costs.Ranked(a)) {
			r.trail.Say(diagnostic.At(catalogue.MostGetNothing, r.Start(), a, leftOut, lines, each((lines+others-1)/others), each(1)))
		}
	}
}

// EachLine returns the line that lets each line of a side take so many pairs.
func EachLine(a grid.Axis, pairs int) catalogue.Line {
	return catalogue.Line{Label: catalogue.AtMostPer[a], Value: strconv.Itoa(pairs)}
}
