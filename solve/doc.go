// Package solve finds the best plan for assignment, transport and network
// problems, proves it, and says what lies around it. It knows nothing of files or Excel.
//
// Describe a [Problem], as a grid of costs or a list of [Route]s, and call
// [Solve]. The [Result] holds a best [Plan] and a
// [Certificate] by which anyone can verify it. [Result.Explore] then counts and
// lists the plans that tie with it, ranks the next-best plans, and prices each
// departure from it. A problem with no plan gives an [InfeasibleError], which
// names the lines in conflict and holds the best partial plan.
// [Result.AddColumn] extends a solved assignment without starting again.
//
// [Rules] add sizes, opening costs, clashes, couples and quotas to any of these, and
// a [Linear] model stands in place of a table. Both may take a search, which
// [Options].TimeLimit bounds.
//
// # Exact numbers
//
// Each float64 in a problem stands for the decimal that Excel would show, to 15
// significant digits. From there on nothing is rounded: 0.1 + 0.2 ties with
// 0.3, and a cost of 1e308 does not swamp one of 0.01. Every figure that comes
// back is an exact [Number].
//
// # Proof
//
// Whatever the [Method], its plan is returned only once a checker has accepted
// the certificate. The checker shares no algorithm with the methods, but it does
// share the scaled problem and the arithmetic of exact integers. A method that does
// not fit a problem hands over to [Auto], with a warning. Where there was a search,
// the plan has been verified against each rule, and [Result].Proof says why no plan
// is better.
//
// # Repeatability
//
// The same problem and options give the same answers on every machine. That
// includes a plan drawn by lot, and the point at which counting ties stops. A time
// limit that is reached can change them, and CBC can put another of the ties first.
package solve
