package solve

// Rules are the yes-or-no rules of a [Problem]: those that bounds on rows, columns
// and pairs cannot express. They combine with each other and with the problem's
// other rules. A pair is used if it carries anything. A line is a row or a column,
// and its partners are the lines of the other side with which it has a used pair.
//
// A network takes only Unsplit and Opening, whose lines are then its places.
type Rules struct {
	Sizes   *Sizes
	Unsplit *Unsplit
	Opening *Opening

	// The two lines of each Together have the same partners. Those of an Apart
	// share none.
	Together, Apart []Couple

	Times  []Times
	Groups []Groups

	// FairLoad, for assignment only, places every line of the longer side (the
	// columns, if square; the side with Sizes, if any) and makes the heaviest load
	// of the other side least, before the total. A load is the sum of the sizes
	// that a line takes. Without Sizes it is the sum of its costs for Min, and the
	// number of its pairs for Max. Nil loads on the loaded side mean no limit.
	FairLoad bool
}

// Sizes is for assignment only. It places every line of Side whole: once, or as often
// as its load's AtMost says. The sizes that a line of the other side takes must fit
// its capacity, and nil loads on that side mean no other limit.
type Sizes struct {
	Side       Side
	OfLines    []float64   // one for each line of Side, or nil if there is OfPairs
	OfPairs    [][]float64 // by row and column, as Costs is; that of a forbidden pair is not read
	Capacities []float64   // one for each line of the other side; +Inf means no limit
}

// Unsplit is for transport or a network. It gives each line of Side at most one partner.
// In a network, each place with a demand receives by at most one route.
type Unsplit struct{ Side Side }

// Opening is what it takes to use a line of Side at all. A place of a network is
// used if it sends anything.
type Opening struct {
	Side Side

	// Costs, unless nil, has one for each line. Those of the used lines are part
	// of a plan's Total: added for Min, and subtracted for Max.
	Costs []float64

	// Minimums, unless nil, has the least that each line takes if it is used: an
	// amount, or a sum of sizes if the other side has Sizes.
	Minimums []float64

	// AtMost, unless nil, limits how many lines are used. In a network it counts
	// only the places with an opening cost other than 0, if there are Costs.
	AtMost *int
}

// Couple is two lines of one side.
type Couple struct {
	Side          Side
	First, Second int
}

// Times keeps lines of Side whose times overlap from sharing a partner. One may
// start as another ends.
type Times struct {
	Side         Side
	Starts, Ends []float64 // one for each line; NaN in both where a line has no time
}

// Groups bounds how many pairs are used by the lines of each group.
type Groups struct {
	Side  Side
	Names []string // of the groups, for messages
	Of    []int    // the group of each line, as an index of Names, or −1

	Limits []GroupLimit // in all
	Mix    []GroupLimit // for each line of the other side
}

// GroupLimit bounds the used pairs of a group.
type GroupLimit struct {
	Group   int
	AtLeast int
	AtMost  *int // nil means no limit
}

// Rule points to one rule of a problem, or to its part for one line.
type Rule struct {
	Kind RuleKind

	// List is an index of Rules.Times or Rules.Groups, for the kinds in them.
	// Index counts what the comment on each kind says.
	List, Index int
}

// RuleKind says which rule a [Rule] points to.
type RuleKind string

// The kinds of rule.
const (
	CapacityRule   RuleKind = "capacity"     // Index is a line with a capacity
	UnsplitRule    RuleKind = "unsplit"      // Index is a line or place
	MinimumRule    RuleKind = "minimum"      // Index is a line with an Opening minimum
	OpenAtMostRule RuleKind = "open-at-most" // there is only one
	TogetherRule   RuleKind = "together"     // Index is in Rules.Together
	ApartRule      RuleKind = "apart"        // Index is in Rules.Apart
	TimesRule      RuleKind = "times"        // Index is a line; the rule is among all under way as it starts
	GroupRule      RuleKind = "group"        // Index is in Groups.Limits
	MixRule        RuleKind = "mix"          // Index is in Groups.Mix
	ConstraintRule RuleKind = "constraint"   // Index is in Linear.Constraints
)

func (p *Problem) opening() *Opening {
	if p.Rules == nil {
		return nil
	}
	return p.Rules.Opening
}

// placesOfMinimums returns the decimal places of the least amounts of open lines.
func (p *Problem) placesOfMinimums() int {
	if o := p.opening(); o != nil {
		return decimalPlaces(o.Minimums...)
	}
	return 0
}

// concerns reports whether it matters to o, which may be nil, that a line is used.
func (o *Opening) concerns(line int, inNetwork bool) bool {
	return o != nil && (o.counts(line, inNetwork) || at(o.Costs, line) != 0 || at(o.Minimums, line) != 0)
}

// counts reports whether a used line counts towards AtMost.
func (o *Opening) counts(line int, inNetwork bool) bool {
	return o.AtMost != nil && (!inNetwork || o.Costs == nil || at(o.Costs, line) != 0)
}

// at returns an element of a slice for which nil means all zeros.
func at(values []float64, k int) float64 {
	if values == nil {
		return 0
	}
	return values[k]
}

// of returns the size of a pair.
func (z *Sizes) of(p Pair) float64 {
	if z.OfPairs != nil {
		return z.OfPairs[p.Row][p.Column]
	}
	return z.OfLines[z.Side.of(p)]
}
