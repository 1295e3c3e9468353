// Package yesno reads the yes-or-no rules: sizes, opening costs, unsplit deliveries,
// couples, times, groups and fair loads.
//
// They are read in two steps, around the amounts, since each changes the other: a
// capacity opposite sizes is no supply, and only amounts can be left unsplit. A heading
// in allot's own words is obeyed. One in other words needs something to confirm it, or
// raises a doubt. A rule that is not applied raises a doubt too.
package yesno

import (
	"math"
	"reflect"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Reader reads the rules of one problem.
type Reader struct {
	rules.Reader
	// ForAmounts is what the rules change in the reading of the amounts.
	ForAmounts amounts.Rules

	typed   directive.Typed
	measure vocab.Meaning
	fields  []*fields.Field // those that are still unread

	rules   solve.Rules
	sources Sources

	// sharing is, for a side, the first rule that matters only if its lines take several pairs.
	sharing [2]grid.Place
	sizes   *fields.Field // of the lines, if they have been read
	// sizeTable is where each pair's size is, if it has its own.
	sizeTable *sizeTable
	groupings []*grouping // those that have limits
	// openSideDoubt is to be said unless the amounts show which side is opened.
	openSideDoubt *diagnostic.Diagnostic
	splitIsSet    bool

	sides amounts.Sides
	model *solve.Problem
}

// Start reads what can be read before the amounts. Measure is what the costs are.
func Start(s *scope.Scope, t *trail.Trail, typed directive.Typed, measure vocab.Meaning) *Reader {
	r := &Reader{Reader: rules.Reader{Scope: s, Trail: t}, typed: typed, measure: measure}
	r.fields = r.usable(fields.Of(s.Book, s.Table, s.Problem, r.mayHaveGroups()))
	// A stored model has said all that counts, so the rules beside it are only pointed out.
	if s.Model == nil || !s.Model.Stored {
		r.Run(r.readSizes, r.readOpening, r.readTimes, r.readPartners)
	}
	r.Run(r.readFairLoad, r.readOpenAtMost, r.readCouples, r.readGroups, r.allowSharing)
	return r
}

// Finish reads the rest, and adds the rules to a model that has all else.
func (r *Reader) Finish(sides amounts.Sides, model *solve.Problem) Sources {
	r.sides, r.model = sides, model
	r.Run(r.finishSizes, r.finishOpening, r.readSplit, r.readSlots, r.checkGroups, r.checkSharing, r.checkUnread, r.checkMisnamed, r.checkLooseCouples, r.checkNotes)
	return r.addTo(model)
}

func (r *Reader) addTo(model *solve.Problem) Sources {
	r.Trail.Said = slices.DeleteFunc(r.Trail.Said, r.isSettled)
	if !reflect.ValueOf(r.rules).IsZero() {
		model.Rules = &r.rules
	}
	return r.sources
}

// isSettled reports whether a doubt is about a line that the problem's recogniser left out,
// and that has since been read as a rule.
func (r *Reader) isSettled(d diagnostic.Diagnostic) bool {
	fromForm := slices.ContainsFunc(r.Diagnostics, func(old diagnostic.Diagnostic) bool { return old.Text == d.Text })
	return fromForm && slices.ContainsFunc(slices.Concat(d.Remedies...), func(line catalogue.Line) bool {
		ranges := r.Book.Formulas.Ranges(r.Sheet.Sheet, line.Value)
		return line.Label == catalogue.Ignore && len(ranges) == 1 && slices.ContainsFunc(r.ForAmounts.Taken, ranges[0].Meets)
	})
}

// usable leaves out the fields that are ignored, or that belong to another problem.
func (r *Reader) usable(all []*fields.Field) []*fields.Field {
	return slices.DeleteFunc(all, func(f *fields.Field) bool { return scope.Within(r.Ignored, f.Range) || !f.Own && r.isAnothers(f.Range) })
}

// isAnothers reports whether some cells are on the sheet of another problem or model, or nearer to
// another problem on this one.
func (r *Reader) isAnothers(cells grid.Range) bool {
	if cells.Sheet != r.Sheet.Sheet {
		return len(r.Workbook.On(cells.Sheet)) > 0 || r.Book.Sheet(cells.Sheet).Model != nil
	}
	distance := func(s *scope.Scope) int {
		least := math.MaxInt
		for _, e := range s.Extents {
			least = min(least, e.Distance(cells.Area))
		}
		return least
	}
	return slices.ContainsFunc(r.Neighbours, func(other *scope.Scope) bool { return distance(other) <= 1 && distance(other) < distance(r.Scope) })
}

// find returns the first unread field of a kind that passes a test, a sure one before others.
func (r *Reader) find(kind vocab.FieldKind, passes func(*fields.Field) bool) (found *fields.Field) {
	for _, f := range r.fields {
		if f.Kind == kind && (found == nil || f.Sure && !found.Sure) && passes(f) {
			found = f
		}
	}
	return found
}

func numericOn(side grid.Axis) func(*fields.Field) bool {
	return func(f *fields.Field) bool { return f.Side == side && f.Numeric() }
}

// useField records that a field shapes the model, and reports a name that it gives two values.
func (r *Reader) useField(f *fields.Field) {
	r.accountFor(f)
	r.Trail.Watch(slices.Concat(f.Cells, f.Names)...)
	if f.Conflict != nil {
		r.Trail.Say(*f.Conflict)
	}
}

// take uses a field, and doubts another that should say the same and does not.
func (r *Reader) take(f *fields.Field) {
	r.useField(f)
	// A side may have several divisions into groups, and several columns of partners.
	mayDiffer := slices.Contains([]vocab.FieldKind{vocab.NoField, vocab.GroupField, vocab.TogetherField, vocab.ApartField}, f.Kind)
	for _, other := range slices.Clone(r.fields) {
		if other.Side != f.Side || other.Field != f.Field || mayDiffer {
			continue
		}
		for k := range f.Cells {
			if f.Text(k) != other.Text(k) {
				r.Say(catalogue.SecondField, other.First(), r.fieldName(f), r.fieldName(other), r.IgnoreLine(other.Range))
				break
			}
		}
		r.accountFor(other)
	}
}

// accountFor records that the purpose of a field is known, or has been asked about.
func (r *Reader) accountFor(f *fields.Field) {
	r.fields = slices.DeleteFunc(r.fields, func(other *fields.Field) bool { return other == f })
	r.use(f.Range)
	r.Trail.Use(f.Names...)
}

// use records that the purpose of some cells is known, so that they are no amounts either.
func (r *Reader) use(cells grid.Range) {
	r.Trail.Used, r.ForAmounts.Taken = append(r.Trail.Used, cells), append(r.ForAmounts.Taken, cells)
}

// leaveOut doubts a field that is not applied. The message takes its name and a line to ignore it.
func (r *Reader) leaveOut(f *fields.Field, why catalogue.Message) {
	r.Say(why, f.First(), r.fieldName(f), r.IgnoreLine(f.Range))
	r.accountFor(f)
}

// useList records a list as read, and returns its lines.
func (r *Reader) useList(l scope.List) grid.Range {
	lines := r.UseList(l)
	r.ForAmounts.Taken = append(r.ForAmounts.Taken, lines)
	return lines
}

// hasAmounts reports whether routes carry amounts, and not just one pair each.
func (r *Reader) hasAmounts() bool { return r.sides.Transport || r.Network != nil }

func (r *Reader) fieldName(f *fields.Field) string {
	return catalogue.Labelled(r.Address(f.Range), f.Label)
}

func (r *Reader) lineName(side grid.Axis, line int) catalogue.Quoted {
	return catalogue.Quoted(r.Costs.Lines[side][line].Label)
}

// titles returns the texts that may say what the costs are.
func (r *Reader) titles() []string {
	titles := []string{r.Sheet.Name, r.Sheet.Label(r.Heading)}
	for _, ref := range r.Table.Captions {
		titles = append(titles, r.Sheet.Label(ref))
	}
	return titles
}

func (r *Reader) count(side grid.Axis) int { return len(r.Costs.Lines[side]) }

// shorterSide returns the side with fewer lines, or the rows.
func (r *Reader) shorterSide() grid.Axis {
	if r.count(grid.Cols) < r.count(grid.Rows) {
		return grid.Cols
	}
	return grid.Rows
}

func sideOf(a grid.Axis) solve.Side { return [2]solve.Side{solve.RowSide, solve.ColumnSide}[a] }

func axisOf(s solve.Side) grid.Axis { return grid.Axes[s] }

// takeNumbers takes a field that has a number of 0 or more for every line.
func (r *Reader) takeNumbers(f *fields.Field, what catalogue.Quantity) []float64 {
	r.take(f)
	if k := slices.Index(f.Cells, grid.Place{}); k >= 0 {
		r.checkUnmatched(f)
		r.Say(catalogue.FieldUnlisted, f.Page.Place(f.Heading), what.Name, r.lineName(f.Side, k))
	}
	return r.numbersIn(f.Cells, what)
}

// numbersIn returns the numbers in some cells, and 0 for the zero cell.
func (r *Reader) numbersIn(places []grid.Place, what catalogue.Quantity) []float64 {
	numbers, values := cells.NewReader(r.Scope, r.Trail, what), make([]float64, len(places))
	for k, at := range places {
		switch {
		case at.Sheet == nil:
		case what == catalogue.Capacity && r.Book.Sheet(at.Sheet).IsInfinite(at.Ref):
			values[k] = math.Inf(1)
		default:
			numbers.Read(at, &values[k])
		}
	}
	numbers.Finish(values)
	if k := slices.IndexFunc(values, func(v float64) bool { return v < 0 }); k >= 0 {
		r.Say(catalogue.NegativeAmount, places[k], what.Name)
	}
	return values
}

// anyNumber reports whether the number of some line in a field passes a test.
func anyNumber(f *fields.Field, passes func(float64) bool) bool {
	return slices.ContainsFunc(f.Cells, func(at grid.Place) bool {
		v, isNumber := f.Page.Value(at.Ref)
		return at.Sheet != nil && isNumber && passes(v)
	})
}

// filled returns a field's cells, with the zero cell for those that are empty or dashed.
func filled(f *fields.Field) []grid.Place {
	places := slices.Clone(f.Cells)
	for k, at := range places {
		if class := f.Page.Class(at.Ref); at.Sheet != nil && (class == region.Empty || class == region.Mark) {
			places[k] = grid.Place{}
		}
	}
	return places
}

// checkUnmatched reports a name that the problem lacks, in a list that lacks one of the
// problem's. A list that has them all may have more.
func (r *Reader) checkUnmatched(f *fields.Field) {
	var missing []string
	for k, at := range f.Cells {
		if at.Sheet == nil {
			missing = append(missing, r.Costs.Lines[f.Side][k].Label)
		}
	}
	if len(missing) > 0 && len(f.Unmatched) > 0 {
		r.Trail.Say(rules.UnknownName(f.Unmatched[0], f.Page.Label(f.Unmatched[0].Ref), r.Costs, f.Side, missing))
	}
}

// feedsCosts reports whether the formulas of the first costs read a field.
func (r *Reader) feedsCosts(f *fields.Field) bool {
	n := 0
	for i, j := range r.Costs.Pairs {
		ref, _ := r.Costs.CellOf(i, j)
		if at := r.Sheet.Place(ref); at.Cell().HasFormula && slices.ContainsFunc(r.Book.Formulas.Mentions(at), f.Range.Meets) {
			return true
		}
		if n++; n == region.Sample {
			break
		}
	}
	return false
}

// setting returns the cell with a setting's value, and the choices made with it. Besides
// the problem's own sheet, it may stand on one that has a list for the problem.
func (r *Reader) setting(label vocab.Label) (found grid.Place, typed directive.Typed) {
	if set, ok := r.Setting(label); ok {
		return r.Sheet.Place(set.ValueAt), r.typed
	}
	for _, s := range r.ListSheets() {
		for _, set := range s.Settings {
			if set.Label != label || set.Value == "" {
				continue
			}
			at := s.Place(set.ValueAt)
			if r.Trail.Watch(at); found.Sheet != nil {
				if value := r.Book.Sheet(found.Sheet).Label(found.Ref); !strings.EqualFold(value, set.Value) {
					r.Say(catalogue.SettingsDisagree, at, catalogue.Quoted(set.Value), found.Range().From(at.Sheet), catalogue.Quoted(value))
				}
			} else if found = at; !set.Apply(&typed, s.Words) {
				r.Say(catalogue.BadSetting, at, catalogue.Quoted(set.Value), s.Label(set.At), set.Wants())
			}
		}
	}
	return found, typed
}
