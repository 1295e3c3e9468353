package solve

import "math"

// Objective says whether the total is to be as low or as high as possible.
type Objective string

// The objectives. The empty Objective means Min.
const (
	Min Objective = "min"
	Max Objective = "max"
)

// Forbidden returns the cost that marks a pair as absent. It is a NaN.
func Forbidden() float64 { return math.NaN() }

// Problem is an assignment problem or, with Supplies and Demands, a transport
// problem or, with Places, a network. Every float64 in it is read by [NumberOf].
// Rows and columns count from 0.
//
// The side that can take less in all is served in full; the other side keeps
// what is left over.
type Problem struct {
	Objective Objective

	// Costs has a slice of equal length for each row. A NaN or an infinity
	// forbids the pair.
	Costs [][]float64

	// Routes stand in place of Costs where only some pairs are allowed. Time and
	// memory then follow their number. There are as many rows as there are row
	// names, supplies or loads or, with none of those, as the routes need; and so
	// for columns. No pair may be listed twice, except in a network.
	Routes []Route

	// Places make the problem a network, in which goods can pass through a place.
	// Each route's Row and Column are then indices of places. Of the other fields,
	// only Objective, Constant, ServeMost and Even apply.
	Places []Place

	// Linear stands in place of Costs for a problem that is no table at all. Of the
	// other fields, only Objective and Constant apply.
	Linear *Linear

	// Rules, unless nil, are the yes-or-no rules.
	Rules *Rules

	// Constant is added to the Total of every plan.
	Constant float64

	// RowNames and ColumnNames are optional. Messages and workings use them.
	RowNames, ColumnNames []string

	// Fair makes the worst chosen cell as good as possible before the total.
	Fair bool

	// ServeMost accepts a plan that cannot serve the smaller side in full. Only
	// the plans that serve as much as any can are then considered. Every AtLeast
	// and fixed pair still holds.
	ServeMost bool

	// Even picks, among the best plans, one whose loads have the least sum of
	// squares. A load is what a row or column takes in all, or how much of a
	// place's supply or demand is served.
	Even bool

	// For transport only.
	Supplies, Demands []float64
	RouteLimits       []RouteLimit

	// For assignment only. Nil loads mean at most one pair for each line.
	// Whatever the loads, a pair is used at most once.
	RowLoads, ColumnLoads []Load
	Fixed                 []Pair

	// For assignment only. Among the best plans (and the most even, with Even),
	// the one is picked that keeps most of the Current pairs. Each pair given up
	// counts ChangeCost worse when plans are ranked, but no Total includes that.
	Current    []Pair
	ChangeCost float64
}

// IsTransport reports whether p has supplies and demands.
func (p *Problem) IsTransport() bool { return p.Supplies != nil || p.Demands != nil }

// Pair is a row and a column.
type Pair struct{ Row, Column int }

// Route is an allowed pair. Its number, by which answers refer to it, is its index
// in Problem.Routes. A cell of Problem.Costs has the number row × columns + column.
type Route struct {
	Pair
	Cost    float64  // of one unit; a NaN or an infinity forbids the route
	AtLeast float64  // for a network only
	AtMost  *float64 // for transport or a network; nil means no limit
}

// Place is a place of a network. One with both a supply and a demand serves itself
// first, and only the difference counts. One with neither passes on what it gets.
type Place struct {
	Name           string
	Supply, Demand float64

	// Capacity, unless nil, limits what passes through: what the place receives
	// if it has a supply, and otherwise what it sends.
	Capacity *float64
}

// Load is how many pairs a row or column takes.
type Load struct{ AtLeast, AtMost int }

// RouteLimit is the most that one route may carry.
type RouteLimit struct {
	Pair
	AtMost float64
}
