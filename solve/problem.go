package solve

import (
	"math"

	"allot/solve/internal/exact"
)

// Number is an exact decimal of any size. It has the methods Add, Sub, Neg,
// Mul, Cmp, Sign, Float64, String and MarshalJSON. The zero value is 0.
type Number = exact.Decimal

// NumberOf returns the decimal that the finite f stands for: f rounded to
// Excel's 15 significant digits, so that 0.1 + 0.2 is 0.3.
func NumberOf(f float64) Number { return exact.OfFloat(f) }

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
// problem. Every float64 in it is read by [NumberOf]. Rows and columns count
// from 0.
//
// The side that can take less in all is served in full; the other side keeps
// what is left over.
type Problem struct {
	Objective Objective

	// Costs has a slice of equal length for each row. A NaN or an infinity
	// forbids the pair.
	Costs [][]float64

	// RowNames and ColumnNames are optional. Messages and workings use them.
	RowNames, ColumnNames []string

	// Fair makes the worst chosen cell as good as possible before the total.
	Fair bool

	// For transport only.
	Supplies, Demands []float64
	RouteLimits       []RouteLimit

	// For assignment only. Nil loads mean at most one pair for each line.
	// Whatever the loads, a pair is used at most once.
	RowLoads, ColumnLoads []Load
	Fixed                 []Pair
}

// IsTransport reports whether p has supplies and demands.
func (p *Problem) IsTransport() bool { return p.Supplies != nil || p.Demands != nil }

// Pair is a row and a column.
type Pair struct{ Row, Column int }

// Load is how many pairs a row or column takes.
type Load struct{ AtLeast, AtMost int }

// RouteLimit is the most that one route may carry.
type RouteLimit struct {
	Pair
	AtMost float64
}
