package report

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// conflictingRule is a rule by its name, and the cell that states it if there is one.
type conflictingRule struct {
	name string
	at   layout.Source
}

func (s *solution) nameRule(r solve.Rule) conflictingRule {
	rules, cells, k := s.rules, s.RuleCells, r.Index
	line := func(which solve.Side) string {
		own, _ := s.lines(which)
		return own.names[k]
	}
	switch r.Kind {
	case solve.ConstraintRule:
		return conflictingRule{s.Model.Linear.Constraints[k].Name, s.Stored.Constraints[k].At}
	case solve.CapacityRule:
		return conflictingRule{catalogue.RuleOfCapacity.With(line(opposite(rules.Sizes.Side))), orZero(cells.Capacities, k)}
	case solve.UnsplitRule:
		return conflictingRule{catalogue.RuleOfUnsplit.With(line(rules.Unsplit.Side)), cells.Unsplit}
	case solve.MinimumRule:
		return conflictingRule{catalogue.RuleOfMinimum.With(line(rules.Opening.Side)), orZero(cells.Minimums, k)}
	case solve.OpenAtMostRule:
		return conflictingRule{catalogue.RuleOfOpenAtMost, cells.OpenAtMost}
	case solve.TogetherRule:
		return conflictingRule{s.nameCouple(rules.Together[k], catalogue.RuleOfTogether), orZero(cells.Together, k).Second}
	case solve.ApartRule:
		return conflictingRule{s.nameCouple(rules.Apart[k], catalogue.RuleOfApart), orZero(cells.Apart, k).Second}
	case solve.TimesRule:
		return conflictingRule{catalogue.RuleOfTimes.With(line(rules.Times[r.List].Side)), orZero(orZero(cells.Times, r.List).Starts, k)}
	}
	g, limits := rules.Groups[r.List], orZero(cells.Groups, r.List)
	if r.Kind == solve.GroupRule {
		at := orZero(limits.Limits, k)
		return conflictingRule{catalogue.RuleOfGroup.With(g.Names[g.Limits[k].Group]), cmp.Or(at.Group, at.AtMost, at.AtLeast)}
	}
	_, other := s.lines(g.Side)
	at := orZero(limits.Mix, k)
	return conflictingRule{catalogue.RuleOfMix.With(g.Names[g.Mix[k].Group], other.noun.One), cmp.Or(at.Group, at.AtMost, at.AtLeast)}
}

// drawConflict lists the rules in conflict, each with a link to its cell. It returns
// a sentence that names those cells.
func (b *builder) drawConflict(rules []solve.Rule) string {
	const mostRules = 1000
	if len(rules) == 0 {
		return ""
	}
	p := b.main
	p.section(catalogue.HeadConflict)
	var cells []string
	for _, r := range rules[:min(len(rules), mostRules)] {
		rule := b.nameRule(r)
		if rule.at.Sheet == nil {
			p.say(textStyle, rule.name)
			continue
		}
		cell, style := rule.at.Sheet.Name+"!"+rule.at.Ref.String(), textStyle
		if cells = append(cells, cell); !rule.at.Sheet.Hidden {
			p.Links, style = append(p.Links, canvas.Link{At: p.at(0), Sheet: rule.at.Sheet.Name, Cell: rule.at.Ref}), linkStyle
		}
		p.say(style, catalogue.Beside.With(rule.name, cell))
	}
	p.say(noteStyle, when(len(rules) > mostRules, catalogue.LinesNotShown.With(catalogue.Count(len(rules)-mostRules))))
	p.row++
	return when(len(cells) > 0, catalogue.RulesInConflictAt.With(listed(slices.Compact(cells))))
}
