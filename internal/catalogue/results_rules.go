package catalogue

// The sentences of the result sheets about yes-or-no rules, and about plans that a search found.

// The banner and the statuses of a plan that a search found.
const (
	BannerByCheck  = "The plan keeps every rule, and the check shows that even without the rules no plan is better."
	BannerBySearch = "The plan keeps every rule, and allot's own search has ruled out every better one."
	BannerByCBC    = "allot has verified every rule and the total. That no plan is better rests on the solver CBC."

	BannerOutOfTime        = Caution + " Time ran out: this plan keeps every rule, but a better one may exist"
	BannerOutOfTimeChanged = Cross + " Changed since this plan was found: save to solve again"
	BannerAlsoCheckReading = "Check the reading of your sheet too."

	StatusOutOfTime        = Caution + " Time ran out: not proven"
	StatusOutOfTimeChanged = Cross + " Changed since"
	StatusNoPlanInTime     = Cross + " Time ran out: no plan"
)

// A plan that is not proven, because time ran out.
var (
	HeadlineSoFar  = Phrase{"%s: plan so far, total %s %s"}
	RemarkMayBeOff = Phrase{"it may be up to %s too high", "it may be up to %s too low"}
	BoundOnTotal   = Phrase{
		"No plan that keeps the rules totals less than %s, so this one is at most %s above the lowest total.",
		"No plan that keeps the rules totals more than %s, so this one is at most %s below the highest total.",
	}
	BoundOnTotalSoFar = Phrase{
		"No plan that serves as many and is as fair totals less than %s.",
		"No plan that serves as many and is as fair totals more than %s.",
	}
	BoundWithChanges = "Plans are ranked by their changes as well, so how far off this one may be cannot be given as a total."
	BoundIsCBCs      = "That limit rests on the solver CBC."
	AllowMoreTime    = `To look further, give a longer search time in a line such as "Search time | 10 minutes".`
	PrintedOutOfTime = Phrase{"Not proven. %s"}
	TallyHavePlans   = Phrase{"%s problem has a plan", "%s problems have a plan"}
	TallyOutOfTime   = Phrase{"time ran out on %s"}
)

// The rules, as part of what was asked. The arguments that name lines are their nouns.
var (
	AskSizes       = Phrase{"The sizes of the %s, %s in all, must fit the capacities of the %s."}
	AskSizesWithin = Phrase{"The sizes of the %s, %s in all, must fit the capacities of the %s, %s in all."}
	AskPairSizes   = Phrase{"The size of each %s depends on its %s, and the sizes must fit the capacities of the %s."}
	AskFairSizes   = Phrase{"First the largest sum of sizes on any %s is made as small as it can be."}
	AskFairCosts   = Phrase{"First the largest total %s of any %s is made as small as it can be."}
	AskFairCount   = Phrase{"First the largest number of %s on any %s is made as small as it can be."}
	AskUnsplit     = Phrase{"No %s is shared between several %s."}
	AskOneRouteIn  = Phrase{"Each %[1]s gets all of its demand by one route."}
	AskOpening     = Phrase{"Each %s that is used at all costs %s to open."}
	AskOpenPlaces  = Phrase{"It costs %s to open %s at all."}
	AskMinimums    = Phrase{"Each %s that is used must reach its minimum of %s."}
	AskOpenAtMost  = Phrase{"At most %d of %s may be used."}
	AskTogether    = Phrase{"Kept together: %s."}
	AskApart       = Phrase{"Kept apart: %s."}
	AskTimes       = Phrase{"No %s gets two %s whose times overlap."}
	AskGroups      = Phrase{"In all, the plan takes %s."}
	AskMix         = Phrase{"Each %s takes %s."}

	CoupleTogether = Phrase{"%s with %s"}
	CoupleApart    = Phrase{"%s from %s"}
	OfGroup        = Phrase{"%s of the group %s"}
	AtLeastOfGroup = Phrase{"at least %s of the group %s"}
	AtMostOfGroup  = Phrase{"at most %s of the group %s"}
)

// What the rules come to in a plan.
var (
	HeadlineHeaviest = Phrase{"%s: fairest plan, heaviest load %s, total %s %s"}
	HeaviestLoad     = Phrase{"The heaviest load is %s, on %s."}
	NoneIsLighter    = "No plan has a lighter one."
	LinesOpened      = Phrase{"Opened: %s."}
	OpeningIncluded  = Phrase{"The total includes %s in opening costs.", "The total is after %s in opening costs."}
	RulesAreFree     = "The rules cost nothing: without them the plan would total the same."
	RulesCost        = Phrase{"The rules cost %s: without them the plan would total %s."}
	RulesAndOpening  = Phrase{"The rules and the opening costs together cost %s: without them the plan would total %s."}
	WithoutRules     = Phrase{"Without the rules the plan would total %s."}
	WorstSoFar       = Phrase{"The worst %s in the plan is %s."}

	TicksWithoutProof = "The ticks show that the plan keeps its limits, and that your numbers are still those that were solved. Excel cannot repeat the search."
	RulesAsSaved      = "allot has verified every rule for the numbers as saved."
	RulesAreLive      = "Change your own sheet, and the ticks here show which rules this plan still keeps. A ! means that Excel cannot tell: save to solve again."
	LinesNotShown     = Phrase{"%s more line is not shown.", "%s more lines are not shown."}
)

// A problem whose rules leave no plan.
var (
	RulesInConflictAt  = Phrase{"The rules in conflict are in %s."}
	PartialMissesGroup = "It need not reach the groups' minimums."
	NoPartialPlan      = "No partial plan was found either."

	RuleOfCapacity   = Phrase{"The capacity of %s"}
	RuleOfUnsplit    = Phrase{"One delivery only to %s"}
	RuleOfMinimum    = Phrase{"The minimum of %s"}
	RuleOfOpenAtMost = "The most that may be open"
	RuleOfTogether   = Phrase{"Keep %s together with %s"}
	RuleOfApart      = Phrase{"Keep %s apart from %s"}
	RuleOfTimes      = Phrase{"The time of %s, and those that overlap it"}
	RuleOfGroup      = Phrase{"The limit on %s in all"}
	RuleOfMix        = Phrase{"The limit on %s for each %s"}
)

// RulesSheet holds the rules of a plan that is too long to share a sheet with them.
var RulesSheet = SideSheet{"rules", Phrase{"%s: the rules"}, "The rules"}

// The headings of the rules, and the words in their cells.
var (
	HeadThisPlan     = "This plan"
	HeadPlanSoFar    = "Plan so far"
	HeadSameNumbers  = "All unchanged"
	HeadRules        = "The rules in this plan"
	HeadConflict     = "Rules in conflict"
	HeadOpeningCosts = "Opening costs"
	HeadLoads        = "Loads"
	HeadLoad         = "Load"
	HeadRoomLeft     = "Room left"
	HeadHeaviest     = "Heaviest load"
	HeadOpening      = "Opening"
	HeadOpened       = "Opened"
	HeadOpeningCost  = "Opening cost"
	HeadPaid         = "Paid"
	HeadTakes        = "Takes"
	HeadHowManyOpen  = "How many are open"
	HeadInAll        = "In all"
	HeadUnsplit      = "Not split"
	HeadServedBy     = "Served by"
	HeadRoutesUsed   = "Routes used"
	HeadTogether     = "Keep together"
	HeadApart        = "Keep apart"
	HeadFirstGets    = "The first gets"
	HeadSecondGets   = "The second gets"
	HeadNoOverlap    = "No overlap"
	HeadFirstEnds    = Phrase{"First %s ends"}
	HeadNextStarts   = Phrase{"Next %s starts"}
	HeadGroupLimits  = "Group limits"
	HeadMixLimits    = "Mix limits"

	CellYes     = "yes"
	CellNo      = "no"
	CellInTurn  = Phrase{"%s: %s, then %s"}
	CellGroupOf = Phrase{"%s: %s"}
)
