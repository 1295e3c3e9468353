package catalogue

import (
	"slices"
	"strings"
	"unicode"
)

// Noun is what the lines of one side are called.
type Noun struct{ One, Many string }

// Count writes "1 van" or "1,200 vans".
func (n Noun) Count(lines int) string { return counted.With(Count(lines), n.One, n.Many) }

var counted = Phrase{"%[1]s %[2]s", "%[1]s %[3]s"}

// What lines are called where the sheet has no word for them.
var (
	RowNoun         = Noun{"row", "rows"}
	ColumnNoun      = Noun{"column", "columns"}
	OriginNoun      = Noun{"origin", "origins"}
	DestinationNoun = Noun{"destination", "destinations"}
	PlaceNoun       = Noun{"place", "places"}
)

// nounList has the things that planners allot, each with its plural unless that
// is made with an s. A heading may be in any language, or be no noun at all, so
// only these are put into sentences.
const nounList = `
	activity/activities advisor agent ambulance analyst applicant apprentice area assessor athlete auditor bay bed bin branch/branches
	bus/buses cabin candidate car carer carrier case center centre child/children city/cities class/classes cleaner client
	clinic club coach/coaches column company/companies consultant contract contractor country/countries courier course crew customer
	date day delivery/deliveries department depot desk destination developer district doctor driver duty/duties elective
	employee engineer event exam examiner facility/facilities factory/factories farm fitter flight gate group guard guest guide
	hospital host hotel house hub inspector instructor intern job judge lab lecturer lesson line location lorry/lorries
	machine manager market match/matches mechanic member mentee mentor mill mine module nurse office officer operator option
	order origin outlet paper part participant patient person/people pilot placement plant player port position post product
	project pupil quarry/quarries referee refinery/refineries region rep repair resident retailer reviewer role room round route row
	runner school seat section seminar session shift ship shop site slot source station store stroke student subject supervisor
	supplier swimmer table task taxi teacher team technician territory/territories ticket topic tour town trainee trainer trip truck
	tutor van vehicle vendor venue volunteer ward warehouse week worker workshop zone`

// nouns is nounList by both forms of each word.
var nouns = func() map[string]Noun {
	all := map[string]Noun{"staff": {"member of staff", "members of staff"}}
	for entry := range strings.FieldsSeq(nounList) {
		one, many, irregular := strings.Cut(entry, "/")
		if !irregular {
			many = one + "s"
		}
		all[one], all[many] = Noun{one, many}, Noun{one, many}
	}
	return all
}()

// nounIn returns the noun in a heading such as "Swimmers" or "Pupil name", or in
// a name such as "Van 3".
func nounIn(label string) (Noun, bool) {
	words := strings.FieldsFunc(strings.ToLower(label), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) == 2 && (len(words[1]) == 1 || slices.Contains([]string{"name", "names", "id", "no", "number", "code"}, words[1])) {
		words = words[:1]
	}
	n, ok := nouns[strings.Join(words, " ")]
	return n, ok
}

// NounFor returns what a side's lines are called, by their heading or by a word
// that all their names share.
func NounFor(heading string, names []string) (Noun, bool) {
	if n, ok := nounIn(heading); ok || len(names) == 0 {
		return n, ok
	}
	shared, ok := nounIn(names[0])
	word := func(name string) string { return name[:min(len(name), len(shared.One))] }
	return shared, ok && !slices.ContainsFunc(names, func(name string) bool { return !strings.EqualFold(word(name), shared.One) })
}
