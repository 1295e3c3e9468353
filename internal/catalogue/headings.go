package catalogue

// The names of the result sheets, their headings and the words in their cells.

// SideSheet names a sheet that goes with a result.
type SideSheet struct {
	Tab   string // follows the name of the planner's sheet
	Title Phrase // takes the problem's title
	Link  string // leads to it from the result
}

// The sheets. Planners' formulas refer to them by their tabs.
var (
	TabSummary = "Summary"
	TabResult  = "result"

	PlanSheet    = SideSheet{"plan", Phrase{"%s: the plan"}, "The plan by itself"}
	RosterSheet  = SideSheet{"roster", Phrase{"%s: the roster"}, "The roster"}
	TableSheet   = SideSheet{"table", Phrase{"%s: the whole table"}, "The whole table"}
	CheckSheet   = SideSheet{"check", Phrase{"%s: the check of every place and route"}, "The check"}
	MapSheet     = SideSheet{"map", Phrase{"%s: the map"}, "The map"}
	WhatIfSheet  = SideSheet{"what if", Phrase{"%s: what if?"}, "What if?"}
	StagesSheet  = SideSheet{"stages", Phrase{"%s: if only the first jobs go ahead"}, "If only the first jobs go ahead"}
	WorkingSheet = SideSheet{"steps", Phrase{"%s: the working, step by step"}, "The working"}
)

// The headings of plans.
var (
	HeadBestPlan     = "Best plan"
	HeadPartialPlan  = "Partial plan"
	HeadPlanFrom     = Phrase{"%s: from"}
	HeadInThisPlan   = Phrase{"%s in this plan"}
	HeadName         = "Name"
	HeadAssignedTo   = "Assigned to"
	HeadDetail       = "Detail"
	HeadFrom         = "From"
	HeadTo           = "To"
	HeadAmount       = "Amount"
	HeadTotal        = "Total"
	HeadGap          = Phrase{"Extra", "Difference"}
	HeadOnesMethod   = "Ones method"
	HeadTie          = Phrase{"Tie %d"}
	HeadNext         = Phrase{"Next %d"}
	HeadOtherPlans   = "Other plans"
	HeadChangeToPlan = "Change to this plan"
	HeadClosestCalls = "Closest calls"
	HeadChanges      = "Changes"
	HeadWhatChanges  = "What changes"
	HeadWas          = "Was"
	HeadNow          = "Now"
	HeadPlan         = "Plan"
	HeadCount        = "Count"
	HeadRoomFor      = "Room for"
	HeadOwnAmount    = "Supply or demand"
	HeadRemark       = "Remark"
)

// The headings of the check.
var (
	HeadAmountShipped = "Amount shipped"
	HeadSupply        = "Supply"
	HeadShipped       = "Shipped"
	HeadLeftOver      = "Left over"
	HeadDemand        = "Demand"
	HeadReceived      = "Received"
	HeadShort         = "Short"
	HeadAtLeast       = "At least"
	HeadAtMost        = "At most"
	HeadCheckRow      = "Check row W"
	HeadChosenPlusW   = "Chosen + W"
	HeadBestPlusW     = Phrase{"Least + W", "Most + W"}
	HeadTimesChosen   = "Times chosen"
	HeadPlace         = "Place"
	HeadCapacity      = "Capacity"
	HeadTakesIn       = "Takes in"
	HeadSendsOn       = "Sends on"
	HeadPriceArriving = "Price on arriving"
	HeadPriceLeaving  = "Price on leaving"
	HeadMargin        = "Margin"
	HeadCheck         = "Check"
	HeadSameRules     = "Same size and rules"
)

// The headings of the other sheets.
var (
	HeadWorseBy       = "Total gets worse by"
	HeadMoreSupply    = Phrase{"With %s more supply"}
	HeadMoreDemand    = Phrase{"With %s more demand"}
	HeadAmountNow     = "Amount now"
	HeadIfClosed      = "If a route is closed"
	HeadTotalIfClosed = "Best total if closed"
	HeadIfAmountGrows = Phrase{"If a supply or a demand grows by %s"}
	HeadChangeInTotal = "Change in the best total"
	HeadJobsAhead     = "Jobs that go ahead"
	HeadStage         = Phrase{"First %d, up to %s"}
	HeadX             = "X"
	HeadY             = "Y"
	HeadLongitude     = "Longitude"
	HeadLatitude      = "Latitude"
	HeadPlansLines    = "The plan's lines"
	HeadWorkbook      = "Workbook"
	HeadSheet         = "Sheet"
	HeadResult        = "Result"
	HeadDetails       = "Details"
	HeadTied          = "Plans tied for best"
	HeadGapToNext     = "Gap to next best"
)

// What cells say in place of a number or a name.
var (
	CellLeftOver  = "(left over)"
	CellNoPartner = "(none)"
	CellNoPlan    = "no plan"
	CellFixed     = "fixed"
	CellFull      = "full"
	CellChanged   = "changed"
	CellTooLarge  = "too large"
	CellAtLeast   = Phrase{"at least %s"}
	CellHas       = Phrase{"has %s"}
	CellNeeds     = Phrase{"needs %s"}
	CellKeeps     = Phrase{"%s left over"}
	CellShort     = Phrase{"%s short"}
	CellRoomFor   = Phrase{"room for %s"}
)

// Legends and charts.
var (
	KeyInTie          = "In an equally good plan"
	KeyInNext         = "In the next-best plan"
	KeyNotAllowed     = "Not allowed"
	KeyNotFair        = "Not allowed, or not fair"
	KeyInEveryBest    = "In every best plan"
	KeyTieDoesWithout = "Chosen, but a tie does without"
	KeyCloseCall      = "Close call"
	KeyLessClose      = "Less close"
	KeyChosenSoFar    = "Chosen so far"
	KeyCandidate      = "Could be chosen"
	KeyUnderLine      = "Under a line"
	KeyUnderTwoLines  = "Under two lines"

	ChartOfTotals    = "This plan and the next best"
	ChartTotal       = Phrase{"Total %s"}
	ChartOfShipments = "Shipments by destination"
)
