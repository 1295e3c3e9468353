package diagnostic

// The catalogue's sentences for problems that start from lists, and for further aims.

// Further aims.
var (
	WantsMostOrAll = Phrase{"most or all"}
	WantsAmount    = Phrase{"a plain number of 0 or more"}

	BeyondFarthest    = note("farthest", "%d pair is farther than the %s in %s, and so not allowed.", "%d pairs are farther than the %s in %s, and so not allowed.")
	FarthestOfReturns = fault("farthest", "{cell} limits the distance, but the highest total is sought here. Delete that line, or put x in the pairs that are too far apart.")
	CurrentLapsed     = doubt("current-plan", "{cell} names %s, which is not in the table, so that line of the current plan was left out. Correct the spelling or, if that is right, add the line %s.")
	CurrentRoutes     = doubt("current-plan", "The current plan under {cell} was not used, because only pairs can be kept and this table has amounts. If it does not matter, add the line %s.")
)
