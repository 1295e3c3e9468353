package choices

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// doubtOtherChoices doubts the columns of options that no question has: a reserve, a
// veto, or a choice that stands apart from the rest.
func (o *options) doubtOtherChoices(p *candidate.Problem, people records.Side, asked []records.Column) {
	const shortHeading = 2 // words, as in "Reserve choice" and not "Reason for your choice"
	columns := slices.DeleteFunc(people.Others(), func(c records.Column) bool {
		return slices.Contains(asked, c) || c.Says.Has(vocab.Plan) || people.MayMatter(c) || people.HoldsNumbers(c) && !c.About.Has(vocab.Choice)
	})
	for _, h := range people.Headings {
		if label := people.Label(h.Ref); h.Row == people.Head && h.About.Has(vocab.Choice) && !people.Extent().Contains(h.Ref) && vocab.RankIn(label) == len(people.Data)+1 {
			columns = append(columns, records.Column{Line: region.Line{At: h.Col, Label: label}, About: h.About})
		}
	}
	for _, c := range columns {
		if people.Mostly(c, func(ref grid.Ref) bool { return o.timesChosen[vocab.Key(people.Label(ref))] > 0 }) ||
			c.About.Has(vocab.Choice) && c.Says.Words <= shortHeading && people.HasContent(c) {
			records.DoubtUnused(p, catalogue.UnusedChoices, people.Under(c), c.Label)
		}
	}
}

// doubtFriends doubts a column in which people name each other, unless its heading is that of a rule.
func doubtFriends(p *candidate.Problem, people records.Side) {
	names := map[string]int{}
	for _, row := range people.Rows {
		names[vocab.Key(people.Name(people.Names, row))] = row
	}
	for _, c := range people.Others() {
		if vocab.FieldOf(c.Label).Kind == vocab.NoField && people.HoldsText(c) && people.Mostly(c, func(ref grid.Ref) bool {
			return slices.ContainsFunc(vocab.Items(people.Label(ref)), func(item string) bool {
				row, listed := names[vocab.Key(item)]
				return listed && people.Name(people.Names, row) != people.Name(people.Names, ref.Row)
			})
		}) {
			records.DoubtUnused(p, catalogue.UnusedFriends, people.Under(c), c.Label)
		}
	}
}

// doubtOtherLimits doubts what may be the options' limits where they have no list:
// numbers in their names, or beside their names under a heading that is not known.
func (o *options) doubtOtherLimits(b *survey.Book, earlier *candidate.Set, p *candidate.Problem, responses *records.List, picks []pick) {
	if k := slices.IndexFunc(picks[:min(len(picks), mostCompared)], func(p pick) bool {
		_, aside, _ := strings.Cut(strings.NewReplacer("[", "(", " - ", "(").Replace(p.option), "(")
		return strings.ContainsAny(aside, "0123456789") && vocab.About(aside).Has(vocab.Limit|vocab.Seats)
	}); k >= 0 {
		at := picks[k].at
		p.Diagnostics = append(p.Diagnostics, diagnostic.At(catalogue.LimitInName, at, catalogue.Quoted(picks[k].option), catalogue.IgnoreLine(at.Ref.String())))
	}
	for _, s := range b.Open() {
		for _, l := range records.On(s, func(s *survey.Sheet, h survey.Heading) bool {
			return o.timesChosen[vocab.Key(s.Label(h.Step(1, 0)))] > 0
		}) {
			side := records.Side{List: l}
			if l.Extent().Meets(responses.Extent()) || len(l.Rows) > 2*len(o.timesChosen) || len(questionsIn(l)) > 0 || holdsCosts(earlier, side) {
				continue
			}
			key, n := keyColumn(side, o.timesChosen)
			for _, c := range side.Others() {
				if 2*n > len(o.timesChosen) && c != key && side.MayMatter(c) && !l.At(c.In(l.Rows[0])).HasFormula {
					records.DoubtUnused(p, catalogue.UnusedColumn, l.Under(c), c.Label)
				}
			}
		}
	}
}

// putsWorstFirst reports whether a heading says so, as "from least to most wanted" and
// "1 = worst" do.
func putsWorstFirst(heading string) bool {
	key := " " + vocab.Key(heading)
	if from, to, ok := strings.Cut(key, " to "); ok && vocab.About(to).Has(vocab.Good|vocab.Degree) && isBad(from) {
		return true
	}
	_, meant, _ := strings.Cut(key, " 1 ")
	if next := strings.IndexAny(meant, "0123456789"); next >= 0 {
		meant = meant[:next]
	}
	return isBad(meant)
}

func isBad(text string) bool {
	return vocab.About(text)&(vocab.Good|vocab.Bad|vocab.Unable) == vocab.Bad
}
