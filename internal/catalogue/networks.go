package catalogue

// What a network is called.
var (
	FormNetwork    = Phrase{"a network of routes between places"}
	FormRoutes     = Phrase{"routes between places, with nothing to send"}
	SkippedNetwork = Phrase{"holds part of the network on %s"}
	AsNetwork      = Phrase{"a network with its costs in %s"}
	Origin         = Phrase{"From"}
	Destination    = Phrase{"To"}
	Route          = Phrase{"the route from %s to %s"}
)

// The routes of a network.
var (
	OneWay         = note("one-way", "Each route goes one way only.")
	OneWayGuessed  = doubt("one-way-guessed", "Each cost in %s was read as a route that goes one way only. If goods can also go back, give each direction a cost. If not, confirm it with the line %s.")
	CostsGuessed   = doubt("costs-guessed", "The numbers in %s were read as the cost of one unit on each route, though their heading does not say so. Confirm it with the line %s.")
	FlatCharges    = doubt("costs-guessed", "The numbers in %s are headed as fixed charges, but were counted for each unit on a route. If that is right, confirm it with the line %s.")
	MeasuresDiffer = doubt("costs-guessed", "The numbers in %s are titled as %s, but were added to those in %s as if they were the same thing. Give both in one unit, or confirm it with the line %s.")
	RouteTwice     = doubt("route-twice", "{cell} is a second cost for %s, and was read as another way to go. If the lines are for different goods or weeks, put each on a sheet of its own. If not, confirm it with the line %s.")
	RouteToItself  = doubt("route-to-itself", "{cell} is a cost from a place to itself, and was not used. If it is a charge for passing through, add it to the routes that leave the place. If not, add the line %s.")
	FreeRoute      = doubt("marker", "The 0 in {cell} was read as a route that costs nothing. If 0 means that there is no route, add the line %s; if not, add %s.")

	NotTwoNames       = fault("name-missing", "{cell} should name two places, as the other lines do. Type both, or delete the line.")
	NoRoutes          = fault("no-routes", "{cell} starts a network in which every route is closed. Give some a cost.")
	MinimumOnClosed   = fault("rules-disagree", "{cell} gives a minimum for %s, but that route is closed. Give it a cost, or delete the minimum.")
	MinimumAboveLimit = fault("least-above-most", "{cell} asks for more on %s than its limit of %s. Lower the minimum, or raise the limit.")
	EndlessLoop       = fault("endless-loop", "{cell} is on a loop with no limit. %s %s")
)

// The places of a network.
var (
	PlaceUnknown     = fault("unknown-name", "{cell} says %s, but no route starts or ends at such a place. Add its routes, or correct the name: the nearest is %s.")
	PlaceUnknownNear = fault("unknown-name", "{cell} says %s, but no route starts or ends at such a place. Did you mean %s?")
	PlaceTwice       = fault("place-twice", "{cell} is a second number for %s, after the one in %s. Add the two up on one line.")

	DeadEnd         = doubt("dead-end", "{cell} names %s, which has no supply or demand and cannot pass anything on, so its routes carry nothing. Give it an amount, if only 0, or add the line %s.")
	PlaceMisspelt   = doubt("dead-end", "{cell} names %s, which has no supply or demand and cannot pass anything on, so its routes carry nothing. Did you mean %s? If not, add the line %s.")
	AmountTwice     = doubt("amount-twice", "The numbers in %s repeat those of another list, and were counted once. If they come on top, add them up in one column. If not, add the line %s.")
	CapacityGuessed = doubt("capacity-guessed", "The numbers in %s were read as the most that can pass through a place, apart from its own supply or demand. If they are stock, head them Supply. If not, confirm it with the line %s.")
	CapacityUnused  = doubt("capacity-guessed", "{cell} is a capacity for %s, but nothing passes through there, so it was not used. If it limits the supply or the demand, type it as that. If not, add the line %s.")
)

// What is wrong with a plan that is already on the sheet.
var (
	PlanUnderMinimum = Phrase{"It sends less than the minimum on %s."}
	PlanUnbalanced   = Phrase{"%s takes in %s and sends on %s, which does not suit its supply or demand."}
	PlanOverCapacity = Phrase{"It sends more through %s than its capacity."}
)

// Which sign the supplies have in a list with both.
var (
	PositiveSupplies        = note("sign-read", "The positive numbers in %s are supplies, and the others demands.")
	NegativeSupplies        = note("sign-read", "The negative numbers in %s are supplies, and the others demands.")
	PositiveSuppliesGuessed = doubt("sign-guessed", "The positive numbers in %s were read as supplies, and the others as demands. Add the line %s if the positive ones are supplies, or %s if they are demands.")
	NegativeSuppliesGuessed = doubt("sign-guessed", "The negative numbers in %s were read as supplies, and the others as demands. Add the line %s if the positive ones are supplies, or %s if they are demands.")
)

// The headings of amounts, in a network or a table.
var (
	UnitsDiffer  = doubt("mixed-units", "The numbers from %s and from %s seem to be in different units, but nothing was converted. Give both in the same unit, and head them so.")
	CostsPerLoad = doubt("mixed-units", "The costs from {cell} are headed %s, but the amounts have no such unit, and each cost was paid for every one of them. If the amounts count those loads, say so in their heading, as in Supply (trucks). If not, divide the costs by what a load holds, and head them Cost per unit.")
	GoodsDiffer  = doubt("mixed-goods", "The numbers from %s and from %s were read as amounts of the same goods. If they are, head them alike or just Supply and Demand. If not, give each product a sheet of its own.")
)

// What stands around a network.
var (
	UnusedByNetwork = doubt("unused-numbers", "The numbers in %s were not used. If they are charges for each unit, work them into the costs of the routes. If they are amounts or limits, head them Supply, Demand, Capacity or At least. If they do not matter, add the line %s.")
	UnusedWords     = doubt("note-unread", "The words in %s were not used: every route was taken as open, one way, and for the same goods. If that is right, add the line %s.")
	NotForNetwork   = doubt("not-for-networks", "{cell} says %s, which a network cannot have, so it was not applied. Delete it, or add the line %s.")
	NotFair         = doubt("not-for-networks", "A fair plan was asked for, which a network cannot have, so only the total was made best. Turn Fair off for this sheet.")
	NoSuchRoute     = doubt("no-such-route", "{cell} has a rule for %s, but there is not exactly one such open route, so it was not applied. Correct it, or add the line %s.")
	NoWhatIf        = notice("what-if-skipped", "There are too many routes and names to price every change, so there are no what-if prices.")
)

// How a stored Solver model differs from the network on its sheet.
var (
	ModelDiffers = doubt("solver-network", "The stored Solver model has another objective than this network, or other changing cells, so the total may differ from Solver's. Confirm the network with the line %s.")
	ModelHasMore = doubt("solver-network",
		"The stored Solver model's constraint %[2]s was not applied to this network, so the total may differ from Solver's. Confirm the network with the line %[3]s.",
		"The stored Solver model's constraints %[2]s were not applied to this network, so the total may differ from Solver's. Confirm the network with the line %[3]s.")
	ModelLacksBalance  = doubt("solver-network", "The stored Solver model has no balance for %s, as this network has, so the total may differ from Solver's. Confirm the network with the line %s.")
	ModelLacksLimits   = doubt("solver-network", "The stored Solver model lacks the limits in %s, which this network keeps, so the total may differ from Solver's. Confirm the network with the line %s.")
	ModelMixesSigns    = doubt("solver-network", "The balances of the stored Solver model have other signs than those of this network, so the total may differ from Solver's. Confirm the network with the line %s.")
	ModelWantsIntegers = doubt("solver-network", "The stored Solver model wants whole or binary amounts, and this network does not, so the total may differ from Solver's. Confirm the network with the line %s.")
)
