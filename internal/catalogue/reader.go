package catalogue

// The lines that settle a doubt and are the same on every sheet.
var (
	SolveYes     = Line{"Solve", "yes"}
	SolveNo      = Line{"Solve", "no"}
	ObjectiveMin = Line{"Objective", "min"}
	ObjectiveMax = Line{"Objective", "max"}
	AllAllowed   = Line{NotAllowed, "none"}
)

// The labels of the lines whose values depend on the sheet.
const (
	Costs      = "Costs"
	Supplies   = "Supplies"
	Demands    = "Demands"
	Ignore     = "Ignore"
	NotAllowed = "Not allowed"
)

// AtMostPer are the labels that limit every row, and every column.
var AtMostPer = [2]string{"At most per row", "At most per column"}

// What was found in opening the file. The argument is a whole sentence.
var (
	File        = notice("file", "%s")
	FileInDoubt = doubt("file-in-doubt", "%s")
)

// The verdict.
var (
	MayBeNoProblem = doubt("may-be-no-problem", "The table in %s may be %s, with nothing to solve. If it is a problem, add the line %s; if not, add %s.")
	TwoReadings    = fault("two-readings", "{cell} starts a table that can be read in two ways: as %s, or as %s. For the first add %s; for the second add %s.")

	AsAssignment = Phrase{"an assignment with the costs %s"}
	AsTransport  = Phrase{"transport with the costs %s, supplies %s and demands %s"}
	AsList       = Phrase{"a list of pairs with its costs in %s"}
)

// Where a table begins and ends, and what its lines are.
var (
	UnclearEnd     = doubt("unclear-end", "It is not clear where the table in %s ends. Confirm it with the line %s, or give the right range there.")
	CountsAsNames  = doubt("numbers-as-names", "Row %d and column %s count 1, 2, 3 and were read as names. If they are costs, add the line %s.")
	NumbersAsNames = doubt("numbers-as-names", "The numbers in %s were read as names. If they are costs, add the line %s.")
	EdgesAsNames   = doubt("numbers-as-names", "The numbers in row %d and column %s were read as names. If they are demands and supplies, head them Demand and Supply.")
	NamesAsCosts   = doubt("names-as-costs", "The numbers in %s were read as costs. If they are names, empty the cell %s.")
	CountsAsCosts  = doubt("names-as-costs", "The numbers in %s count up but were read as costs. If they are names, put a word such as Name before them.")
	TotalAsCosts   = doubt("line-as-costs", "The numbers in %s do not add up the others, and were read as costs. If they are not, move them out of the table.")
	IDsAsCosts     = doubt("line-as-costs", "The numbers in %s were read as costs. If they only identify the lines, move them out of the table.")
	LineAsCosts    = doubt("line-as-costs", "The numbers in %s were read as costs. If they are not, add the line %s.")
	OddLine        = doubt("line-as-costs", "The numbers in %s were read as costs, but look unlike the rest. If they are something else, head them Supply, Demand or At most, or add the line %s.")
	EdgesAsCosts   = doubt("line-as-costs", "The numbers in %s and %s were read as costs. If they are demands and supplies, as the corner %s suggests, add the lines %s.")
	EdgesAsTotals  = doubt("line-as-totals", "The last row and column of %s add up the others, and were read as totals. If they are costs, add the line %s.")
	EdgesAsAmounts = doubt("line-as-amounts", "The numbers in %s and %s were read as demands and supplies, because of the corner %s. If they are costs, add the line %s.")
	LineAsAmounts  = doubt("line-as-amounts", "The numbers in %s were read as amounts, not costs, because %s is empty. If they are costs, fill that cell in.")
	TimeAsAmount   = doubt("time-as-amount", "The time in %s was read as an amount that can be shared out, and each cost as the cost of one unit of it. To confirm it, head it Supply or Demand. If each job must be done whole, head the two sides Size and Capacity.")
	EmptyLine      = doubt("empty-line", "There are no costs in %s, which was still read as part of the table. If it is only a heading or a note, move it away.")
	LineOfWords    = doubt("line-of-words", "There are words instead of numbers in %s, so it was left out. If it belongs to the table, type its costs, or x where a pair is not allowed. If it does not matter, add the line %s.")
	RaggedTable    = doubt("ragged-table", "The numbers in %s have no names and some gaps, and were all read as costs. Confirm it with the line %s, or give the right range there.")
	NumbersInNames = doubt("numbers-in-names", "The numbers inside names such as %s were not used. If they are supplies and demands, put them in a column headed Supply and a row headed Demand.")
	GapInTable     = doubt("gap-in-table",
		"The numbers on both sides of an empty row were read as one table, %s. Confirm it with the line %s, or give each part such a line.",
		"The numbers on both sides of an empty column were read as one table, %s. Confirm it with the line %s, or give each part such a line.")
	NamesBeginAgain = doubt("names-begin-again", "The names begin again in %s, but all was read as one table. If that is wrong, add the line %s.")
	TooManyPairs    = fault("too-many-pairs", "{cell} starts a table of %d by %d names, which makes more than %d million pairs. Split it into smaller problems.")
	NamesFromAfar   = note("names-from-afar", "The rows are named as in column %s.", "The columns are named as in row %s.")
	RepeatedNames   = note("repeated-names", "A name that stands on more than one row is followed by its row.", "A name that stands on more than one column is followed by its column.")

	UnnamedLine  = Phrase{"Row %s", "Column %s"}
	RepeatedName = Phrase{"%s (row %s)", "%s (column %s)"}
)

// Lists of pairs.
var (
	NameMissing  = fault("name-missing", "{cell} is empty, but its line has a cost. Type the name in, or delete the line.")
	PairTwice    = fault("pair-twice", "{cell} is a second cost for %s with %s, after the one in row %d. Delete one of the two lines.")
	PairsByGroup = fault("pairs-by-group", "{cell} begins the same pairs again, for another value in %s. Put each group on a sheet of its own, or solve only the first with the line %s.")
	OnwardRoutes = doubt("onward-routes", "The list has routes both to and from %s. Each route was taken on its own: nothing that arrives there is sent on.")
	PairsAbsent  = note("pairs-absent", "%d pair is not in the list, and so not allowed.", "%d pairs are not in the list, and so not allowed.")
)

// What a cell holds.
var (
	CellEmpty       = fault("cell-empty", "{cell} is empty, but needs a %s. %s")
	CellIsDate      = fault("cell-is-date", "{cell} holds a date, not a %s. Excel turns entries such as 1-2 or 3.5 into dates: format the cell as a number and type it again.")
	CellIsError     = fault("cell-is-error", "{cell} shows the error %s instead of a %s. Mend its formula, or type over it.")
	CellIsText      = fault("cell-is-text", "{cell} holds %s, which is not a %s. %s")
	Uncomputed      = fault("uncomputed", "{cell} has a formula whose value was not saved and could not be worked out. Open the workbook in Excel and save it again.")
	UncomputedFor   = fault("uncomputed", "{cell} has a formula whose value was not saved, and it depends on %s, which allot cannot work out. Open the workbook in Excel and save it again.")
	MixedUnits      = fault("mixed-units", "{cell} holds %s and %s holds %s, which are in different units. Type both in the same unit.")
	PlainAmongTimes = fault("mixed-units", "{cell} holds the plain number %s among times such as the one in %s. Type it as hours and minutes, like 1:30.")
	Ambiguous       = fault("ambiguous-number", "{cell} holds %s, which could be %s or %s. Type it as a plain number, without a separator for thousands.")
	GuessedNumber   = doubt("guessed-number", "%s in %s was read as %s, going by the size of the numbers around it. Type it as a plain number to confirm it.")
	SettledNumber   = note("settled-number", "%s in %s was read as %s, going by the size of the numbers around it.")
	Computed        = notice("computed",
		"The file has no saved value for the formula in %[2]s, so allot worked it out.",
		"The file has no saved value for the formulas in %[2]s, so allot worked them out.")
	Stale = doubt("stale-values",
		"The saved value in %[2]s was out of date: the file has %[4]s, but the formula gives %[5]s, which was used. Press Ctrl+Alt+F9 in Excel and save.",
		"The saved values in %[2]s were out of date, so allot worked them out afresh. In %[3]s the file has %[4]s, but the formula gives %[5]s. Press Ctrl+Alt+F9 in Excel and save.")
	Unverified = doubt("unverified-values",
		"The saved value in %[2]s may be out of date, and could not be checked because it depends on %[3]s. Press Ctrl+Alt+F9 in Excel and save.",
		"The saved values in %[2]s may be out of date, and could not be checked because they depend on %[3]s. Press Ctrl+Alt+F9 in Excel and save.")
	HiddenRows = doubt("hidden-lines",
		"The hidden row %[2]s was included, though it may be filtered out. Delete what should not count, and show the rest.",
		"The hidden rows %[2]s were included, though they may be filtered out. Delete what should not count, and show the rest.")
	HiddenColumns = doubt("hidden-lines",
		"The hidden column %[2]s was included. Delete what should not count, and show the rest.",
		"The hidden columns %[2]s were included. Delete what should not count, and show the rest.")
	MergedCost     = doubt("merged-cost", "The merged cells %s cover more than one pair, but their cost counts only for the first. Unmerge them and fill each in.")
	EmptyDummy     = doubt("empty-dummy", "There are no costs in %s, so they were all read as 0. Type 0 there to confirm it.")
	MarkerAsBan    = doubt("marker", "The %s in %s stands among positive numbers, so wherever it comes it was read as a pair that is not allowed. Confirm it with the line %s, or add %s if it is a number like the others.")
	MarkerAsNumber = doubt("marker", "The %s in %s stands among positive numbers, and was read as a number like the others. If it marks a pair that is not allowed, add the line %s; if not, add %s.")
	MarkedPairs    = note("marked-pairs", "%d pair with the number %s is not allowed.", "%d pairs with the number %s are not allowed.")
	CostsAreTimes  = note("costs-are-times", "The costs are times, which Excel counts in days.")
	CostsAsText    = note("costs-as-text", "%d cost is a number stored as text.", "%d costs are numbers stored as text.")
	BlanksBanned   = note("blanks", "%d blank cell, %s, was read as not allowed.", "%d blank cells, from %s on, were read as not allowed.")
	BlanksZero     = note("blanks", "%d blank cell, %s, was read as a cost of 0.", "%d blank cells, from %s on, were read as a cost of 0.")
	BlanksAsSolver = doubt("blanks-as-solver",
		"%d blank cell, %s, was read as a cost of 0, as Solver does. Put x where a pair is not allowed, or confirm it with the line %s.",
		"%d blank cells, from %s on, were read as a cost of 0, as Solver does. Put x where a pair is not allowed, or confirm it with the line %s.")

	OnSheet       = Phrase{"%s of %s"}
	BlanksAreZero = Line{"Blanks", "zero"}
)

// Quantity is a kind of number that a cell is read for.
type Quantity struct{ Name, Remedy string }

// The quantities.
var (
	Cost     = Quantity{"cost", "Type a number, or x if the pair is not allowed."}
	Supply   = Quantity{"supply", "Type a number, and 0 if there is none."}
	Demand   = Quantity{"demand", "Type a number, and 0 if there is none."}
	Workload = Quantity{"number of pairs", "Type a whole number such as 2."}
	Limit    = Quantity{"limit", "Type a number."}
)

// Settings.
var (
	BadSetting       = fault("bad-setting", "{cell} holds %s, which is not a choice for %s. %s")
	SettingsDisagree = fault("settings-disagree", "{cell} says %s, but %s says %s. Delete one of the two.")
	NoCostsThere     = fault("bad-range", "{cell} says that the costs are in %s, but no such cells hold any. Give their range, such as B4:F9.")
	RangeDoesNotFit  = fault("bad-range", "{cell} gives the range %s, but that is not one number for each row (%d) or each column (%d) of %s. Correct the range.")
	NameDoesNotFit   = doubt("name-unused", "The name %s stands for %s, which does not fit the costs and was not used. Correct or delete it in the Name Manager.")
	MisspeltMethod   = notice("unknown-method", "{cell} asks for the method %s, which allot does not have, so it was ignored. Did you mean %s?")
	UnknownMethod    = notice("unknown-method", "{cell} asks for the method %s, which allot does not have, so it was ignored. The methods are %s.")
	SettingElsewhere = doubt("setting-elsewhere", "The setting in %s was not used. A setting counts only on the sheet that has the costs, so move it there.")

	// Each of these is the last sentence of BadSetting.
	WantsObjective = Phrase{"Type min or max."}
	WantsYesOrNo   = Phrase{"Type yes or no."}
	WantsCount     = Phrase{"Type a whole number from 0 to %d."}
	WantsWhole     = Phrase{"Type a whole number."}
	WantsTime      = Phrase{"Type a length of time with its unit, such as 30 seconds or 2 minutes."}
	WantsBlank     = Phrase{"Type forbidden, zero or error."}
	WantsMarker    = Phrase{"Type a number, or none."}
)

// The objective.
var (
	Contradicted = doubt("objective-contradicted",
		"The lowest total was sought because of %s, but %s points to the highest. Settle it with the line %s or %s beside the table.",
		"The highest total was sought because of %s, but %s points to the lowest. Settle it with the line %s or %s beside the table.")
	WeakClue = doubt("objective-guessed",
		"The lowest total was sought because of %s, which may be meant otherwise. Settle it with the line %s or %s beside the table.",
		"The highest total was sought because of %s, which may be meant otherwise. Settle it with the line %s or %s beside the table.")
	NoDirection     = doubt("objective-guessed", "The sheet does not say whether high or low numbers are better, and the lowest total was sought. Settle it with the line %s or %s beside the table.")
	UnreadObjective = doubt("objective-guessed", "The objective in %s says neither min nor max, and the lowest total was sought. Settle it with the line %s or %s beside the table.")
	UnreadScale     = doubt("objective-guessed",
		"%s explains the numbers, but allot cannot tell from it which end is best, and the lowest total was sought. Settle it with the line %s or %s beside the table.",
		"%s explains the numbers, but allot cannot tell from it which end is best, and the highest total was sought. Settle it with the line %s or %s beside the table.")
	FarObjective = doubt("objective-guessed", "The highest total was sought because of %s, which may be meant for another table only. Settle it with the line %s or %s beside the table.")
	FarRule      = doubt("rule-from-afar", "The line %s in %s stands by another table, and was applied to this one too. If it is meant for every table, move it above them all. If not, give this table a line of its own.")
	ListBetween  = doubt("rule-from-afar", "The list %s in {cell} stands between two tables with its names, and was applied to the one below it. Move it beside the table that it is meant for.")
	PlanAimsHigh = doubt("objective-guessed", "The plan in %s picks the high numbers, but the sheet does not say that high is better, and the lowest total was sought. Settle it with the line %s or %s beside the table.")

	NameOfSheet = Phrase{"the sheet's name (%s)"}
)

// Nouns for what the numbers of a table measure.
var (
	NounForCost       = Phrase{"cost"}
	NounForTime       = Phrase{"time"}
	NounForDistance   = Phrase{"distance"}
	NounForProfit     = Phrase{"profit"}
	NounForReturn     = Phrase{"return"}
	NounForScore      = Phrase{"score"}
	NounForRank       = Phrase{"rank"}
	NounForPreference = Phrase{"preference"}
)

// Why the total was minimised or maximised.
var (
	CommandSays   = Phrase{"Minimised, because the command said so.", "Maximised, because the command said so."}
	CellSays      = Phrase{"Minimised, because %s says %s.", "Maximised, because %s says %s."}
	SheetIsCalled = Phrase{"Minimised, because the sheet is called %s.", "Maximised, because the sheet is called %s."}
	SolverSays    = Phrase{"Minimised, because the sheet's Solver model does.", "Maximised, because the sheet's Solver model does."}
	RuleSays      = Phrase{"Minimised, because a rule in the configuration says so for this file.", "Maximised, because a rule in the configuration says so for this file."}
	DefaultIsMax  = Phrase{"Maximised, because the sheet does not say, and the configuration says max."}
	NothingSays   = Phrase{"Minimised, because nothing on the sheet says otherwise."}
)

// Supplies, demands and workloads.
var (
	UnheadedAmounts  = doubt("amounts-guessed", "The numbers in %s were read as supplies, though their heading does not say so. Confirm it with the line %s.", "The numbers in %s were read as demands, though their heading does not say so. Confirm it with the line %s.")
	GuessedTransport = doubt("amounts-guessed", "This was solved as transport, with the amounts in %s and %s. Head them Supply and Demand, or confirm it with the lines %s.")
	AmountsInOrder   = doubt("amounts-in-order", "The numbers in %s were taken in order, since the names there differ from the table's: %s was taken for %s. Confirm it with the line %s.")
	UnnamedAmounts   = doubt("amounts-in-order", "The numbers in %s have no names, and were taken in order for the rows here. Confirm it with the line %s.", "The numbers in %s have no names, and were taken in order for the columns here. Confirm it with the line %s.")
	LimitsAsAmounts  = doubt("limits-as-amounts", "The numbers in %s were read as amounts, so one pair can be used several times. If each pair counts once, head both sides At most.")
	AmountsAsLimits  = doubt("amounts-as-limits",
		"The numbers in %s were read as how many pairs each row takes, since the columns have no amounts. Head them At most to confirm it, or add the missing amounts.",
		"The numbers in %s were read as how many pairs each column takes, since the rows have no amounts. Head them At most to confirm it, or add the missing amounts.")
	ReadAsLimits = note("read-as-limits",
		"The numbers in %s were read as how many pairs each row takes, each pair once.",
		"The numbers in %s were read as how many pairs each column takes, each pair once.")
	DemandsMissing = fault("amounts-missing",
		"{cell} starts the supplies (%s), but the columns have no amounts. Add a row headed Demand. If these numbers say how many pairs each row takes, head them At most.",
		"{cell} starts the supplies (%s), but the rows have no amounts. Add a column headed Demand. If these numbers say how many pairs each column takes, head them At most.")
	SuppliesMissing = fault("amounts-missing",
		"{cell} starts the demands (%s), but the columns have no amounts. Add a row headed Supply. If these numbers say how many pairs each row takes, head them At most.",
		"{cell} starts the demands (%s), but the rows have no amounts. Add a column headed Supply. If these numbers say how many pairs each column takes, head them At most.")
	TwoSetsOfAmounts = fault("two-sets-of-amounts",
		"{cell} starts one of two sets of numbers that could be the amounts for the rows: %s and %s. Settle it with the line %s or %s.",
		"{cell} starts one of two sets of numbers that could be the amounts for the columns: %s and %s. Settle it with the line %s or %s beside the table.")
	AmountsDisagree = fault("amounts-disagree", "{cell} gives %s for %s, but %s gives %s. Make them the same, or delete one.")
	AmountMisspelt  = fault("unknown-name", "{cell} is for %s, which is not among the names of the costs. Did you mean %s?")
	AmountUnlisted  = fault("amount-unlisted", "{cell} starts a list that has no number for %s. Add one, and 0 if there is none.")
	NegativeAmount  = fault("negative-amount", "{cell} gives a negative %s. Type 0 or more.")
	SignsDropped    = note("signs-dropped", "The negative numbers in %s were read without their signs.")
	ColumnsSend     = note("columns-send", "Here the columns send and the rows receive.")
	LoadInTransport = fault("limit-in-transport", "{cell} is under %s, which counts pairs in an assignment, but this table has supplies and demands. Delete it, or list the routes under Route limits.")
	LoadNotWhole    = fault("limit-not-whole", "{cell} holds %s, but a number of pairs is a whole number, 0 or more.")
	LeastAboveMost  = fault("least-above-most",
		"{cell} asks for at least %d pair, but the limit there is %d. Lower it, or give a higher number under At most.",
		"{cell} asks for at least %d pairs, but the limit there is %d. Lower it, or give a higher number under At most.")
	MostGetNothing = doubt("most-get-nothing",
		"%d of the %d rows get nothing, because each column takes only one. If a column can take several, add a row headed At most, or a line such as %s. If one each is right, add %s.",
		"%d of the %d columns get nothing, because each row takes only one. If a row can take several, add a column headed At most, or a line such as %s. If one each is right, add %s.")
	NeedsUnmet = doubt("needs-unmet",
		"The rows need %d in all, but each column takes one, which makes only %d. If a column can take several, add a line such as %s. If one each is right, add %s.",
		"The columns need %d in all, but each row takes one, which makes only %d. If a row can take several, add a line such as %s. If one each is right, add %s.")
	CannotBeMet      = doubt("signs", "The signs say that the amounts in %s must be met in full, but they add up to %s and the other side has only %s. This plan serves the smaller side and leaves the rest.")
	NeedNotBeReached = doubt("signs", "The signs say that the amounts in %s need not be reached, but this plan reaches them all. Doing less may give a better total.")
	MayBeExceeded    = doubt("signs", "The signs say that the amounts in %s may be exceeded, but this plan meets them exactly. Doing more may give a better total.")
)

// Rules on pairs.
var (
	RuleNameMissing  = fault("name-missing", "{cell} is empty, but each line under %s needs a row's name and a column's name. Type it in, or delete the line.")
	RuleNameRepeated = fault("name-repeated", "{cell} says %s, which is the name of more than one row. Give them different names.", "{cell} says %s, which is the name of more than one column. Give them different names.")
	RuleNameMisspelt = fault("unknown-name", "{cell} says %s, but no row of %s has that name. Did you mean %s?", "{cell} says %s, but no column of %s has that name. Did you mean %s?")
	RuleNameUnknown  = fault("unknown-name", "{cell} says %s, but no row of %s has that name. The nearest is %s.", "{cell} says %s, but no column of %s has that name. The nearest is %s.")
	RuleCutOff       = fault("rule-cut-off", "{cell} names %s, but an empty line cuts it off from the list under %s. Close the gap, or delete the line.")
	FixedRoute       = fault("fixed-route", "{cell} fixes %s, but only an assignment can have fixed pairs. For a route, take its amount off the supply and the demand instead.")
	FixedButBanned   = fault("rules-disagree", "{cell} fixes %s, but that pair is also forbidden. Give it a cost, or delete one of the two rules.")
	BannedButFixed   = fault("rules-disagree", "{cell} forbids %s, but that pair is also fixed. Delete one of the two rules.")
	LimitWithoutLoad = fault("limit-without-amounts", "{cell} limits a route, but the table has no supplies and demands to send. Add those, or list the pair under Forbidden pairs.")
	LimitBelowOne    = fault("limit-not-whole", "{cell} limits a route to part of a unit, but every supply and demand is 1. Type 0 or 1.")
	LimitsMissing    = doubt("limits-missing", "Some cells in %s hold no number, and those routes were given no limit. Type 0 to close a route.")
	ReadAsCapacities = note("read-as-capacities", "The numbers in %s were read as the most that each route may carry.")

	Pair = Phrase{"%s with %s"}

	// What is wrong with a plan that is on the sheet.
	PlanUsesBanned  = Phrase{"It uses %s, which is not allowed."}
	PlanMissesBound = Phrase{"In it, %s has %s instead of %s."}
	PlanLacksFixed  = Phrase{"It leaves out the fixed pair %s."}
	PlanBreaksRule  = Phrase{"It breaks one of the rules on this sheet."}
	PlanOverLimit   = Phrase{"It goes over the limit on %s."}
)

// Solver's models.
var (
	ObjectiveUnread  = doubt("solver-objective", "Solver's objective in %s could not be followed. The total here is the costs in %s times the amounts. Confirm it with the line %s.")
	ObjectiveAskew   = doubt("solver-objective", "The objective in %s multiplies the plan by %s, which is out of line with the table. The costs in %s were used instead. Mend the formula, or confirm it with the line %s.")
	ObjectiveRest    = doubt("solver-objective", "The objective in %s holds %s. That is not applied: the total here is only the costs in %s times the amounts.")
	ObjectiveAdds    = doubt("solver-objective", "The objective in %s adds %s whatever the plan is. The plan is the same, but the total here is without that amount.")
	ObjectiveScaled  = doubt("solver-objective", "The objective in %s multiplies the total by %s. The plan is the same, but the total here is without that factor.")
	ConstantAdded    = note("solver-constant", "Every total includes %s, which the objective in %s adds whatever the plan is.")
	CostsOfObjective = note("solver-costs", "The cost of a pair is what one unit on it adds to the objective in %s, which is not just the number in %s.")
	AimsAtValue      = doubt("solver-objective", "The Solver model aims at a set value for the objective. That is not applied: the best total was sought.")
	NotApplied       = doubt("solver-constraint",
		"Solver's constraint %[2]s could not be applied, so this plan may break it.",
		"Solver's constraints %[2]s could not be applied, so this plan may break them.")
	NotWhole        = doubt("solver-constraint", "Solver's rule that the changing cells be binary or whole numbers could not be applied, so this plan may break it.")
	PairsNotChanged = doubt("solver-changing-cells", "Solver's changing cells leave out %d of the pairs that have a cost. All pairs were considered here; put x in a cost to rule it out.")
	SideUnbounded   = doubt("solver-side-free",
		"The Solver model sets no limit on the rows. They were limited here as the table suggests, so the total may differ from Solver's.",
		"The Solver model sets no limit on the columns. They were limited here as the table suggests, so the total may differ from Solver's.")
	SideLeftOut  = note("solver-side-free", "The Solver model leaves out the limits that the sheet shows in %s. They were applied here, so the total may differ from Solver's.")
	NamesDeleted = note("solver-names-deleted", "The Solver model uses names that have been deleted, so the sheet's headings were followed instead.")
	OtherModel   = doubt("solver-other-model", "The Solver model stored with this sheet is not about the costs in %s, so its objective and constraints were not applied. Confirm it with the line %s.")
)

// What stands around a problem and was not used.
var (
	Unused           = doubt("unused-numbers", "The numbers in %s were not used. If they add to the costs or multiply them, work them into %s. If they do not matter, add the line %s.")
	UnusedSupplies   = doubt("unused-numbers", "The numbers in %s were not used. If they add to the costs or multiply them, work them into %s. If they are supplies and demands, add the lines %s. If they do not matter, add %s.")
	UnusedLimits     = doubt("unused-numbers", "The numbers in %s were not used. If they add to the costs or multiply them, work them into %s. If they say how many pairs each takes, head them At most. If they do not matter, add the line %s.")
	UnusedTwin       = doubt("unused-table", "The table in %s has the same rows and columns as the costs, and was not used. If it rules pairs out or limits routes, list those under Forbidden pairs or Route limits. If it does not matter, add the line %s.")
	CostsFromTable   = doubt("unused-table", "The costs are worked out from %s, which was not solved itself. Confirm it with the line %s.")
	SameNames        = doubt("same-names", "The table in %s has the same names, and was solved as a separate problem. To solve only this one, add the line %s.")
	SameNamesAmounts = doubt("same-names", "This table was solved as an assignment, though the one in %s has the same names and has supplies and demands. If those hold here too, copy them beside this table.")
	BothSidesRate    = doubt("same-names", "The table in %s rates the same pairs, and was solved as a separate problem. To weigh both, add the two up in one table. If they are separate, add the line %s.")
	SameSide         = doubt("same-names", "The table in %s has the same names on one side, and was solved as a separate problem. If the two are one table, join them; if not, give each a title.")
	RowForEach       = doubt("same-names", "The table in %s has a row for each column here, and was solved as a separate problem. If it holds demands, head that column Demand. If it does not matter here, add the line %s.")
	UnnamedBlocks    = doubt("unnamed-blocks", "The sheet has %d blocks of numbers without names, and each was solved on its own. Confirm this one with the line %s, or give the whole range there.")
	LoosePair        = doubt("loose-pair", "The pair in %s, %s with %s, is not under a heading that allot knows, and was not used. If it is a rule, head its list Fixed pairs, Forbidden pairs or Route limits. If not, add the line %s.")
	MileageChart     = doubt("mileage-chart", "The table gives the distances between the same places. Each was paired with one of them, which does not make a round trip or a shortest route. Confirm it with the line %s.")
	NoteOfAmounts    = doubt("note-unread", "%s speaks of amounts, which are not read from a sentence. If they matter, put them in a column headed Supply and a row headed Demand. If not, add the line %s.")
	NoteOfTransport  = doubt("note-unread", "%s speaks of transport, but no supplies or demands were found, so each row was given one column. If there are some, put them in a column headed Supply and a row headed Demand. If not, add the line %s.")
	NoteOfBan        = doubt("note-unread", "%s seems to rule out %s, but rules are not read from a sentence. If it holds, put x in that pair's cell. If not, add the line %s.")
	NoteOfMarker     = doubt("note-unread", "%s seems to say that %s marks a pair that is not allowed, but it was read as a number like any other. If it does, add the line %s; if not, add %s.")
	NoteOfLimit      = doubt("note-unread", "%s says %s, but limits are not read from a sentence. To apply it, add the line %s. If it does not matter, add %s.")
	NoteOfLimits     = doubt("note-unread", "%s says %s, but limits are not read from a sentence. To apply it, add the line %s or %s. If it does not matter, add %s.")
	NoteOfRule       = doubt("note-unread", "%s says %s, but rules are not read from a sentence, so this plan may break it. If it does not matter, add the line %s.")
)

// Why a sheet was skipped.
var (
	SkippedResult    = Phrase{"a result sheet of allot's"}
	SkippedChart     = Phrase{"a chart"}
	SkippedHidden    = Phrase{"hidden; unhide it to have it solved"}
	SkippedEmpty     = Phrase{"empty"}
	SkippedReport    = Phrase{"a report of Excel's Solver"}
	SkippedByLine    = Phrase{"%s says not to solve it"}
	SkippedNoNumbers = Phrase{"no table of numbers"}
	SkippedAmounts   = Phrase{"holds amounts for %s"}
	SkippedRules     = Phrase{"holds rules for %s"}
	SkippedWorking   = Phrase{"a plan or working for another sheet"}
	SkippedOther     = Phrase{"%s looks like %s; if it is a problem, add the line %s"}
)

// Nouns for what a table may be.
var (
	FormGrid         = Phrase{"a grid of costs"}
	FormAmounts      = Phrase{"a grid with supplies and demands"}
	FormList         = Phrase{"a list of pairs"}
	FormStored       = Phrase{"the costs of the stored Solver model"}
	FormObjective    = Phrase{"the costs that a formula multiplies by a plan"}
	FormStated       = Phrase{"the costs that the planner pointed out"}
	FormTimeSeries   = Phrase{"figures over time"}
	FormRecords      = Phrase{"a list of records"}
	FormStatement    = Phrase{"a statement or a summary"}
	FormReference    = Phrase{"a table to look things up in"}
	FormChoices      = Phrase{"a list of people's choices"}
	FormStock        = Phrase{"a table of amounts"}
	FormCoefficients = Phrase{"part of another kind of model"}
	FormOther        = Phrase{"some other table"}
	FormPlan         = Phrase{"a plan"}
	FormWorking      = Phrase{"a copy or a step of working"}
	FormInput        = Phrase{"what the costs are worked out from"}
	FormRestriction  = Phrase{"limits on the pairs of another table"}
	FormSameNames    = Phrase{"more about the pairs of another table"}
)

// The lines of allot explain.
var (
	ExplainSheet       = Phrase{"Sheet %q"}
	ExplainSkipped     = Phrase{"Sheet %q, skipped: %s"}
	ExplainModel       = Phrase{"Solver model %s, taken whole: %s"}
	ExplainTable       = Phrase{"Table %s: %s"}
	ExplainAsProblem   = Phrase{"As %s, costs %s: %d"}
	ExplainAsNoProblem = Phrase{"As %s, no problem: %d"}
	ExplainFault       = Phrase{"Error: %s"}
	ExplainRoutes      = Phrase{"Routes: %s"}
	ExplainAmounts     = Phrase{"Amounts: %s"}
	ExplainNote        = Phrase{"Note: %s"}
	ExplainWarning     = Phrase{"Warning %s: %s"}

	VerdictSure      = Phrase{"sure"}
	VerdictCheck     = Phrase{"check"}
	VerdictFault     = Phrase{"error"}
	VerdictNoProblem = Phrase{"no problem"}
)

// What the reader sees in a table, as allot explain gives it. Package evidence has the weight of each.
var (
	SeesPlainGrid                  = Phrase{"A plain grid of numbers is a problem unless something speaks against it."}
	SeesTwoNamesAndANumber         = Phrase{"Two columns of names and one of numbers make a list of pairs."}
	SeesRowsNamedByPairs           = Phrase{"The rows are named by pairs, which a list explains better than a grid."}
	SeesSquareShape                = Phrase{"Most assignments are square, and few other tables are."}
	SeesEveryPairOnce              = Phrase{"Every pair is listed once, which a log seldom manages."}
	SeesOnlyTicksAndBlanks         = Phrase{"There is nothing in the table but ticks and blanks."}
	SeesTitleNamesProblem          = Phrase{"A title names the assignment or transport problem."}
	SeesTitleSpeaksOfAssigning     = Phrase{"A title speaks of assigning, or of a rota."}
	SeesTitleIsAMeasure            = Phrase{"The title is just what the numbers measure, such as Cost or Rank."}
	SeesTitleMentionsMeasure       = Phrase{"A title mentions something to keep low or make high."}
	SeesTitleSaysWhichIsBetter     = Phrase{"A title says which numbers are better, which only a choice needs."}
	SeesTitleSaysEachToEach        = Phrase{"A title gives a measure from each of one kind to each of another."}
	SeesBothSidesArePeopleOrPlaces = Phrase{"Both sides are named as people, jobs or places."}
	SeesBothSidesAreSeries         = Phrase{"Both sides are a series such as Van 1, Van 2, so the lines are all of a kind."}
	SeesDummyLine                  = Phrase{"A dummy line is only ever added to balance a problem."}
	SeesLinesRankOtherSide         = Phrase{"Every line ranks the other side 1, 2, 3."}
	SeesCellsMarkedForbidden       = Phrase{"Some cells are marked x, M or infinity."}
	SeesSuppliesAndDemandsHeaded   = Phrase{"Supplies and demands are headed as such, or stand behind signs."}
	SeesRowAndColumnBalance        = Phrase{"A row and a column add up to the same, as supplies and demands do."}
	SeesUnconfirmedAmounts         = Phrase{"A row and a column may be supplies and demands, but nothing confirms it."}
	SeesAmountsOnOneSide           = Phrase{"One side has supplies, demands or places."}
	SeesLimitsOnPairs              = Phrase{"A line says how many pairs each takes."}
	SeesPlaceReceivesAndSends      = Phrase{"A place both receives and sends, and other places have amounts to move."}
	SeesPlanOrStepBeside           = Phrase{"A plan for the table, or a step towards one, stands beside it."}
	SeesSizesAndCapacities         = Phrase{"One side has sizes, and the other capacities for them."}
	SeesOpeningCosts               = Phrase{"One side has a cost of opening each line."}
	SeesQuantitiesAndCharges       = Phrase{"One side has quantities, and the other what may be a charge for using each line."}
	SeesTimesBesideCosts           = Phrase{"One side has times, and the table is titled as costs or scores."}
	SeesRuleForAnotherTable        = Phrase{"It is headed as a rule, and has the names of another table."}
	SeesSettingForAllot            = Phrase{"The sheet has a setting or a list of rules for allot."}
	SeesFormulaMultipliesByPlan    = Phrase{"A formula multiplies the table by a plan."}
	SeesEquationsOfAllocation      = Phrase{"Its formulas and signs are the equations of an allocation."}
	SeesSolverAllocatesOverIt      = Phrase{"Solver's model allocates over these costs."}
	SeesLineSaysSolve              = Phrase{"The sheet says to solve it."}
	SeesLineSaysTheseAreCosts      = Phrase{"A line or a defined name says that these are the costs."}
	SeesDefinedNameCost            = Phrase{"The cells have the defined name Cost."}
	SeesWeighedAsProductMix        = Phrase{"Formulas weigh its lines as in a product mix, and not against one plan."}
	SeesReadByOtherModel           = Phrase{"Solver's model reads it, but not as the costs of an allocation."}
	SeesModelAboutSomethingElse    = Phrase{"The sheet's Solver model is about something else."}
	SeesFollowsFromAnotherTable    = Phrase{"It has a cell for each pair of another table, and its numbers follow from that table's."}
	SeesPeopleRankOptions          = Phrase{"Named people rank options as first, second and so on."}
	SeesTwoListsWithCoordinates    = Phrase{"Two lists of different places have coordinates."}
	SeesSkillsThatOthersNeed       = Phrase{"One list has skills that the other needs."}
	SeesGridOfYesAndNo             = Phrase{"A grid of yes and no may say who can do what, though many are checklists."}
	SeesTitleSpeaksOfSkills        = Phrase{"A title speaks of skills, or of who can."}
	SeesMarksUnderTitleOfSkills    = Phrase{"Under such a title, 1, 0 and x are yes and no, and not costs."}
	SeesHeadedAsChecklist          = Phrase{"Its columns are headed as things done or as questions, and not as jobs."}
	SeesColumnsBesideYesAndNo      = Phrase{"It has other columns beside those of yes and no."}
	SeesSideOfMonthsOrYears        = Phrase{"One side is months, quarters or years."}
	SeesDatesDownTheSide           = Phrase{"Dates run down the side, as in a log."}
	SeesSideOfDays                 = Phrase{"One side is days, as in a timesheet, but also in a rota."}
	SeesHoursOfWorkingDay          = Phrase{"Most of the numbers are the hours of a working day."}
	SeesOneLineIsProperty          = Phrase{"A line is headed as a property, such as Age or Price."}
	SeesManyLinesAreProperties     = Phrase{"Many lines are headed as properties or have units of their own."}
	SeesColumnsAreCoordinates      = Phrase{"The columns are coordinates."}
	SeesLineSeveralTimesAnother    = Phrase{"One line's numbers are all several times another's."}
	SeesLineManyTimesAnother       = Phrase{"One line's numbers are all some twenty times another's, so they measure different things."}
	SeesMixedFormats               = Phrase{"Per cents, money and plain numbers are mixed."}
	SeesWholeAndFractionalLines    = Phrase{"Some lines are all whole numbers and others all fractions."}
	SeesOneLabelTwice              = Phrase{"A label comes twice."}
	SeesManyLabelsRepeated         = Phrase{"Many labels come more than once."}
	SeesLabelsAreDescriptions      = Phrase{"The labels are descriptions rather than names."}
	SeesSomeWordsAmongNumbers      = Phrase{"Several cells among the numbers hold words."}
	SeesLinesOfWords               = Phrase{"Whole lines among the numbers hold all kinds of words."}
	SeesNamesOnOneSideOnly         = Phrase{"Only one side has names, and the table is not square."}
	SeesSideHalfAsLongAgain        = Phrase{"One side is half as long again as the other."}
	SeesSideOverTwiceAsLong        = Phrase{"One side is more than twice the other."}
	SeesLongThinShape              = Phrase{"One side is many lines, and at least three times the other."}
	SeesSingleLineAloneOnSheet     = Phrase{"It is a single row or column, though alone on its sheet."}
	SeesSingleLine                 = Phrase{"It is a single row or column, as any list of names and numbers is."}
	SeesOnePairTwice               = Phrase{"A pair is listed twice."}
	SeesManyPairsRepeated          = Phrase{"Many pairs are listed more than once, as in a log."}
	SeesNamesNotHeadedAsParties    = Phrase{"Neither column of names is headed as people, jobs or places."}
	SeesNumbersNotHeadedAsMeasure  = Phrase{"The numbers are headed as something other than a cost or a score."}
	SeesLittleToChoose             = Phrase{"Every name on one side has a single line, so there is little to choose."}
	SeesMoreColumnsBesidePairs     = Phrase{"The list has dates or other numbers beside the pairs."}
	SeesTitleNamesRecord           = Phrase{"A title names a budget, a timesheet or another kind of record."}
	SeesTitleNamesFigures          = Phrase{"A title names what is more often recorded than planned with, such as sales."}
	SeesShortUnrelatedTitle        = Phrase{"It has a word or two for a title, and nothing of costs or of who does what."}
	SeesFullUnrelatedTitle         = Phrase{"It has a full title, and that says nothing of costs or of who does what."}
	SeesTitleNamesMonthOrYear      = Phrase{"A title names a month or a year, as the record of one does."}
	SeesOblongWithUnrelatedTitle   = Phrase{"It is both oblong and titled as something else, as most tables are and few problems."}
	SeesNumberedOrSourced          = Phrase{"It is numbered or sourced as a published table is."}
	SeesLinesAddedUp               = Phrase{"Its lines are added up or averaged, which costs seldom are."}
	SeesSeveralLinesOfTotals       = Phrase{"It has more lines of totals than a row and a column."}
	SeesCellsWorkedFromEachOther   = Phrase{"Its cells are worked out from one another."}
	SeesManyFormulas               = Phrase{"Many of its cells are formulas, and no title says that they are costs."}
	SeesLinesAddUpToWhole          = Phrase{"Its lines each add up to one, or to a hundred per cent."}
	SeesThousandsToTheCent         = Phrase{"Its numbers are thousands to the cent, as in accounts and not in estimates."}
	SeesMixedSigns                 = Phrase{"Positive and negative numbers are mixed."}
	SeesManyBlanksOrZeros          = Phrase{"Many of its cells are blank or zero."}
	SeesLabelsWithoutNumbers       = Phrase{"Several lines have a label and no numbers, as headings do."}
	SeesOneGap                     = Phrase{"It has a gap in it."}
	SeesSeveralUnevenPieces        = Phrase{"It is stitched from several uneven pieces."}
	SeesAnotherTableOfTotals       = Phrase{"The sheet has another table of totals or formulas."}
	SeesSeveralTablesOfTotals      = Phrase{"The sheet has several tables of totals or formulas."}
	SeesNoLabelsWhereOthersHave    = Phrase{"It lacks labels, on a sheet where another table has them."}
	SeesNoLabelsAmongText          = Phrase{"It has no labels, on a sheet that is full of text."}
	SeesNoLabelsAndManyGaps        = Phrase{"It has no labels and many gaps."}
	SeesSideOfOrderedRanges        = Phrase{"One side is sizes or ranges in order, as in a table of rates."}
	SeesNumbersOnlyRiseOrFall      = Phrase{"Its numbers only rise or fall along every line, as in a size chart."}
	SeesSameNamesOnBothSides       = Phrase{"Both sides have the same names."}
	SeesSameBothWays               = Phrase{"It is the same both ways between the same names, as distances and correlations are."}
	SeesGreatestOnDiagonal         = Phrase{"It has the same names on both sides and its greatest numbers on the diagonal."}
	SeesColumnsAreChoices          = Phrase{"The columns are first and second choices, so their numbers name options."}
	SeesTitledAsAmounts            = Phrase{"It is titled as supplies or demands, and not as costs."}
	SeesTitledAsPlan               = Phrase{"It is titled as a plan or as results."}
	SeesTitledAsStep               = Phrase{"It is titled as a step of working."}
	SeesNearlyAllZeros             = Phrase{"It is nearly all zeros, as a plan is."}
	SeesAddsUpToOwnAmounts         = Phrase{"It is nearly empty and adds up to its own supplies or demands."}
	SeesRoutesWithoutAmounts       = Phrase{"Its routes pass through places, and no place has a supply or a demand."}
	SeesPricesCrossLimits          = Phrase{"A line of profits or prices crosses a line of limits, as in a product mix."}
)

// The words that join and label arguments.
var (
	and       = Phrase{"%s and %s"}
	more      = Phrase{"%d more"}
	labelled  = Phrase{"%s (%s)"}
	SheetLine = Phrase{"row %s", "column %s"}
	InSolver  = Phrase{"the Solver model"}
)
