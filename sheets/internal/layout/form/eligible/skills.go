package eligible

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// skillsAgainstNeeds returns the problem whose home is on a sheet, or nil.
func skillsAgainstNeeds(b *survey.Book, s *survey.Sheet) *candidate.Candidate {
	home, other, ok := records.TwoSides(b, s, skillListsOn)
	if !ok || statesNeeds(home) == statesNeeds(other) {
		return nil
	}
	people, jobs := home, other
	if statesNeeds(home) {
		people, jobs = other, home
	}
	has, needs := skillsOf(people), skillsOf(jobs)
	offered := everySkill(has)
	if !offered.hasAny(everySkill(needs)) {
		return nil
	}
	c := home.Propose(b, catalogue.FormSkills.With(), countOfPairs(func(row, col int) bool {
		for key := range needs[col] {
			if has[row][key] == "" && has[row][everything] == "" {
				return false
			}
		}
		return true
	}))
	c.Problem.Derived.Partners = func(float64) func(int) []int { return byRarestNeed(has, needs) }
	people.AddTo(b, c, grid.Rows)
	jobs.AddTo(b, c, grid.Cols)
	records.DoubtMatch(c.Problem, people, jobs)
	c.Evidence = []evidence.Piece{evidence.SkillsAndNeeds.At(home.Place(home.Data[0].In(home.Head)))}
	p := c.Problem
	p.Diagnostics = slices.Concat(p.Diagnostics, checkSkills(people, has, everySkill(needs), s), checkSkills(jobs, needs, offered, s),
		[]diagnostic.Diagnostic{diagnostic.Of(catalogue.SkillsRead, people.Under(people.Data...).From(s.Sheet), jobs.Under(jobs.Data...).From(s.Sheet))})
	return c
}

// byRarestNeed returns a function that gives the jobs that a person may be able to do:
// those that need nothing, and those whose rarest need the person meets.
func byRarestNeed(has, needs []skills) func(person int) []int {
	holders := map[string]int{}
	for _, some := range has {
		for key := range some {
			holders[key]++
		}
	}
	jobs := map[string][]int{}
	for job, some := range needs {
		rarest := ""
		for key := range some {
			if rarest == "" || holders[key] < holders[rarest] {
				rarest = key
			}
		}
		jobs[rarest] = append(jobs[rarest], job)
	}
	var found []int
	return func(person int) []int {
		found = found[:0]
		keys := slices.AppendSeq([]string{""}, maps.Keys(has[person]))
		if has[person][everything] != "" {
			keys = slices.Collect(maps.Keys(jobs))
		}
		for _, key := range keys {
			found = append(found, jobs[key]...)
		}
		return found
	}
}

func headsSkills(says vocab.Phrase, about vocab.Topic) bool {
	return says.Words <= records.LongestHeading && (about.Has(vocab.Skill) || says.Is(vocab.Demand) || says.Words == 1 && about.Has(vocab.Need))
}

// skillListsOn returns a sheet's lists that have one column of skills or of needs, or a
// series such as Skill 1, Skill 2.
func skillListsOn(s *survey.Sheet) (sides []records.Side) {
	for _, l := range records.On(s, func(s *survey.Sheet, h survey.Heading) bool {
		return s.Class(h.Step(1, 0)) != region.Number && headsSkills(s.Says(h.Ref), h.About)
	}) {
		side := records.Side{List: l, Data: l.Where(func(c records.Column) bool { return headsSkills(c.Says, c.About) && l.HoldsText(c) })}
		if len(side.Data) == 0 || slices.ContainsFunc(side.Data[1:], func(c records.Column) bool { return !vocab.Siblings(c.Label, side.Data[0].Label) }) {
			continue
		}
		side.Kept = l.Rows
		known := everySkill(skillsOf(side))
		l.BridgeGaps(func(row int) bool { return known.hasAny(skillsIn(side, row)) })
		if side.Names, side.Kept = l.NameColumns(side.Data...), l.Rows; side.Names != nil {
			sides = append(sides, side)
		}
	}
	return sides
}

func statesNeeds(side records.Side) bool {
	return side.Data[0].Says.Has(vocab.Demand) || side.Data[0].About.Has(vocab.Need)
}

// skills is a set of skills. It maps the key of each to its spelling on the sheet.
type skills map[string]string

func (s skills) hasAny(others skills) bool {
	for key := range others {
		if s[key] != "" {
			return true
		}
	}
	return false
}

// everything is the key of a word such as "all" among a person's skills.
const everything = "*"

func skillsOf(side records.Side) []skills {
	all := make([]skills, len(side.Kept))
	for k, row := range side.Kept {
		all[k] = skillsIn(side, row)
	}
	return all
}

// skillsIn keeps a skill's punctuation in its key, since C, C# and C++ differ.
func skillsIn(side records.Side, row int) skills {
	found := skills{}
	for _, c := range side.Data {
		ref := c.In(row)
		text := cmp.Or(side.Text(side.At(ref)), side.Label(ref))
		switch {
		case side.Class(ref) == region.Mark || side.Says(ref).Is(vocab.Dummy):
		case !vocab.MeansAny(text):
			for _, skill := range vocab.Items(text) {
				found[vocab.Key(skill)+skill[len(strings.TrimRight(skill, "+#")):]] = skill
			}
		case !statesNeeds(side):
			found[everything] = text
		}
	}
	return found
}

func everySkill(all []skills) skills {
	every := skills{}
	for _, some := range all {
		maps.Copy(every, some)
	}
	return every
}

// checkSkills reports a cell that cannot be read, and asks about a skill that is not
// in the other list but is spelt nearly as one that is.
func checkSkills(side records.Side, all []skills, opposite skills, home *survey.Sheet) (said []diagnostic.Diagnostic) {
	const most = 200 // skills that are compared, which bounds the time
	own, asked, spellings := everySkill(all), map[string]bool{}, slices.Sorted(maps.Values(opposite))
	for k, row := range side.Kept {
		for _, c := range side.Data {
			if fault, broken := records.Unreadable(side.Place(c.In(row)), catalogue.Skill.With()); broken {
				return []diagnostic.Diagnostic{fault}
			}
		}
		for _, key := range slices.Sorted(maps.Keys(all[k])) {
			if opposite[key] != "" || asked[key] || len(asked) == most {
				continue
			}
			asked[key] = true
			// If neither list has the other's spelling, asking once is enough.
			if other, near := vocab.Misspelling(all[k][key], spellings); near && vocab.Key(other) != vocab.Key(all[k][key]) && (statesNeeds(side) || own[vocab.Key(other)] != "") {
				holds := slices.IndexFunc(side.Data, func(c records.Column) bool { return strings.Contains(side.Text(side.At(c.In(row))), all[k][key]) })
				at := side.Place(side.Data[max(0, holds)].In(row))
				said = append(said, diagnostic.At(catalogue.SkillVariant, at, catalogue.Quoted(all[k][key]), catalogue.Quoted(other), catalogue.IgnoreLine(at.Range().From(home.Sheet))))
			}
		}
	}
	return said
}
