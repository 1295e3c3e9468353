package solve

import (
	"math"

	"allot/internal/catalogue"
	"allot/solve/internal/linear"
)

// newLinearProblem checks p, which has a Linear model, and restates it.
func newLinearProblem(p *Problem) (*linearProblem, error) {
	variables, constraints := p.Linear.Variables, p.Linear.Constraints
	switch err := checkObjective(p); {
	case err != nil:
		return nil, err
	case len(p.Costs)+len(p.Routes)+len(p.Places) > 0 || p.Rules != nil:
		return nil, invalidf("A linear model cannot be combined with costs, routes, places or rules. State them as its variables and constraints.")
	case len(variables) == 0:
		return nil, invalidf("The model has no variables. Give it at least one.")
	}
	l := &linearProblem{model: &linear.Model{}, maximise: p.Objective == Max, constant: NumberOf(p.Constant)}
	l.variableName = lineNamer(each(variables, func(v Variable) string { return v.Name }), catalogue.UnnamedVariable)
	l.constraintName = lineNamer(each(constraints, func(c Constraint) string { return c.Name }), catalogue.UnnamedConstraint)
	for j, v := range variables {
		bounds, ok := rangeOf(v.AtLeast, v.AtMost)
		if !ok || !isFinite(v.Cost) {
			return nil, invalidf("The cost or a limit of %s is not a number. Give it one.", l.variableName(j))
		}
		l.model.Columns = append(l.model.Columns, linear.Column{Range: bounds, Cost: l.signed(linear.OfFloat(v.Cost)), Integer: v.Integer})
	}
	for i, c := range constraints {
		bounds, ok := rangeOf(c.AtLeast, c.AtMost)
		if !ok {
			return nil, invalidf("A limit of %s is not a number. Give it one.", l.constraintName(i))
		}
		terms := make([]linear.Term, len(c.Terms))
		for k, t := range c.Terms {
			switch {
			case t.Variable < 0 || t.Variable >= len(variables):
				return nil, invalidf("A term of %s has Variable %d, but there are %d variables, which count from 0.", l.constraintName(i), t.Variable, len(variables))
			case !isFinite(t.Coefficient):
				return nil, invalidf("The coefficient of %s in %s is not a number. Give it one.", l.variableName(t.Variable), l.constraintName(i))
			}
			terms[k] = linear.Term{Column: t.Variable, Coefficient: linear.Coefficient(t.Coefficient)}
		}
		l.model.Rows = append(l.model.Rows, linear.Row{Range: bounds, Terms: linear.Collect(terms)})
	}
	return l, nil
}

// rangeOf takes an infinity on the open side for no limit.
func rangeOf(atLeast, atMost *float64) (r linear.Range, ok bool) {
	if atLeast != nil && !math.IsInf(*atLeast, -1) {
		if !isFinite(*atLeast) {
			return r, false
		}
		r.Low = linear.OfFloat(*atLeast)
	}
	if atMost != nil && !math.IsInf(*atMost, 1) {
		if !isFinite(*atMost) {
			return r, false
		}
		r.High = linear.OfFloat(*atMost)
	}
	return r, true
}
