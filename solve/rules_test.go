package solve_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os/exec"
	"slices"
	"testing"

	"allot/internal/effort"
	"allot/solve"
)

type solver func(context.Context, *solve.Problem, solve.Options) (*solve.Result, error)

// checkRandomRules solves so many problems with one rule and, if combined, any of the others.
// It returns how often each proof was given, with "" for no plan.
func checkRandomRules(t *testing.T, rule string, combined bool, count int, o solve.Options, run solver) map[solve.Proof]int {
	t.Helper()
	proofs := map[solve.Proof]int{}
	for seed := range uint64(count) {
		rng := rand.New(rand.NewPCG(seed, uint64(rule[0])<<8|uint64(rule[1])))
		kind := pick(rng, ruleMakers[rule].kinds...)
		p := roomyProblem(rng, kind)
		p.Rules = &solve.Rules{}
		for _, name := range slices.Sorted(maps.Keys(ruleMakers)) {
			if name == rule || combined && slices.Contains(ruleMakers[name].kinds, kind) && rng.IntN(3) == 0 {
				ruleMakers[name].add(rng, p)
			}
		}
		o.Seed = pick(rng, 0, 0, 0, seed)
		r, err := run(t.Context(), p, o)
		listed := pick(rng, 0, 1, 3, 40)
		if o.CBC != "" {
			listed = min(listed, 1) // Each plan takes a call.
		}
		proofs[newRuledSearch(p).check(t, r, err, listed)]++
		if t.Failed() {
			rules, err := json.Marshal(p.Rules)
			if err != nil {
				rules = fmt.Appendf(nil, "%+v %+v", *p.Rules, p.Rules.Sizes)
			}
			t.Fatalf("seed %d: %+v\n%s", seed, *p, rules)
		}
	}
	return proofs
}

func always(solve.Rule) bool { return true }

func (s *ruledSearch) check(t *testing.T, r *solve.Result, err error, listed int) solve.Proof {
	t.Helper()
	plans := s.competing(always)
	if noPlan, ok := errors.AsType[*solve.InfeasibleError](err); ok && len(plans) == 0 {
		s.checkConflict(t, noPlan)
		return ""
	}
	if err != nil || len(plans) == 0 || r.Bound != nil {
		t.Errorf("got %+v and %v with %d plans", r, err, len(plans))
		return ""
	}
	ties := keepLeast(plans, byRank)
	best := ties
	if s.Even {
		best = keepLeast(best, bySquares)
	}
	chosen := s.find(t, "best", r.Best, keepLeast(best, byChanges))
	if s.rules.FairLoad {
		wantNumber(t, "heaviest load", *r.Heaviest, s.heaviest(chosen))
	}
	if free, _ := newSearch(s.Problem).plans(); s.ChangeCost == 0 {
		wantNumber(t, "total without the rules", *r.Unruled, free[0].total)
	}
	s.checkOutlook(t, r.Explore(t.Context(), solve.Wanted{Alternatives: listed, NextBest: listed}), listed, chosen, ties, plans[len(ties):])
	return r.Proof
}

func (s *ruledSearch) checkOutlook(t *testing.T, out *solve.Outlook, listed int, chosen trial, ties, worse []trial) {
	t.Helper()
	if out.CutShort || out.Optima > int64(len(ties)) || out.OptimaExact && out.Optima != int64(len(ties)) ||
		len(out.Alternatives) != min(listed, len(ties)-1) || len(out.NextBest) != min(listed, len(worse)) ||
		out.NoMoreWorse && len(worse) > listed || !out.NoMoreWorse && len(worse) < listed {
		t.Errorf("got %+v for %d ties and %d worse plans", *out, len(ties), len(worse))
		return
	}
	seen := map[string]bool{fmt.Sprint(chosen.amounts): true}
	for k, plan := range slices.Concat(out.Alternatives, out.NextBest) {
		among := ties
		if k -= len(out.Alternatives); k >= 0 {
			among = slices.DeleteFunc(slices.Clone(worse), func(t trial) bool { return byRank(t, worse[k]) != 0 })
		}
		key := fmt.Sprint(s.find(t, "another plan", plan, among).amounts)
		if seen[key] {
			t.Errorf("%v is listed twice", key)
		}
		seen[key] = true
	}
	for route := 0; route < len(s.Routes) && out.OptimaExact; route++ {
		varies := slices.ContainsFunc(ties, func(t trial) bool { return t.amounts[route] != chosen.amounts[route] })
		if varies != (out.VariesByRoute != nil && out.VariesByRoute[route]) {
			t.Errorf("route %d varies: %t, but got %v", route, varies, out.VariesByRoute)
		}
	}
}

// checkConflict wants rules that leave no plan, none of which can be spared. The
// exhaustive search takes the times as one rule.
func (s *ruledSearch) checkConflict(t *testing.T, e *solve.InfeasibleError) {
	t.Helper()
	s.checkPartial(t, e.Partial)
	if isRuledOut := len(s.competing(func(solve.Rule) bool { return false })) > 0; isRuledOut != (e.Rules != nil) {
		t.Errorf("there are plans without the rules: %t, but got %+v", isRuledOut, *e)
	}
	isTimes := func(r solve.Rule) bool { return r.Kind == solve.TimesRule }
	hasTimes := slices.ContainsFunc(e.Rules, isTimes)
	for spared := -1; spared < len(e.Rules) && (spared < 0 || !hasTimes); spared++ {
		plans := s.competing(func(r solve.Rule) bool {
			k := slices.Index(e.Rules, r)
			return k >= 0 && k != spared || hasTimes && isTimes(r)
		})
		if len(plans) > 0 != (spared >= 0) {
			t.Errorf("%v without its rule %d leaves %d plans", e.Rules, spared, len(plans))
		}
	}
}

func (s *ruledSearch) checkPartial(t *testing.T, partial solve.Plan) {
	t.Helper()
	p, rules := *s.Problem, s.rules
	p.RowLoads, p.ColumnLoads, p.Routes = slices.Clone(p.RowLoads), slices.Clone(p.ColumnLoads), slices.Clone(p.Routes)
	p.ServeMost, p.Fair, p.Rules, rules.FairLoad, rules.Groups = true, false, &rules, false, slices.Clone(rules.Groups)
	for _, loads := range [][]solve.Load{p.RowLoads, p.ColumnLoads} {
		for k := range loads {
			loads[k].AtLeast = 0
		}
	}
	for k := range rules.Groups {
		for _, limits := range []*[]solve.GroupLimit{&rules.Groups[k].Limits, &rules.Groups[k].Mix} {
			*limits = slices.Clone(*limits)
			for l := range *limits {
				(*limits)[l].AtLeast = 0
			}
		}
	}
	plans := newRuledSearch(&p).competing(always)
	if len(plans) == 0 {
		for k := range p.Routes {
			p.Routes[k].AtLeast, p.Fixed = 0, nil
		}
		plans = newRuledSearch(&p).competing(always)
	}
	s.find(t, "partial", partial, keepLeast(plans, byRank))
}

func TestRulesAgreeWithExhaustiveSearch(t *testing.T) {
	count := effort.Trials(50, 150)
	for rule := range ruleMakers {
		for _, combined := range []bool{false, true} {
			t.Run(fmt.Sprintf("%s/combined=%t", rule, combined), func(t *testing.T) {
				proofs := checkRandomRules(t, rule, combined, count, solve.Options{}, solve.Solve)
				if proofs[solve.BySearch] == 0 || proofs[""] == 0 {
					t.Errorf("the problems are too much alike: %v", proofs)
				}
			})
		}
	}
}

func TestCoresAgreeWithExhaustiveSearch(t *testing.T) {
	for rule := range ruleMakers {
		t.Run(rule, func(t *testing.T) {
			checkRandomRules(t, rule, false, effort.Trials(20, 60), solve.Options{}, solve.SolveInCores)
			checkRandomRules(t, rule, true, effort.Trials(20, 60), solve.Options{}, solve.SolveInNetworkCores)
		})
	}
}

func cbcOrSkip(tb testing.TB) string {
	tb.Helper()
	path, err := exec.LookPath("cbc")
	if err != nil {
		tb.Skip("CBC is not installed")
	}
	return path
}

func TestCBCAgreesWithExhaustiveSearch(t *testing.T) {
	o, byCBC := solve.Options{CBC: cbcOrSkip(t)}, 0
	for rule := range ruleMakers {
		t.Run(rule, func(t *testing.T) {
			byCBC += checkRandomRules(t, rule, true, effort.Trials(1, 3), o, solve.SolveImpatiently)[solve.ByCBC]
		})
	}
	if byCBC == 0 {
		t.Error("CBC proved nothing")
	}
}
