package catalogue

// The sentences of the result sheets. One with nothing to fill in is a plain string.

// The signs that begin a verdict, and mean the same in every language.
const (
	Tick    = "✔"
	Cross   = "✘"
	Caution = "⚠"
)

// The headline of a result. Each begins with the problem's title.
var (
	HeadlineTotal       = Phrase{"%s: lowest total %s %s", "%s: highest total %s %s"}
	HeadlineFairest     = Phrase{"%s: fairest plan, total %s %s"}
	HeadlineMostPairs   = Phrase{"%s: the most pairs that can be made is %s"}
	HeadlineWithChanges = Phrase{"%s: best plan with %s change, total %s %s", "%s: best plan with %s changes, total %s %s"}
	HeadlineChanged     = Phrase{"%s: the numbers have changed"}
	HeadlineSolveAgain  = Phrase{"%s: needs solving again"}
	HeadlineNoPlan      = Phrase{"%s: no complete plan is possible"}
)

// The remarks that follow a total. Each stands by itself, between semicolons.
var (
	RemarkUnmet       = Phrase{"demand of %s goes unmet"}
	RemarkGetNothing  = Phrase{"%s gets nothing", "%s get nothing"}
	RemarkSaves       = Phrase{"saves %s on the current plan", "gains %s on the current plan"}
	RemarkWorse       = Phrase{"%s worse than the current plan"}
	RemarkAsGood      = "the current plan is as good"
	RemarkBreaksRule  = "the current plan breaks a rule"
	RemarkTies        = Phrase{"%s plans tie"}
	RemarkTiesAtLeast = Phrase{"at least %s plans tie"}
)

// What the banner begins with, and the statuses in a summary. They have no final stop.
const (
	BannerProven             = Tick + " Proven optimal"
	BannerProvenAsSaved      = Tick + " Proven optimal for the numbers as saved"
	BannerProvenAsCalculated = Tick + " Proven optimal when last calculated"
	BannerStillProven        = Tick + " Still proven optimal"
	BannerChanged            = Cross + " Changed, so no longer proven: save to solve again"
	BannerPartial            = Cross + " This plan is only partial: no complete plan is possible"
	BannerThisReading        = Caution + " Check the reading: the plan is best for this reading of your sheet only"
	BannerDoubtfulChanged    = Caution + " Check the reading. The sheet has also changed, so the plan is no longer proven: save to solve again"
	BannerDoubtfulNoPlan     = Caution + " Check the reading: there is no plan for this reading of your sheet, but there may be for another"

	StatusWarned    = Tick + " Solved, with a warning"
	StatusCheck     = Caution + " Check the reading"
	StatusChanged   = Cross + " No longer proven"
	StatusNoPlan    = Cross + " No complete plan"
	StatusNotSolved = Cross + " Not solved"
	StatusSkipped   = "Skipped"
)

// The sentences that may follow in the banner.
var (
	BannerExplained = Phrase{"%s. %s"} // takes the banner's beginning, and those sentences
	BannerRefresh   = "Numbers have changed: save to refresh the other plans."
	BannerWarned    = "Please read the warning below."
	BannerManual    = "This workbook calculates manually, so press F9 after every change."
	Crossed         = Phrase{Cross + " %s"} // takes the reason why there is no plan
)

// What was asked.
var (
	AskEach            = Phrase{"%s gets %s of %s.", "Each of %s gets %s of %s."}
	AskEachInVain      = Phrase{"%s should get %s of %s.", "Each of %s should get %s of %s."}
	AskMost            = Phrase{"%s gets up to %s of %s.", "As many as possible of %s get %s of %s."}
	AskEachTakes       = Phrase{"Each %s takes %s."}
	AskEachTakesAtMost = Phrase{"Each %s takes at most %s."}
	AskOwnLimits       = Phrase{"Limits differ by %s, and allow %s in all."}
	AskLeavesIdle      = Phrase{"That leaves %s with nothing."}

	AskSupply = Phrase{
		"%s with %s in all supplies %s with a demand of %s.",
		"%s with %s in all supply %s with a demand of %s.",
	}
	AskSupplyMost = Phrase{
		"%s with %s in all supplies %s with a demand of %s, as far as the routes allow.",
		"%s with %s in all supply %s with a demand of %s, as far as the routes allow.",
	}
	AskSupplyInVain = Phrase{"%s with %s in all should supply %s with a demand of %s."}
	AskAnySupply    = Phrase{"%[1]s with no limit can supply %[3]s with a demand of %[4]s."}
	AskLeftOver     = Phrase{"That leaves %s to spare."}
	AskUnmet        = Phrase{"That leaves a demand of %s unmet."}
	AskRoutes       = Phrase{"Goods can take %s route.", "Goods can take %s routes."}
	AskRoutesVia    = Phrase{"Goods can take %s route, by way of %s.", "Goods can take %s routes, by way of %s."}
)

// Ties and next-best plans.
var (
	TiesCounted      = Phrase{"%s plans tie for best."}
	TiesAtLeast      = Phrase{"There are at least %s plans that tie for best."}
	TiesUnknown      = "Other plans may tie with it."
	TiesNone         = "No other plan is as good."
	TiesInPractice   = "The next plan differs only in the last digits that Excel keeps, so in practice it ties."
	TiesByLot        = Phrase{"Ties are broken by lot, with seed %d. The same seed draws the same plan."}
	TiesShareOut     = Phrase{"The tied plans share out %s differently among %s."}
	TiesAmongPlaces  = Phrase{"The tied plans take different routes among %s."}
	MoreGroupsSwap   = Phrase{"%s more group can swap too.", "%s more groups can swap too."}
	NextBestTotals   = Phrase{"The next best totals %s."}
	OnlyPossiblePlan = "It is the only possible plan."
	NoWorsePlan      = "There is no worse plan."
	OthersCutShort   = "Time ran out before all the other plans were listed."

	MoveAmounts      = Phrase{"Move %s."}
	SendAmounts      = Phrase{"Send %s."}
	StepAcross       = Phrase{"%s from %s to %s"}
	StepMore         = Phrase{"%s more by %s"}
	StepLess         = Phrase{"%s less by %s"}
	MoveOften        = Phrase{"This can be done up to %s times."}
	MoveOftenAtPrice = Phrase{"This can be done up to %s times, %s each time."}
	MoveRepeated     = Phrase{"Doing it several times gives %s."}
)

// What a planner should know beside the total.
var (
	AreLeftOver         = Phrase{"Left over: %s."}
	SupplyFallsShort    = Phrase{"Supply does not cover demand. Short: %s."}
	NotServed           = Phrase{"Not served in full: %s."}
	NoneServesMore      = "No plan can serve more."
	OnlyPartial         = Phrase{"The plan below is only partial. It serves as much as can be served, for a total %s of %s."}
	OfferToServeMost    = `To take the plan below as the answer, add the line "Serve | most".`
	ExistingTotals      = Phrase{"The plan already in %s totals %s."}
	ExistingIsFlawed    = Phrase{"The plan already in %s totals %s, but it is not a valid plan. %s"}
	ExistingIsAsGood    = Phrase{"The plan already in %s totals %s, so it is as good as this one."}
	ThisPlanSaves       = Phrase{"This plan saves %s.", "This plan gains %s."}
	GivesChoices        = Phrase{"This plan gives %s."}
	ChoicesOfRank       = Phrase{"%s %s choice", "%s %s choices"}
	AsTheCrowFlies      = "The distances are kilometres as the crow flies. They are not road distances."
	InStraightLines     = "The distances are straight lines. They are not road distances."
	KeepsPairs          = Phrase{"This plan keeps %d of the current plan's %s pair.", "This plan keeps %d of the current plan's %s pairs."}
	NoneKeepsMore       = "No other best plan keeps more."
	NoneAsEvenKeepsMore = "No best plan that is as even keeps more."
	ChangesArePriced    = Phrase{"Each change counts as %s when plans are ranked, but is not in any total shown."}
	LoadsAreEven        = Phrase{"No other best plan has more even loads: %s for each %s."}
	WorstInPlan         = Phrase{"The worst %s in the plan is %s, and no plan does better."}
	FairnessIsFree      = "This fairness costs nothing."
	FairnessCosts       = Phrase{"This fairness costs %s: without it the total would be %s and the worst %s."}
	FixingIsFree        = "The fixed pairs cost nothing: without them the plan would total the same."
	FixingCosts         = Phrase{"The fixed pairs cost %s: without them the plan would total %s."}
	WithoutFixing       = Phrase{"Without the fixed pairs the plan would total %s."}
	OnesSucceeded       = "The ones method can miss the best plan. Here it reached the best total."
)

// The small print.
var (
	ReadFrom         = Phrase{"Read from %s!%s: %s."}
	ReadAs           = Phrase{"Read as: %s"}
	MethodUsed       = Phrase{"Method: %s."}
	ExtentOfTable    = Phrase{"%s, %s"}
	ExtentOfSupplies = Phrase{"%s origin (supplies in %s)", "%s origins (supplies in %s)"}
	ExtentOfDemands  = Phrase{"%s destination (demands in %s)", "%s destinations (demands in %s)"}
	ExtentOfNetwork  = Phrase{"%s open route between %s, with amounts in %s", "%s open routes between %s, with amounts in %s"}
)

// How to read the check, and why it may hold plain values.
var (
	ProofByCheckRow = Phrase{
		"The proof: add the check row W to each row, and what is chosen is the least in its row, so no swap can help.",
		"The proof: add the check row W to each row, and what is chosen is the most in its row, so no swap can help.",
	}
	ProofByPrices = Phrase{
		"The proof: a unit has a price at each place, which changes on the way through only where the place has a capacity. " +
			"A route's margin is its %s plus the price where it starts, less the price where it ends. " +
			"No route with room has a margin below 0, and none that could carry less has one above 0, so no other way round can help.",
		"The proof: a unit has a price at each place, which changes on the way through only where the place has a capacity. " +
			"A route's margin is its %s plus the price where it starts, less the price where it ends. " +
			"No route with room has a margin above 0, and none that could carry less has one below 0, so no other way round can help.",
	}
	ProofSkipsBounded = "Pairs that are fixed, or can take no more, are left out of that comparison."
	ProofTestsSpare   = "The ticks also test that using what is left over would not help."
	ProofAmongMost    = "Only plans that serve as many are compared."
	ProofCredits      = Phrase{"A pair of the current plan counts %s better."}
	ProofFollowsSheet = Phrase{"Excel works this out again whenever you change the sheet %s."}
	ProofFollowsF9    = "Excel works this out again when you press F9."

	PlainForLargeTable   = Phrase{"Above %s cells, or %s rows or columns, the result holds plain values. Save the workbook to have a change solved."}
	PlainForLargeNetwork = "A network this large has its result in plain values. Save the workbook to have a change solved."
	PlainForDigits       = "The check needs more digits than Excel keeps, so it was done exactly when solving and the result holds plain values. Save the workbook to have a change solved."
	PlainForFormula      = "The check needs a formula that Excel cannot hold, so it was done exactly when solving and the result holds plain values. Save the workbook to have a change solved."
	NoRoomForCheck       = "The table is too large for a sheet to hold with its check. The plan was checked exactly when solving."
	NoRoomFor            = Phrase{
		Cross + " A sheet has no room for the last %s line. allot solve --json gives them all.",
		Cross + " A sheet has no room for the last %s lines. allot solve --json gives them all.",
	}
)

// What if?
var (
	WhatIfPairs  = "A chosen pair (boxed): how much worse the best total gets if it is banned. Any other pair: how much worse it gets if it is forced in."
	WhatIfRanges = Phrase{
		"That is also how far the pair's %s can rise (if chosen) or fall (if not) before the plan changes.",
		"That is also how far the pair's %s can fall (if chosen) or rise (if not) before the plan changes.",
	}
	WhatIfRoutes       = Phrase{"A route in use (boxed): how much worse the best total gets if it is closed. Any other route: how much worse it gets if %s must go that way."}
	WhatIfAmounts      = Phrase{"The last column and row give the change in the best total when a supply or a demand grows by %s."}
	OnlyFairPlansCount = "Only plans that are as fair as the best one count."
	FiguresAsSaved     = "These figures are for the numbers as saved. Each holds with everything else as it is."
	IfInsisting        = Phrase{"Insisting on %s would make the total %s worse."}
	IfSending          = Phrase{"Sending %s by %s would make the total %s worse."}
	IfDoingWithout     = Phrase{"Doing without %s would make the total %s worse."}
)

// The other sheets.
var (
	ListsAsSaved    = "These lists are for the numbers as saved."
	RosterAtMost    = Phrase{"%s: %s (at most %s)"}
	RosterBetween   = Phrase{"%s: %s (at least %s, at most %s)"}
	StagesExplained = "Each line is the best plan for the jobs up to the one named. What changed from the line above is in bold. " +
		"Order the jobs from surest to least sure to make the most of it."

	GuardTitle        = "This sheet is the answer"
	GuardMessage      = Phrase{"It is drawn afresh each time the workbook is solved. Make your change on the sheet %s, then save."}
	TableGuardTitle   = "This table is the answer"
	TableGuardMessage = Phrase{"The sheet %s is drawn afresh each time its workbook is solved. A change is kept only in a copy, or if you rename the sheet."}

	PrintedProven   = Phrase{"%s"}
	PrintedPartial  = Phrase{"Only partial. %s"}
	PrintedDoubtful = Phrase{"Check the reading. %s"}
)

// The summaries.
var (
	TallyNone       = "No problem was found"
	TallySolved     = Phrase{"%s problem solved", "%s problems solved"}
	TallyOnlyFailed = "The problem could not be solved"
	TallyFailed     = Phrase{"%s problem of %s could not be solved", "%s problems of %s could not be solved"}
	TallyDoubtful   = Phrase{"%s reading to check", "%s readings to check"}
	WhatAProblemIs  = "A problem is a table of numbers with a name beside each row and above each column. " +
		"For shipments, add a column headed Supply and a row headed Demand. " +
		"To point at a table, type Costs in a cell and its range, such as B4:F9, in the next one."
)

// The names and numbers that sentences take as arguments.
var (
	MeasurePairs        = "pairs"
	MeasureUnnamed      = Phrase{"cost", "return"}
	MeasurePerUnit      = Phrase{"%s per unit"}
	MeasureTimesAmount  = Phrase{"%s × amount"}
	TotalWithChanges    = Phrase{"%s with %s change", "%s with %s changes"}
	TotalInPracticeTies = Phrase{"%s, in practice a tie"}
	ShareOfOne          = "one"
	UnitDays            = "days"
	OneOrOther          = Phrase{"%s or %s"}
	FromTo              = Phrase{"%s to %s"}
	SoManyOf            = Phrase{"%s of %s"}
	Beside              = labelled
	ShortBy             = Phrase{"%s (%s short)"}
	WithRoomFor         = Phrase{"%s (room for %s more)"}

	RouteName       = Phrase{"%s→%s"}
	NameSeparator   = ", " // between the names in one cell
	RemarkSeparator = "; "

	andOthers    = Phrase{"%s other", "%s others"}
	andOnNewLine = "\nand "
)
