package support

import (
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Title is a text that may say what a table is.
type Title struct {
	At    grid.Place // for the sheet's name, the table's first cell
	Text  string
	Says  vocab.Phrase
	About vocab.Topic
	// Another is set for a text at the top of the sheet that is the caption of
	// another table, and IsName for the sheet's name.
	Another, IsName bool
}

// Titles returns the heading of a problem's costs, its captions, the texts at the
// top of its sheet and the sheet's name.
func Titles(s *survey.Sheet, t *table.Table, p *candidate.Problem) []Title {
	var titles []Title
	add := func(ref grid.Ref, text string, another bool) {
		if says := s.Words.Read(text); says.Words > 0 && !says.Instructs() {
			titles = append(titles, Title{s.Place(ref), text, says, vocab.About(text), another, false})
		}
	}
	if p.HasHeading && s.Class(p.Heading) == region.Word {
		add(p.Heading, s.Label(p.Heading), false)
	}
	for _, ref := range t.Captions {
		if !p.HasHeading || ref != p.Heading {
			add(ref, s.Label(ref), false)
		}
	}
	for _, ref := range s.Titles() {
		if !slices.Contains(t.Captions, ref) && !s.Taken(ref) && len(s.Tables) > 0 {
			add(ref, s.Label(ref), slices.Contains(s.Tables[0].Captions, ref))
		}
	}
	return append(titles, Title{s.Place(t.Body().First), s.Name, s.Words.Read(s.Name), vocab.About(s.Name), false, true})
}

// ToThePoint reports whether a title speaks of costs, or of who does what.
func (t Title) ToThePoint() bool {
	return t.Says.Has(vocab.Measure|vocab.Minimise|vocab.Maximise) || t.Says.Is(vocab.Side) || t.About.Has(vocab.Problem|vocab.Allocation)
}

// OtherSubject returns a title of several words, not counting a date, if no title
// is to the point. Otherwise it returns nil.
func OtherSubject(titles []Title) *Title {
	const fewest = 3 // words
	k := slices.IndexFunc(titles, func(t Title) bool {
		return len(vocab.WithoutDates(t.Text)) >= fewest && !t.IsName && !t.Says.Has(vocab.Remark)
	})
	if k < 0 || slices.ContainsFunc(titles, Title.ToThePoint) {
		return nil
	}
	return &titles[k]
}

var eachKind = regexp.MustCompile(`(?i)\beach (\pL+)`)

// KindsIn returns the two nouns of a title such as "Cost of giving each job to each
// person", or nil.
func KindsIn(title string) []string {
	found := eachKind.FindAllStringSubmatch(title, -1)
	if len(found) != 2 || strings.EqualFold(found[0][1], found[1][1]) || vocab.About(found[0][1]+" "+found[1][1]).Has(vocab.Period|vocab.Weekday) {
		return nil
	}
	return []string{found[0][1], found[1][1]}
}
