package catalogue

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// This file is all of allot's English for planners: first the grammar, and then the
// wording, in parts whose titles begin with #. A wording with nothing to fill in is a
// plain string. To translate allot, replace this file and run this package's tests.
// The lines that a planner is told to type must be in words that the reader knows,
// which are those in sheets/internal/layout/vocab.

// # Grammar

// mostForms is the most forms that a phrase has. English needs two: for one and
// many, for rows and columns, or for the lowest and the highest total.
const mostForms = 2

// pluralForm returns which of a phrase's forms goes with a count.
func pluralForm(n Count) int { return secondIf(n != 1) }

// The joints of a list, and the quotation marks.
var (
	quoted = Phrase{`"%s"`}
	comma  = ", "
	or     = Phrase{"%s or %s"}
)

// Capitalised makes a heading of words that would otherwise stand inside a sentence.
func Capitalised(words string) string {
	_, size := utf8.DecodeRuneInString(words)
	return strings.ToUpper(words[:size]) + words[size:]
}

// Sentence makes a sentence of a remark that otherwise follows a total, unless it is empty.
func Sentence(remark string) string {
	if remark == "" {
		return ""
	}
	return Capitalised(remark) + "."
}

// Grouped puts thousands separators into a run of digits.
func Grouped(digits string) string {
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func (n Ordinal) String() string {
	if words := []string{"first", "second", "third", "fourth", "fifth"}; n >= 1 && int(n) <= len(words) {
		return words[n-1]
	}
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		suffix = []string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(int(n)) + suffix
}

// # Nouns

var counted = Phrase{"%[1]s %[2]s", "%[1]s %[3]s"}

// What lines are called where the sheet has no word for them.
var (
	RowNoun         = Noun{"row", "rows"}
	ColumnNoun      = Noun{"column", "columns"}
	OriginNoun      = Noun{"origin", "origins"}
	DestinationNoun = Noun{"destination", "destinations"}
	PlaceNoun       = Noun{"place", "places"}
)

// nounList has the things that planners allot, each with its plural unless that
// is made with an s. A heading may be in any language, or be no noun at all, so
// only these are put into sentences.
const nounList = `
	activity/activities advisor agent ambulance analyst applicant apprentice area assessor athlete auditor bay bed bin branch/branches
	bus/buses cabin candidate car carer carrier case center centre child/children city/cities class/classes cleaner client
	clinic club coach/coaches column company/companies consultant contract contractor country/countries courier course crew customer
	date day delivery/deliveries department depot desk destination developer district doctor driver duty/duties elective
	employee engineer event exam examiner facility/facilities factory/factories farm fitter flight gate group guard guest guide
	hospital host hotel house hub inspector instructor intern job judge lab lecturer lesson line location lorry/lorries
	machine manager market match/matches mechanic member mentee mentor mill mine module nurse office officer operator option
	order origin outlet paper part participant patient person/people pilot placement plant player port position post product
	project pupil quarry/quarries referee refinery/refineries region rep repair resident retailer reviewer role room round route row
	runner school seat section seminar session shift ship shop site slot source station store stroke student subject supervisor
	supplier swimmer table task taxi teacher team technician territory/territories ticket topic tour town trainee trainer trip truck
	tutor van vehicle vendor venue volunteer ward warehouse week worker workshop zone`

// nouns is nounList by both forms of each word.
var nouns = func() map[string]Noun {
	all := map[string]Noun{"staff": {"member of staff", "members of staff"}}
	for entry := range strings.FieldsSeq(nounList) {
		one, many, irregular := strings.Cut(entry, "/")
		if !irregular {
			many = one + "s"
		}
		all[one], all[many] = Noun{one, many}, Noun{one, many}
	}
	return all
}()

// wordsAfterANoun may follow it in a heading, as in "Pupil name".
var wordsAfterANoun = []string{"name", "names", "id", "no", "number", "code"}

// # Reading a table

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
	IDsAsCosts     = doubt("line-as-costs", "The numbers in %s were read as costs. If they are only reference numbers, move them out of the table.")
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
	OnwardTable  = doubt("onward-routes", "The table in %s seems to be another stage of the same journey, but this one was solved alone. To solve them as one, give both the same places in between, spelt alike. If they are separate, add the line %s.")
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
	StruckCells    = doubt("struck-through", "What is struck through in %s still counted. Put x where a pair is not allowed, delete what should not count, and remove the strikethrough from the rest.")
	MergedCost     = doubt("merged-cost", "The merged cells %s cover more than one pair, but their cost counts only for the first. Unmerge them and fill each in.")
	EmptyDummy     = doubt("empty-dummy", "There are no costs in %s, so they were all read as 0. Type 0 there to confirm it.")
	MarkerAsBan    = doubt("marker", "The %s in %s stands among positive numbers, so wherever it comes it was read as a pair that is not allowed. Confirm it with the line %s, or add %s if it is a number like the others.")
	MarkerAsNumber = doubt("marker", "The %s in %s stands among positive numbers, and was read as a number like the others. If it marks a pair that is not allowed, add the line %s; if not, add %s.")
	NoteOfColour   = doubt("note-unread", "%s says %s, but colours are not read, so every number counted. Put x where a pair is not allowed. If it does not matter, add the line %s.")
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

// # Reading lists

// Further aims.
var (
	WantsMostOrAll = Phrase{"Type most or all."}
	WantsAmount    = Phrase{"Type a plain number of 0 or more."}

	BeyondFarthest    = note("farthest", "%d pair is farther than the %s in %s, and so not allowed.", "%d pairs are farther than the %s in %s, and so not allowed.")
	FarthestOfReturns = fault("farthest", "{cell} limits the distance, but the highest total is sought here. Delete that line, or put x in the pairs that are too far apart.")
	CurrentLapsed     = doubt("current-plan", "{cell} names %s, which is not in the table, so that line of the current plan was left out. Correct the spelling or, if that is right, add the line %s.")
	NoCurrentPlan     = doubt("current-plan", "{cell} gives the cost of a change, but no current plan was found, so it was not applied. List the pairs under the heading Current plan, a name from each side on every line, or add the line %s.")
	CurrentRoutes     = doubt("current-plan", "The current plan under {cell} was not used, because only pairs can be kept and this table has amounts. If it does not matter, add the line %s.")
)

// Any list.
var (
	SkippedList  = Phrase{"holds a list for %s"}
	StrayRecords = doubt("stray-records", "The lines in %s look like more of the list above them, but were left out. If they belong to it, move them up to its end. If not, add the line %s.")
	MayRuleOut   = doubt("note-unread", "{cell} says %s, but %s was counted like any other. Delete the lines that should not count, or list what is not allowed under Forbidden pairs. If it does not matter, add the line %s.")
	UnusedMatch  = doubt("note-unread", "%s seems to say who may go where, going by %s, but it was not used. To apply it, list what is not allowed under Forbidden pairs. If it does not matter, add the line %s.")
	UnusedColumn = doubt("unused-numbers", "The numbers in %s were not used. If they are amounts or limits, head them Supply, Demand or At most. If they do not matter, add the line %s.")
)

// Choices.
var (
	Choice            = Phrase{"choice"}
	Option            = Phrase{"Option"}
	OptionNumbered    = Phrase{"Option %s"}
	FirstChoiceIsBest = Phrase{"Minimised, because a first choice counts 1, a second 2, and so on."}

	CostsAreRanks    = note("choices", "Nobody gets an option that they did not choose.")
	ResponseReplaced = notice("second-response", "%s responded more than once. Row %d was used, and not row %d.")
	SameNameReplaced = doubt("second-response", "%s responded more than once. Row %d was used, and not row %d. Delete that row or, if they are two people, make their names differ.")
	MoreReplaced     = notice("second-response", "In all, %d responses were replaced by later ones.")
	OptionMisspelt   = doubt("option-spelling", "{cell} says %s, which was read as %s. Is that right? Correct the spelling there and wherever else it stands.")
	OptionVariant    = doubt("option-spelling", "{cell} says %s. Is that the same as %s? They were read as two options. Correct the spelling or, if they do differ, have it left alone with the line %s.")
	SharedAddress    = doubt("second-response", "{cell} has the same address as row %d but another name, so the two were read as two people. If they are one, delete the earlier response. If not, add the line %s.")
	UnusedChoices    = doubt("unused-choices", "The options in %s were not used. If they are further choices, put them beside the others, headed as the next choice by its number. If they do not matter, add the line %s.")
	UnusedFriends    = doubt("loose-pair", "The names in %s are of others in the list, and were not used. If they are a rule, head them Keep with or Not with. If not, add the line %s.")
	RankedBackwards  = doubt("unused-choices", "The heading in {cell} seems to put the worst first, but the first option was read as the best. Turn the rankings round or, if that is right, head them Ranking.")
	LimitInName      = doubt("numbers-in-names", "{cell} says %s, but limits are not read from a name, so each option takes one. List the options with a column At most, or add the line %s.")
	SharedOptions    = doubt("shared-options", "The choices in %s are for the same options, and were solved apart, as if each list had all the places to itself. If these people share them, put all in one list. If not, give each sheet its own list of options.")
	TwoOptionLists   = doubt("unused-table", "The options are listed both in %s, which was used, and in %s. Put the right list on the sheet of the choices, or add the line %s.")
	OptionUnknown    = fault("option-unknown", "{cell} says %s, which is not among the options in %s. Correct it, or add it to that list.")
	OptionTwice      = fault("option-twice", "{cell} lists the option %s a second time. Delete one of the two lines.")
	ListsTouch       = fault("lists-touch", "The list of options at {cell} touches the list of choices. Put an empty column between them.")
	NoRank           = fault("no-rank", "{cell} holds %s, which is not a rank. Type one such as 1st choice, or leave the cell empty.")
)

// Places.
var (
	FormPlaces = Phrase{"two lists of places"}
	Coordinate = Phrase{"coordinate"}
	NearIsBest = Phrase{"Minimised, because the numbers are distances."}

	DistancesMade    = note("distances", "The distances were worked out from the coordinates in %s and %s.")
	Unlocated        = doubt("no-coordinate", "{cell} puts %s at latitude 0 and longitude 0, which is at sea and often stands for an address that was not found. Correct it, or add the line %s.")
	AxesDiffer       = doubt("mixed-units", "The coordinates under %s and %s seem to be in different units or directions, but nothing was converted. Give both alike, and head them so.")
	NoteOfDistance   = doubt("note-unread", "{cell} says %s, but the distances were worked out as straight lines. For any other kind, give a table of distances in place of the coordinates. If straight lines will do, add the line %s.")
	NoCoordinate     = fault("no-coordinate", "{cell} should hold the %s of %s. Type it as one plain number, such as -1.55, with a minus sign for west or south.")
	CoordinateBeyond = fault("no-coordinate", "{cell} holds %s, but %s must be between -%g and %g. Correct it, and check that the two columns are not swapped.")
)

// Who can do what.
var (
	FormSkills      = Phrase{"lists of skills and needs"}
	FormYesOrNo     = Phrase{"a grid of yes and no"}
	Skill           = Phrase{"skill"}
	MostPairsIsBest = Phrase{"Maximised, because each pair that is made counts 1."}

	SkillsRead      = note("eligible", "A pair is allowed only if the skills in %s cover the needs in %s.")
	YesOrNoRead     = note("eligible", "A pair is allowed only if it has a yes in %s.")
	SkillVariant    = doubt("skill-spelling", "{cell} says %s. Is that the same as %s? They were read as two skills. Correct the spelling or, if they do differ, have it left alone with the line %s.")
	BlanksAsNo      = doubt("yes-or-no", "There is %d empty cell among yes and no, {cell}, which was read as no. Fill it in.", "{cell} is the first of %d empty cells among yes and no, which were read as no. Fill them in.")
	YesAllows       = doubt("yes-or-no", "A yes in %s was read as allowing the pair. If that is right, title the grid Can do; if a yes rules it out, title it Cannot do.")
	YesForbids      = doubt("yes-or-no", "Going by its title, a yes in %s was read as ruling the pair out. If that is right, title the grid Cannot do; if not, title it Can do.")
	CrossIsYes      = doubt("yes-or-no", "An x in %s was read as yes, and an empty cell as no. If that is right, title the grid Can do; if an x rules the pair out, title it Cannot do.")
	UnusedPartners  = doubt("note-unread", "The names in %s were not used, so the plan may go against them. To apply them, give a grid of yes and no titled Can do, or a list headed Forbidden pairs. If they do not matter, add the line %s.")
	NoAllows        = note("eligible", "A pair is not allowed if it has a yes in %s.")
	NeitherYesNorNo = fault("yes-or-no", "{cell} holds %s. Type yes or no.")
	NotInEligible   = fault("eligible", "The list of who can do what, at {cell}, must name %s once. Correct the spelling, or add a line for it.")
)

// # Reading networks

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

// # Reading yes-or-no rules

// Any yes-or-no rule.
var (
	FormRules = Phrase{"rules for another table"}
	WantsFair = Phrase{"Type yes, no or load."}

	RuleMisnamed     = doubt("rule-not-applied", "%s was not applied, because its list has %s where the problem has %s. Spell the names alike or, if it does not matter, add the line %s.")
	RuleNotRead      = doubt("rule-not-applied", "%s looks like part of a rule, but was not applied. If it does not matter, add the line %s.")
	SecondField      = doubt("rule-not-applied", "%s was used, and not %s, which says something else. Delete the wrong one, or add the line %s.")
	ListCutOff       = doubt("rule-cut-off", "{cell} comes after an empty line, so it is not part of the list above. Delete the empty line, or add the line %s.")
	FieldUnlisted    = fault("amount-unlisted", "{cell} heads a list that has no %s for %s. Add a line for it.")
	AnyNumberOfPairs = doubt("any-number", "Nothing says how many rows a column may take, so each may take any number, as the rule at {cell} suggests. Add a row headed At most, or the line %s or %s.", "Nothing says how many columns a row may take, so each may take any number, as the rule at {cell} suggests. Add a column headed At most, or the line %s or %s.")
	RuleIdle         = doubt("any-number", "Each column takes only one row, so the rule at {cell} changes nothing. If they can take more, add a row headed At most, or the line %s. If not, add the line %s.", "Each row takes only one column, so the rule at {cell} changes nothing. If they can take more, add a column headed At most, or the line %s. If not, add the line %s.")
)

// Sizes and loads.
var (
	Size     = Quantity{"size", "Type a number, and 0 if it takes no room."}
	Capacity = Quantity{"capacity", "Type a number, or ∞ if there is no limit."}

	SizesRead        = note("sizes", "The sizes in %s must fit the capacities in %s. Nothing is split, and a cost is for the whole.")
	LoadsAreSizes    = note("sizes", "A load is the sum of the sizes in %s.")
	FairLoadRead     = note("fair-load", "The heaviest load is made as light as it can be, and then the total is made best, as %s asks.")
	SizesGuessed     = doubt("read-as-sizes", "%s was read as sizes: nothing is split, and a cost is for the whole and not for each unit. If that is right, head it Size. If the costs are for each unit, head the two sides Demand and Supply.")
	SizesAreSummed   = doubt("read-as-sizes", "The sizes that each line takes were added up to fit %s, even those at different times. If each need only fit by itself, put x in the pairs that do not fit and delete the capacities.")
	NoCapacity       = doubt("rule-not-applied", "The sizes in %s were not used, because the other side has no capacities. Add a row or column headed Capacity, or the line %s.")
	SizesInAmounts   = doubt("rule-not-applied", "The sizes in %s were not used, because the table has supplies and demands. Delete those to have each line placed whole, or add the line %s.")
	SizesOfTransport = fault("split-sizes", "{cell} starts supplies or demands, but this table also has sizes and capacities. Delete one or the other.")
	PairUnsized      = fault("amount-unlisted", "{cell} starts sizes that have none for %s. Spell the names as the costs do, or add the missing line.")
	SizesNotSplit    = fault("split-sizes", "{cell} allows splitting, but a line with a size is placed whole. Delete that line, or head the two sides Demand and Supply.")
	LoadOfTransport  = fault("fair-load", "{cell} asks for fair loads, which need whole jobs, but this problem has supplies and demands. Delete that line, or head the amounts Size and Capacity.")
)

// Opening and splitting.
var (
	OpeningCost = Quantity{"cost of opening", "Type a number, and 0 if there is none."}
	Minimum     = Quantity{"minimum", "Type a number, and 0 if there is none."}
	NoLimit     = Phrase{"any amount"}

	OpeningRead       = note("opening", "Each cost in %s is paid once, if its line is used at all.")
	MinimumsRead      = note("opening", "A line that is used takes at least what %s says.")
	OpenAtMostRead    = note("opening", "At most %d of the rows may be used, as %s says.", "At most %d of the columns may be used, as %s says.")
	OpenPlacesRead    = note("opening", "At most %d of the places that can be opened may send anything, as %s says.")
	UnsplitRead       = note("unsplit", "Each destination is served from one place, as %s says.")
	OpeningGuessed    = doubt("read-as-opening", "%s was read as costs that are paid once, if the line is used at all. If that is right, head it Opening cost. If they are for each unit, work them into %s. If they do not matter, add the line %s.")
	OpeningUnlike     = doubt("read-as-opening", "%s was counted in the total, although the other numbers are not money. If that is right, head it Opening cost. If not, add the line %s.")
	OpeningInCosts    = doubt("rule-not-applied", "%s was not paid once for each line, because the formulas of the costs use it already. If that is right, add the line %s.")
	MinimumsGuessed   = doubt("read-as-minimums", "%s was read as the least that a line takes if it is used at all. If that is right, head it Minimum if open. If it holds for every line, head it At least.")
	OpenSideGuessed   = doubt("open-side", "{cell} was read as limiting how many rows are used. To say whether it limits rows or columns, give those an Opening cost, if only of 0.", "{cell} was read as limiting how many columns are used. To say whether it limits rows or columns, give those an Opening cost, if only of 0.")
	OpenAnyPlace      = doubt("open-side", "{cell} was read as limiting all the places that send anything, since none has an opening cost. To limit only some, list an Opening cost for each of those.")
	OpenColumnUnread  = doubt("rule-not-applied", "%s was not used, so any site may be opened or left shut. To have one used, give it an At least; to keep one shut, put x in its costs. If it does not matter, add the line %s.")
	NoteOfSplit       = doubt("note-unread", "{cell} says %s, but rules are not read from a sentence, so a destination may be served from several places. Settle it with the line %s or %s.")
	SplitColumnUnread = doubt("rule-not-applied", "%s was not used, because splitting is allowed for all destinations or for none. Add the line \"Split | no\", or the line %s.")
	NothingToSplit    = doubt("rule-not-applied", "{cell} forbids splitting, but the table was read as pairs, with no amounts to split. Head the amounts Supply and Demand, or add the line %s.")
)

// The lines that say whether deliveries may be split.
var (
	SplitYes = Line{"Split", "yes"}
	SplitNo  = Line{"Split", "no"}
)

// Keeping together and apart.
var (
	TogetherRead = note("couples", "The names to keep together were read from %s.")
	ApartRead    = note("couples", "The names to keep apart were read from %s.")

	CoupleNameMissing = fault("name-missing", "{cell} is empty, but each line of this list needs two names. Type the second, or delete the line.")
	CoupleOfOne       = fault("name-repeated", "{cell} names %s twice. Type the other name, or delete the line.")
	CoupleAcross      = fault("couple-sides", "{cell} names %s and %s, of which one is a row and the other a column. Two of one side are kept together or apart; move the line to Fixed pairs or Forbidden pairs.")
	TogetherAndApart  = fault("together-and-apart", "{cell} keeps %s and %s apart, but %s keeps them together. Delete one of the two.")
	CoupleAsHeadings  = doubt("rule-not-applied", "{cell} has %s and %s, which are not names in the table, so they were read as headings. Correct the spelling, or add the line %s.")
	LooseCouple       = doubt("loose-pair", "{cell} has %s beside %s, but not under a heading that allot knows, so they were not used. If it is a rule, head its list Keep together or Keep apart. If not, add the line %s.")
)

// Times.
var (
	Span         = Phrase{"%s–%s"}
	SpanOfLength = Phrase{"%s + %s"}
	SpanOnDay    = Phrase{"%s %s"}

	ReadAsMinutes     = doubt("read-as-times", "%s was read as minutes. Put the unit in the heading, as in Duration (minutes).")
	ReadAsHours       = doubt("read-as-times", "%s was read as hours. Put the unit in the heading, as in Duration (hours).")
	ReadAsDays        = doubt("read-as-times", "%s was read as days. Put the unit in the heading, as in Duration (days).")
	DurationsAsStarts = doubt("read-as-times", "%s was added to %s, as if both were in one unit. If they are, take the unit out of the heading. If not, type the starts as times of day or dates.")

	TimesRead      = note("times", "The times that must not overlap were read from %s.")
	NamesAreTimes  = doubt("read-as-times", "The names in %s were read as times, and nobody gets two that overlap. If that is right, add a note that they must not overlap. If not, add the line %s.")
	TimesGuessed   = doubt("read-as-times", "%s was read as times, so nobody gets two that overlap. If that is right, head them Start and End. If not, add the line %s.")
	EndsIncluded   = doubt("read-as-times", "{cell} ends when it starts, so every end was read as the last day or period that is taken. If that is right, type in each end the first one that is free again.")
	TimesComeRound = doubt("read-as-times", "{cell} has %s run past midnight into the time of %s, so the two were read as overlapping, as they do on a rota that repeats. If they are on different dates, give the dates. If they do overlap, have that left alone with the line %s.")
	NextDayUnknown = doubt("read-as-times", "{cell} runs past midnight, but allot cannot tell which day follows %s, so it was not compared with the next day's times. Type the days as dates, or as days of the week.")
	DaysUnread     = doubt("rule-not-applied", "%s was not used to tell which times overlap. If it puts the times on different days, give each its date in one column headed Date. If not, add the line %s.")
	HalfOfTimes    = doubt("rule-not-applied", "%s was not used, because times need a Start, and an End or a Duration. Add what is missing, or the line %s.")
	TimesUnread    = doubt("rule-not-applied", "%s was not used, because it holds no times. Type them as 09:30 or 2027-03-01, or add the line %s.")
	NotASlot       = fault("not-a-time", "{cell} holds %s, which is not a time like the others. Type it as in Mon 09:00-11:00, or leave it empty.")
	NotATime       = fault("not-a-time", "{cell} holds %s, which is not a time. Type a time such as 09:30, a date or a plain number.")
	TimeMissing    = fault("cell-empty", "{cell} is empty, but %s needs a start, an end and any day that the others have. Type it in, or leave them all empty.")
	TimesDiffer    = fault("not-a-time", "{cell} holds %s, but %s holds %s. Make them all times of day, all dates or all plain numbers.")
	EndBeforeStart = fault("end-before-start", "{cell} ends %s at %s, before its start at %s. Correct it or, if it runs past midnight, give dates too or count on past 24:00, as in 30:00.")
)

// Groups.
var (
	Group = Phrase{"Group"}

	GroupLimitsRead   = note("groups", "The limits in %s hold in all, for the groups in %s.")
	MixLimitsRead     = note("groups", "The mix limits were read from %s, and the groups from %s.")
	LimitsInAll       = doubt("read-as-group-limits", "The limits in %s were read as holding for each group in all. If that is right, title the list Group limits. If they hold within every team or job, title it Mix limits.")
	OnlyLeast         = doubt("read-as-group-limits", "The one number on each line of %s was read as the least. Head it At least or At most.")
	GroupVariant      = doubt("group-spelling", "{cell} says %s, which has no limits. Is that the same as %s? Correct the spelling, or give it a line in the list.")
	SeveralGroups     = doubt("group-spelling", "{cell} says %s, which was read as one group with no limits, and not counted as %s. For a second group, add a second column. Otherwise give it a line in the list.")
	LimitsCountRoutes = doubt("read-as-group-limits", "The limits at {cell} were read as counting the routes that a group uses, and not the amounts on them. To limit amounts, list the routes as a network, and have the group's goods pass through a place with a Capacity.")
	NoGroups          = fault("unknown-group", "{cell} limits the group %s, but no name is in that group. Give the groups in a row or column headed Group, beside the costs.")
	GroupUnknown      = fault("unknown-group", "{cell} says %s, but no group in %s has that name. The nearest is %s.")
	GroupNameless     = fault("name-missing", "{cell} is empty, but each line of this list starts with a group. Type it in, or delete the line.")
	GroupUnbounded    = fault("cell-empty", "{cell} is empty, but the group %s needs a least or a most. Type one, or delete the line.")
	GroupLeastAbove   = fault("least-above-most", "{cell} asks for at least %d, but the most is %d. Correct one of the two.")
)

// # Reading Solver models

// What a stored model that is solved whole is called.
var (
	SkippedModelData = Phrase{"holds part of the Solver model on %s"}
	SkippedNotLinear = Phrase{"its Solver model is not linear, because of the formula in %s"}
	SkippedAbandoned = Phrase{"its Solver model has lost its changing cells, or no formula uses them"}

	ConstraintAt = Phrase{"%s %s %s"}
	PartsOfName  = Phrase{"%s, %s"}
)

// Why a formula of a stored model has no linear value.
var (
	ModelError      = fault("solver-error", "{cell} gives %s, and the Solver model depends on it. Mend that cell.")
	ModelText       = fault("solver-error", "{cell} has the text %s where the Solver model needs a number. Type a number there.")
	ModelNameLost   = fault("solver-error", "{cell} uses %s, which is not in the workbook, and the Solver model depends on it. Mend the formula.")
	ModelCircular   = fault("solver-error", "{cell} depends on itself, and the Solver model depends on it. Remove the circular reference.")
	ModelUnfollowed = fault("solver-unfollowed", "The Solver model depends on {cell}, whose formula allot cannot follow, because of %s. Work that part out in a cell of its own, or write it with SUM or SUMPRODUCT.")
	ModelDisagrees  = fault("solver-unfollowed", "{cell} holds %s, but allot makes its formula %s, so the Solver model was not solved. Recalculate and save the workbook. If that does not help, write the formula with SUM or SUMPRODUCT.")
)

// The ways in which a formula is not linear.
var (
	ModelMultiplies = fault("solver-not-linear", "The Solver model is not linear, since {cell} multiplies two numbers that both depend on the changing cells. allot solves only linear models, in which changing cells are added up and multiplied by fixed numbers.")
	ModelDivides    = fault("solver-not-linear", "The Solver model is not linear, since {cell} divides by a number that depends on the changing cells. allot solves only linear models, in which changing cells are added up and multiplied by fixed numbers.")
	ModelTakesPower = fault("solver-not-linear", "The Solver model is not linear, since {cell} takes a power that depends on the changing cells. allot solves only linear models, in which changing cells are added up and multiplied by fixed numbers.")
	ModelCompares   = fault("solver-not-linear", "The Solver model is not linear, since {cell} compares or joins a number that depends on the changing cells. allot solves only linear models, in which changing cells are added up and multiplied by fixed numbers.")
	ModelApplies    = fault("solver-not-linear", "The Solver model is not linear, since {cell} applies %s to a number that depends on the changing cells. allot solves only linear models, in which changing cells are added up and multiplied by fixed numbers.")
)

// Formulas that allot cannot follow.
var (
	ModelUnreadable     = fault("solver-unfollowed", "The Solver model depends on {cell}, whose formula allot cannot read. Work that part out in a cell of its own, or write it with SUM or SUMPRODUCT.")
	ModelTooLarge       = fault("solver-unfollowed", "The formulas of the Solver model are too many for allot to follow, and it stopped at {cell}. Make the model smaller, or write its sums with SUM or SUMPRODUCT over just the cells that they need.")
	ModelLinksOut       = fault("solver-unfollowed", "The Solver model depends on {cell}, whose formula links to another workbook. Work that part out in a cell of its own, or copy the numbers into this workbook.")
	ModelNameUnfollowed = fault("solver-unfollowed", "The Solver model depends on {cell}, whose formula uses the name %s, which allot cannot follow. Write the cells in place of the name.")
)

// What is wrong with the entries in Solver's dialog.
var (
	ChangingLost     = fault("solver-error", "{cell} is on a sheet whose Solver model has the changing cells %s, which cannot all be found. Open Solver and enter them again.")
	TooManyChanging  = fault("solver-unfollowed", "{cell} starts a Solver model with more than %d changing cells, which is more than allot takes.")
	ObjectiveLost    = fault("solver-error", "{cell} starts a Solver model whose objective is %s, which is not one cell. Open Solver and enter it again.")
	ObjectiveNoSum   = fault("solver-error", "{cell} is Solver's objective, but holds no formula. Type its formula, or open Solver and choose another cell.")
	ConstraintBroken = fault("solver-error", "{cell} is part of a Solver model with the constraint %s, which cannot be worked out. Open Solver and mend or delete it.")
	ConstraintUneven = fault("solver-error", "{cell} starts Solver's constraint %s, whose sides differ in size or shape. Open Solver and mend it.")
	NotChanging      = fault("solver-error", "{cell} must be a whole number by Solver's constraint %s, but is not a changing cell. Open Solver and mend the constraint.")
	AllDifferent     = fault("solver-not-linear", "{cell} starts Solver's constraint %s. An alldifferent (dif) constraint is not linear, and allot solves only linear models.")
	OnlyTheTable     = fault("solver-error", "%s To solve the table in %s without the rest of the model, add the line %s.")
	UnboundedBelow   = fault("solver-unbounded", "The Solver model is unbounded: the objective in {cell} can be made better without end. Its changing cells may be negative, so tick \"Make Unconstrained Variables Non-Negative\" in Solver, or add the constraint that is missing.")
	Unbounded        = fault("solver-unbounded", "The Solver model is unbounded: the objective in {cell} can be made better without end. Add the constraint that is missing, or check the choice of Max or Min.")
)

// How a stored model was read.
var (
	TextAsZero       = doubt("solver-text", "{cell} has the text %s, which multiplies a changing cell and was counted as 0, as Excel does. Type a number there, or confirm it with the line %s.")
	ObjectiveFixed   = doubt("solver-objective", "Solver's objective in {cell} does not depend on the changing cells, so every plan has the same total. Check its formula, or confirm it with the line %s.")
	GoalUnstated     = doubt("solver-objective", "The Solver model does not say whether to make {cell} high or low, so it was made as high as possible, as Solver does. Add the line %s or %s.")
	GoalOverridden   = doubt("solver-objective", "{cell} says %s, which was followed, but the Solver model asks for something else. Delete the line, or open Solver and make it agree.")
	NotForModel      = doubt("not-for-models", "{cell} says %s, which was not applied, since the sheet's Solver model was solved as it stands. Add it to the model as a constraint, or add the line %s.")
	ModelNotFair     = doubt("not-for-models", "A fair plan was asked for, which a Solver model cannot have, so only its objective was made best. Turn Fair off for this sheet.")
	TypedOver        = notice("solver-typed-over", "{cell} is in Solver's constraint %s, but holds a typed number, so that constraint has no hold on the plan. Check that it should not be a formula, or another cell.")
	LeftFree         = notice("solver-left-free", "The Solver model was solved as it stands, though none of its constraints holds %s to the limit that the table suggests. Open Solver and check that their ranges are complete.")
	IntegersKept     = notice("solver-options", "Solver is set to ignore the integer constraints. They were kept here, so the total may differ from Solver's.")
	TakenNonNegative = notice("solver-options", "The Solver model does not say whether changing cells may be negative. Those with no lower bound were kept at 0 or more, as a new model has it.")
)

// # Solving

// Why an assignment has no plan.
var (
	EveryPairForbidden = Phrase{"%s must be in the plan, but every pair with it is forbidden."}
	RowsCanOnlyTake    = Phrase{"%s can only take %s."}
	ColumnsCanOnlyGoTo = Phrase{"%s can only go to %s."}
	LineMustHavePairs  = Phrase{"%[2]s must have %[1]s pair.", "%[2]s must have %[1]s pairs."}
	GroupMustHavePairs = Phrase{"%[2]s must have %[1]s pair between them.", "%[2]s must have %[1]s pairs between them."}
	OnlyPartnersLeft   = Phrase{"The only choice is %s, which leaves room for %s.", "The only choices are %s, which leaves room for %s."}
	OnlyPartnersFull   = Phrase{"The only choice is %s, which has no room left.", "The only choices are %s, which have no room left."}
	FixedPairsFirst    = "The fixed pairs come first."
	EachPairOnlyOnce   = "Each pair can be used only once."
	FixedToTooMany     = Phrase{"%s is fixed to %s, but can take only %s."}
	FixedButTakesNone  = Phrase{"%s is fixed to %s, but can take none."}
)

// Why goods cannot all be moved. The forms are for one place and for several.
var (
	NoRouteOut       = Phrase{"%s must send %s, but every route from it is closed.", "%s must send %s between them, but every route from them is closed."}
	NoRouteIn        = Phrase{"%s must receive %s, but every route to it is closed.", "%s must receive %s between them, but every route to them is closed."}
	TooLittleDemand  = Phrase{"%s must send %s, but can only reach %s, which can take %s.", "%s must send %s between them, but can only reach %s, which can take %s."}
	TooLittleSupply  = Phrase{"%s must receive %s, but can only be supplied by %s, which can send %s.", "%s must receive %s between them, but can only be supplied by %s, which can send %s."}
	RouteLimitsBind  = "The route limits allow no more."
	TooLittleArrives = Phrase{"%s must receive %s, but only %s can reach it.", "%s must receive %s between them, but only %s can reach them."}
	NothingArrives   = Phrase{"%s must receive %s, but nothing can reach it.", "%s must receive %s between them, but nothing can reach them."}
	TooLittleLeaves  = Phrase{"%s must send %s, but only %s can be delivered.", "%s must send %s between them, but only %s can be delivered."}
	NothingLeaves    = Phrase{"%s must send %s, but nothing can be delivered.", "%s must send %s between them, but nothing can be delivered."}
	TooMuchForcedIn  = Phrase{"%s must take in %s, but can use or pass on at most %s.", "%s must take in %s between them, but can use or pass on at most %s."}
	CountingMinimums = Phrase{"That counts %s."}
	HeldBackBy       = Phrase{"This is because of %s."}
)

// The limits that those sentences and their remedies name.
var (
	TheSupplyOf     = Phrase{"the supply of %s", "the supplies of %s"}
	TheDemandOf     = Phrase{"the demand of %s", "the demands of %s"}
	TheCapacityOf   = Phrase{"the capacity of %s"}
	TheRouteLimit   = Phrase{"the limit from %s to %s"}
	TheRouteMinimum = Phrase{"the minimum from %s to %s"}
)

// The ways out of a conflict. The second form is an [Alternative] to an earlier way.
var (
	AllowAPair       = Phrase{"Allow a pair that is now forbidden for %s.", "Or allow a pair that is now forbidden for %s."}
	RemoveAFixedPair = Phrase{"Remove a fixed pair.", "Or remove a fixed pair."}
	RaiseAtMost      = Phrase{`Raise "At most" for %s.`, `Or raise "At most" for %s.`}
	LowerAtLeast     = Phrase{`Lower "At least" for %s.`, `Or lower "At least" for %s.`}
	LowerAtMost      = Phrase{`Lower "At most" for %s, as the side that can take less is filled.`, `Or lower "At most" for %s, as the side that can take less is filled.`}
	LeaveALineOut    = Phrase{"Leave %s out.", "Or leave %s out."}
	OpenARouteTo     = Phrase{"Open a closed route to %s.", "Or open a closed route to %s."}
	OpenARouteFrom   = Phrase{"Open a closed route from %s.", "Or open a closed route from %s."}
	AddARouteTo      = Phrase{"Add a route to %s.", "Or add a route to %s."}
	AddARouteFrom    = Phrase{"Add a route from %s.", "Or add a route from %s."}
	RaiseARouteLimit = Phrase{"Raise a route limit.", "Or raise a route limit."}
	RaiseLimitBy     = Phrase{"Raise %s by %s.", "Or raise %s by %s."}
	LowerLimitBy     = Phrase{"Lower %s by %s.", "Or lower %s by %s."}
	LowerLimit       = Phrase{"Lower %s.", "Or lower %s."}

	RemoveFixedPairs = Phrase{`Remove %s of its fixed pairs, or raise "At most" for %s to %d.`}
	MoreToMend       = Phrase{"There is more to mend after that: in all, the plan falls short by %s."}
)

// Why there is no best plan, or none was found.
var (
	LoopImprovesTotal = Phrase{
		"There is no best plan, because each unit sent from %s through %s and back lowers the total by %s, and nothing limits how many can go round.",
		"There is no best plan, because each unit sent from %s through %s and back raises the total by %s, and nothing limits how many can go round.",
	}
	MendTheLoop     = "Check the signs of the numbers on those routes, or give one of them a limit."
	ModelUnbounded  = "The model has no best plan, because its total can be improved without end. Add the constraint that is missing."
	NoPlanInTime    = "Time ran out before any plan was found, though there may be one. Allow more time, or relax a rule."
	TooManyToSearch = Phrase{"These yes-or-no rules need a search among more than %s pairs. Forbid the pairs that are out of the question, or split the problem."}
	AnswerUnproven  = Phrase{"No answer is given, because allot could not prove its own (%v). The fault is allot's, so please report it."}
)

// Yes-or-no rules and constraints that cannot all be kept.
var (
	RulesConflict       = Phrase{"No plan keeps this rule.", "No plan keeps all of these rules."}
	MoreRulesInConflict = Phrase{"There is %s more in the same conflict.", "There are %s more in the same conflict."}
	ConstraintsConflict = Phrase{"No plan can keep this constraint: %s.", "No plan can keep all of these constraints together: %s."}
	RelaxARule          = Phrase{"Relax it or remove it.", "Relax or remove one of them."}
	LimitsLeaveNoValue  = Phrase{"The limits of %s leave it no value."}
	WidenTheLimits      = "Widen them."

	ConflictCapacity     = Phrase{"%s has a capacity of %s."}
	ConflictUnsplit      = Phrase{"The delivery to %s may not be split."}
	ConflictMinimum      = Phrase{"%s takes at least %s if it is used."}
	ConflictOpenAtMost   = Phrase{"At most %d may be open."}
	ConflictTogether     = Phrase{"%s and %s are kept together."}
	ConflictApart        = Phrase{"%s and %s are kept apart."}
	ConflictTimes        = Phrase{"%s overlap in time."}
	ConflictGroupAtLeast = Phrase{"The group %s has at least %d in all."}
	ConflictGroupBetween = Phrase{"The group %s has from %d to %d in all."}
	ConflictMixAtLeast   = Phrase{"The group %s has at least %d in each."}
	ConflictMixBetween   = Phrase{"The group %s has from %d to %d in each."}
)

// What a search had no time for.
var (
	UnprovenMostServed = "Time ran out before it was proven that no plan serves more."
	UnprovenWorstPair  = "Time ran out before it was proven that no plan has a better worst pair."
	UnprovenLoad       = "Time ran out before it was proven that no plan has a lighter heaviest load."
	UnprovenEven       = "Time ran out before it was proven that no equally good plan has more even loads."
	UnprovenChanges    = "Time ran out before it was proven that no equally good plan has fewer changes."
	UnfinishedLot      = "Time ran out while a plan was drawn by lot, so the same lot may give another plan next time."
	UnpricedFairness   = "Time ran out before it was known what fairness costs."
)

// The solver CBC.
var (
	NeedsCBC   = "This model needs the free solver CBC, which was not found."
	InstallCBC = "On Windows, download it from https://github.com/coin-or/Cbc/releases and unzip it into allot's folder. " +
		"On Debian or Ubuntu, install the package coinor-cbc; on a Mac, run brew install cbc. " +
		"If it is somewhere else, give its path as cbc in config.yaml."
	CBCFailed = Phrase{"The solver CBC failed (%v). Check that CBC is installed properly, and try again. " +
		"If it fails again, look for numbers that are very much larger or smaller than the rest."}
	WentOnWithoutCBC  = "allot went on with its own search."
	PlansMayBeMissing = "Other plans may be missing."
	BeyondCBCDigits   = Phrase{"These totals have more digits than CBC keeps, so another plan could be better by at most %s."}
	IllScaled         = Phrase{"One number in the constraint %s is over a billion times another, so CBC may have missed a better plan. " +
		`If it only stands for "no limit", make it no larger than it needs to be.`}
)

// A method that was asked for and not used, and steps that are not shown.
var (
	MethodNotUsed        = Phrase{"The %s method was not used."}
	UnfitUnproven        = "It gave no answer that could be proven."
	UnfitServeMost       = "It cannot leave part of the smaller side unserved."
	UnfitRules           = "It cannot keep yes-or-no rules."
	UnfitModel           = "It cannot solve a Solver model."
	SearchUsed           = "A search found this plan."
	DefaultMethodUsed    = "The default method found this plan."
	MethodMissedTheBest  = Phrase{"The %s method's own plan totals %s, which is not the best. The plan given is the proven best."}
	TitleOfBorrowedSteps = "About these steps"
	StepsOfOtherMethod   = Phrase{"The %s method has no steps that can be followed by hand, so these are the %s method's."}
	StepsEndOnATie       = "They end on another plan with the same total."
	NoStepsForMethod     = Phrase{"The steps are not shown, because the %s method has none that can be followed by hand, " +
		"and the methods that have cannot show them for a table of this size or with these rules."}
	NoStepsForSearch = "The steps are not shown, because a search under yes-or-no rules has none that can be followed by hand."
)

// What the solver calls things that have no name.
var (
	UnnamedRow        = Phrase{"Row %d"}
	UnnamedColumn     = Phrase{"Column %d"}
	UnnamedPlace      = Phrase{"Place %d"}
	UnnamedVariable   = Phrase{"Variable %d"}
	UnnamedConstraint = Phrase{"Constraint %d"}
)

// Rules that the solver refuses. The reader catches most of them first, and names the cell.
var (
	RefusedLoad             = Phrase{"%s is to take at least %d but at most %d. Lower the first or raise the second."}
	RefusedRouteRange       = Phrase{"The route from %s to %s is to carry at least %s but at most %s. Lower the first or raise the second."}
	RefusedGroupRange       = Phrase{"The group %s is to have at least %d but at most %d. Lower the first or raise the second."}
	RefusedFixedForbidden   = Phrase{"%s with %s is a fixed pair, but it is also forbidden. Give it a cost, or take it off the fixed pairs."}
	RefusedClosedMinimum    = Phrase{"The route from %s to %s has a minimum, but it is also closed. Give it a cost, or remove the minimum."}
	RefusedSameCouple       = Phrase{"%s is to be kept together with, or apart from, itself. Give two different names."}
	RefusedTimes            = Phrase{"%s ends before it starts. Correct one of its times."}
	RefusedRouteLimits      = "Route limits need supplies and demands. Add those, or remove the route limits."
	RefusedFixedAmounts     = "Fixed pairs cannot be combined with supplies and demands. Remove one or the other."
	RefusedLoadsAmounts     = `"At most" and "At least" cannot be combined with supplies and demands. Remove one or the other.`
	RefusedCurrentAmounts   = "A current plan cannot be combined with supplies and demands. Remove one or the other."
	RefusedSizesAmounts     = "Sizes and fair loads cannot be combined with supplies and demands. Remove one or the other."
	RefusedUnsplitPairs     = "Only deliveries with supplies and demands can be unsplit. Add those, or remove the rule."
	RefusedPairsInNetwork   = "Workloads, fixed pairs, a current plan and fairness cannot be combined with a network. Remove them."
	RefusedYesOrNoInNetwork = "Of the yes-or-no rules, a network takes only opening costs and unsplit deliveries. Remove the others."
)

// # The papers' methods

// Why a paper's method does not take a problem. Each follows a sentence that names the method.
var (
	UnfitNetwork      = "It cannot take goods through a place."
	UnfitLongList     = "It works on a full table, and this list has too many names for one."
	UnfitRouteLimits  = "It cannot take route limits."
	UnfitFixedPairs   = "It cannot take fixed pairs."
	UnfitBothAtMost   = `It cannot take "At most" above 1 for both rows and columns.`
	UnfitAtLeast      = `It cannot take "At least".`
	UnfitAmounts      = "It pairs rows with columns one to one, and this table has supplies and demands."
	UnfitAtMost       = `It pairs rows with columns one to one, and this table has an "At most" other than 1.`
	UnfitShorterSide  = Phrase{"It takes at most %d rows or columns on the shorter side of the table, and this table has %d."}
	UnfitSize         = Phrase{"It takes at most %[1]d rows and %[1]d columns, and this table has %[2]d by %[3]d."}
	UnfitNotAboveZero = Phrase{"It divides by the numbers in the table, so they must all be above zero, and %s with %s has %v."}
	UnfitNotThree     = Phrase{"It needs exactly three rows or three columns, and this table has %d by %d."}
)

// What a paper's method leaves out.
var (
	WorkingTooLarge = Phrase{"The steps are not shown, because the %s method shows them for tables of up to %d rows or columns, and this one has %d."}
	TooManyStages   = Phrase{"The best plan for each number of jobs is not shown, because that is done for up to %d jobs, and this table has %d."}
	OnesUnfinished  = "The ones method does not finish on this table: its steps go on without reaching a plan. The plan shown was found by the default method."
)

// The working of all the methods. Here and below, a phrase with two forms has them
// for the lowest and the highest total, unless it takes a count.
var (
	WorkingTable       = "The table"
	WorkingPlan        = "The plan"
	WorkingForbidden   = "x"
	WorkingBest        = Phrase{"Least", "Greatest"}
	WorkingTurned      = "The table is turned on its side for this method."
	WorkingExtraColumn = Phrase{
		"An extra column, with the same number all the way down, takes the %s row left over.",
		"An extra column, with the same number all the way down, takes the %s rows left over.",
	}
)

// The working of the Bradford method. The lines C, A, T and W have Mack's letters.
var (
	BradfordLineC = "C"
	BradfordLineA = "A"
	BradfordLineT = "T"
	BradfordLineW = "W"

	BradfordBasesTitle = "The bases"
	BradfordBases      = Phrase{
		"Mark the least entry in each row: that is the row's base.",
		"Mark the greatest entry in each row: that is the row's base.",
	}
	BradfordIdea = "Adding the same amount all down a column does not change which plan is best, so each step does that until the bases can spread over one more column."

	BradfordShortFormTitle = Phrase{"Step %d in short form"}
	BradfordStart          = "Start"
	BradfordMove           = Phrase{"Move %d"}
	BradfordCrowded        = Phrase{
		"%s holds more than one base. Raise the columns listed so far in line C by the amount in line A: just enough for one of their bases to equal another entry in its row, an alternative base. That entry's column joins line C. Stop at %s, which has no base.",
		"%s holds more than one base. Lower the columns listed so far in line C by the amount in line A: just enough for one of their bases to equal another entry in its row, an alternative base. That entry's column joins line C. Stop at %s, which has no base.",
	}
	BradfordEmpty = Phrase{
		"%s has no base. Lower the columns listed so far in line C by the amount in line A: just enough for one of their entries to equal the base of its row and become an alternative base. The column of that base joins line C. Stop at %s, which has a base to spare.",
		"%s has no base. Raise the columns listed so far in line C by the amount in line A: just enough for one of their entries to equal the base of its row and become an alternative base. The column of that base joins line C. Stop at %s, which has a base to spare.",
	}
	BradfordEqualledIn = "Base equalled in"
	BradfordEqualledBy = "By its entry under"
	BradfordBaseUnder  = "The base is under"

	BradfordTransferTitle = Phrase{"Step %d: transfer of bases"}
	BradfordAboutT        = "Line T is all that line A added to each column."
	BradfordTransfer      = Phrase{"Move the base of %s from %s to %s."}

	BradfordCheckTitle = "The check"
	BradfordCheck      = Phrase{
		"Line W totals the lines T. Add it to the original columns: each base is the least in its row and has a place of its own, so the bases are a best plan. In the original table they come to %s.",
		"Line W totals the lines T. Add it to the original columns: each base is the greatest in its row and has a place of its own, so the bases are a best plan. In the original table they come to %s.",
	}
)

// The working of the Hungarian method, and of imbedding.
var (
	HungarianBoundTitle = "The first bound"
	HungarianBound      = Phrase{
		"Every column must be used once, so no plan can total less than the sum of the columns' least entries. That sum, %s, is the first bound.",
		"Every column must be used once, so no plan can total more than the sum of the columns' greatest entries. That sum, %s, is the first bound.",
	}

	HungarianReducedTitle = "The reduced matrix"
	HungarianReduce       = Phrase{"Take each column's least entry from the whole column.", "Take each entry from the greatest in its column."}
	HungarianFirstMarks   = Phrase{
		"Row by row, mark each zero that has no marked zero in its row or column. That serves %d of %s column.",
		"Row by row, mark each zero that has no marked zero in its row or column. That serves %d of %s columns.",
	}

	HungarianCoverTitle = Phrase{"Cover the zeros: δ = %s, bound %s"}
	HungarianCover      = Phrase{
		"Every zero can be covered with %s line (%s), fewer than the %d columns.",
		"Every zero can be covered with %s lines (%s), fewer than the %d columns.",
	}
	HungarianShift = Phrase{
		"The least uncovered entry is δ. Take it from every uncovered entry and add it where two lines cross. The bound rises by %d × δ, from %s to %s.",
		"The least uncovered entry is δ. Take it from every uncovered entry and add it where two lines cross. The bound falls by %d × δ, from %s to %s.",
	}

	HungarianMarkTitle = "Mark one more zero"
	HungarianMark      = Phrase{"%s has no marked zero yet. Mark its zero under %s."}
	HungarianMoveMark  = Phrase{"Move the mark of %s to %s."}
	HungarianPlan      = Phrase{"Every column has a marked zero. In the original table the marked cells come to %s, which meets the bound, so no plan is better."}

	ImbeddingIdea        = "The columns are taken in one at a time. When each has a marked zero, the marks are a best plan for the columns so far, and the bound is its total."
	ImbeddingColumnTitle = Phrase{"Take in %s: bound %s"}
	ImbeddingColumn      = Phrase{
		"Add each row's sum of δ to the new column. Its least entry is then %[1]s: take that from the whole column, and add %[1]s to the bound.",
		"Take each row's sum of δ from the new column. Its greatest entry is then %[1]s: take each entry from that, and add %[1]s to the bound.",
	}
	ImbeddingSumOfShifts = "Sum of δ"
)

// The working of Easterfield's method.
var (
	EasterfieldMark = Phrase{"Mark the least entries of each row.", "Mark the greatest entries of each row."}
	EasterfieldIdea = "A set of columns is adjusted when it holds marks from at least as many rows as it has columns. Look at the sets in the order (1), (2), (1, 2), (3), (1, 3), (2, 3), (1, 2, 3), (4) and so on, and adjust each one that is not. Later steps never spoil earlier ones."

	EasterfieldAdjustTitle = Phrase{"Adjust %s by %s"}
	EasterfieldNoMark      = "This set holds no mark."
	EasterfieldFewMarks    = Phrase{"This set holds marks from only %s row.", "This set holds marks from only %s rows."}
	EasterfieldAdjust      = Phrase{
		"Take %s from each of its entries, just enough to bring in a mark from another row.",
		"Add %s to each of its entries, just enough to bring in a mark from another row.",
	}
	EasterfieldAdded = "Added so far"

	EasterfieldSetsTitle = "The exactly adjusted sets"
	EasterfieldSets      = Phrase{"Every set is now adjusted. The columns fall into sets that each keep their own rows in every best plan: %s. A mark outside its row's set is in no best plan, and is dropped. Every other mark is in at least one."}

	EasterfieldPlansTitle      = "Every best plan"
	EasterfieldFirstPlansTitle = Phrase{"The first %d best plans"}
	EasterfieldPlans           = "Take the first mark in the first column of the first set, strike out its row and column, and split what is left again. When nothing is left, go back to the last choice that had another mark."
	EasterfieldPlan            = Phrase{"Plan %d"}
)

// The working of the ones method.
var (
	OnesExtraRow    = Phrase{"Extra row %d"}
	OnesExtraColumn = Phrase{"Extra column %d"}
	OnesMakeSquare  = "Make the table square with extra lines of ones."
	OnesWriteBeside = Phrase{"Write the least entry of each row beside it.", "Write the greatest entry of each row beside it."}

	OnesRowsTitle = "Divide the rows"
	OnesRows      = Phrase{
		"Divide each row by its least entry. Every row now has a one.",
		"Divide each row by its greatest entry. Every row now has a one.",
	}
	OnesColumnsTitle = "Divide the columns"
	OnesColumns      = Phrase{
		"The rows cannot all take ones in different columns yet. Divide each column by its least entry.",
		"The rows cannot all take ones in different columns yet. Divide each column by its greatest entry.",
	}
	OnesDividedBy = "Divided by"

	OnesCoverTitle = Phrase{"Cover the ones: round %d"}
	OnesCover      = Phrase{"All the ones can be covered with %s line, fewer than %d.", "All the ones can be covered with %s lines, fewer than %d."}
	OnesUncovered  = Phrase{
		"The least uncovered entry is %s, for %s under %s.",
		"The greatest uncovered entry is %s, for %s under %s.",
	}
	OnesDivideRow    = "Divide that row by it."
	OnesDivideColumn = "Divide that column by it."

	OnesGiveUpTitle = "The method does not finish"
	OnesGiveUp      = Phrase{
		"After %s round the rows still cannot all take ones in different columns.",
		"After %s rounds the rows still cannot all take ones in different columns.",
	}
	OnesAssignTitle = "Assign the ones"
	OnesAssign      = Phrase{
		"Every row can now take a one in a column of its own. The rows choose in the order of the numbers beside them, least first: %s.",
		"Every row can now take a one in a column of its own. The rows choose in the order of the numbers beside them, greatest first: %s.",
	}

	OnesTestTitle = "The test"
	OnesTest      = Phrase{"In the original table the assigned ones come to %s. Dividing can change which plan is best, so the plan has to be tested."}
	OnesPasses    = "It passes: no plan is better."
	OnesFails     = Phrase{"It fails: another plan comes to %s, and is the one given as the answer."}
)

// The opening steps of Vlach and Zegeling's method.
var (
	VlachSpareTitle = "What is left over"
	VlachSpare      = Phrase{"The rows have %[1]s more than the columns take, and the method has no fourth column for that. So it shares the column of %[2]s: a row's units go there only if that beats a trial price, and are left over if not. Each line below is one run of the method. The price is narrowed until %[2]s gets its %[3]s, if need be by mixing the last plans on either side. What that plan leaves over is taken off the rows."}
	VlachTrial      = Phrase{"Trial %d"}
	VlachPrice      = "Price"
	VlachGets       = Phrase{"%s gets"}

	VlachShortage    = "The columns could take more than the rows have, so an extra row of zeros takes up what is unused."
	VlachUnused      = "Unused"
	VlachIdea        = "Each round finds amounts that a best plan must ship, ships them, and leaves a smaller problem."
	VlachClosedRoute = Phrase{"A closed route counts as %s, which no plan would choose."}

	VlachOrdersTitle = "The three orders"
	VlachOrders      = "For each two columns, rank the rows by what a unit gains by going to the second instead of the first. To pour a column's amount is to fill the rows with it, starting with the row that gains most by going there. No best plan sends what is poured for one column of the two to the other."
	VlachGain        = Phrase{"%s → %s"}
	VlachRank        = "Rank"

	VlachForcingTitle = "How the pours force shipments"
	VlachForcing      = "In one row, take two pours that keep it from different columns, and that are not the two pours of one order. The smaller of them must go to the third column. If they add up to more than the row has, so must the excess and, if just one of them is a pour for the third column, all of that one."
)

// The rounds of Vlach and Zegeling's method. The rules (a) to (c) have the paper's letters.
var (
	VlachSupplyLeft = "Supply left"
	VlachDemandLeft = "Demand left"

	VlachPourTitle = Phrase{"Round %d: pour"}
	VlachPour      = "Pour what each column has left against each of the other two."
	VlachPoured    = Phrase{"%s, not %s"}

	VlachBoundsTitle     = Phrase{"Round %d: bounds"}
	VlachBounds          = "Units that are kept from two columns must go to the third. Ship the most that any two pours force."
	VlachLastRowTitle    = Phrase{"Round %d: one row left"}
	VlachLastRow         = "It ships what the columns still need."
	VlachTwoColumnsTitle = Phrase{"Round %d: a column is served"}
	VlachTwoColumns      = "Pour the other two columns' amounts over the rows in their order, and ship that."
	VlachBatchTitle      = Phrase{"Round %d: many rounds at once"}
	VlachBatch           = "The rounds keep sending small amounts over the same three routes. Ship a large amount on each at once: the rounds after it would use all three again, which proves it safe."

	VlachNothingForced = Phrase{"The pours force nothing. In each order take the first row that the second column's pour does not reach: %s."}
	VlachRuleATitle    = Phrase{"Round %d: rule (a)"}
	VlachRuleA         = Phrase{"Their gains add up to %s, so each ships to the second column of its order as much as the smallest of them has. Repeat with the next row in place of one that is emptied, while the gains add up to more than 0."}
	VlachRuleBTitle    = Phrase{"Round %d: rule (b)"}
	VlachRuleB         = Phrase{"Their gains add up to %s, so each, and the rows ranked after it, ship to the first column of its order until that is served."}
	VlachRuleCTitle    = Phrase{"Round %d: rule (c)"}
	VlachRuleC         = Phrase{"Their gains add up to %s, so each may ship all it has to the first column of its order."}

	VlachPlan = Phrase{"Add up the rounds. The total is %s."}
)

// # The names and headings of result sheets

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

// # Result sheets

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
	remarkSeparator = "; "

	andOthers    = Phrase{"%s other", "%s others"}
	andOnNewLine = "\nand "
)

// # Result sheets with yes-or-no rules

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

// # Result sheets of Solver models

// The result of a stored model that is solved whole.
var (
	HeadlineObjective   = Phrase{"%s: %s is %s at its lowest", "%s: %s is %s at its highest"}
	HeadlineModelNoPlan = Phrase{"%s: no plan keeps every constraint"}
	HeadlineTarget      = Phrase{"%s: a plan in which %s is %s"}
	HeadlineAnyPlan     = Phrase{"%s: a plan that keeps every constraint"}
	HeadlineModelSoFar  = Phrase{"%s: %s is %s in the best plan so far"}
	PrintedNoPlan       = Phrase{"No plan. %s"}
	BannerAnyPlan       = "The plan keeps every constraint, which is all that the model asks."
	BannerModelByCheck  = "The plan keeps every constraint, and their prices show that no plan is better."
	TheObjective        = "the objective"

	AskModelBest     = Phrase{"Choose %s to make %s as low as possible, keeping %s.", "Choose %s to make %s as high as possible, keeping %s."}
	AskModelTarget   = Phrase{"Choose %s to make %s equal %s, keeping %s."}
	AskModelAny      = Phrase{"Choose %s, keeping %s. The model has no objective, so any such plan will do."}
	ChangingCells    = Phrase{"the changing cell %[2]s", "the %s changing cells in %s"}
	ConstraintsKept  = Phrase{"%s constraint", "%s constraints"}
	WholeNumbers     = Phrase{"%s changing cell must be a whole number.", "%s changing cells must be whole numbers."}
	YesOrNoCells     = Phrase{"%s changing cell must be 0 or 1.", "%s changing cells must be 0 or 1."}
	MayBeNegative    = Phrase{"%s changing cell may be negative.", "%s changing cells may be negative."}
	ConstraintsClash = Phrase{"No plan can keep the %s constraint below.", "No plan can keep the %s constraints below together."}
	ReadFromSolver   = Phrase{"Read from the Solver model that is stored with %s. Its changing cells are left as they were: to use this plan, paste its values there."}
	InItBroken       = Phrase{"It breaks the constraint %s."}
	InItOutside      = Phrase{"%s has a value that it may not have."}

	ModelCheckSheet = SideSheet{"check", Phrase{"%s: the check of every changing cell"}, "The check"}

	ProofByDuals = Phrase{
		"Each constraint has a price, which is 0 unless it binds. A cell's margin is what one more of it adds to the total, less the prices of the constraints that it draws on. " +
			"No plan is better if a cell with a margin above 0 is at its least, and one with a margin below 0 is at its most.",
		"Each constraint has a price, which is 0 unless it binds. A cell's margin is what one more of it adds to the total, less the prices of the constraints that it draws on. " +
			"No plan is better if a cell with a margin below 0 is at its least, and one with a margin above 0 is at its most.",
	}
	ProofOfTerms       = "The factors are what the model's formulas came to when it was solved. A cross shows once a number that they use has changed."
	FormulasNotWatched = "The tick follows the model's numbers. It cannot see a rewritten formula or a change in Solver's dialog, so save after either."
	BindingExplained   = "A constraint binds if the plan has no slack on it."
	PriceExplained     = "Its price is how the total changes for each unit that its limit rises, while the same constraints bind."
	PlainForLargeModel = "A model this large has its result in plain values. Save the workbook to have a change solved."
	ChangeCells        = Phrase{"Change %s."}
	CellBecomes        = Phrase{"%s from %s to %s"}
	TermOf             = Phrase{"%s takes in %s"}
	CellBinds          = "Binds"
)

// The headings on a model's sheets.
var (
	HeadChangingCells = "Changing cells"
	HeadChangingCell  = "Changing cell"
	HeadConstraints   = "Constraints"
	HeadConstraint    = "Constraint"
	HeadCell          = "Cell"
	HeadValue         = "Value"
	HeadLimit         = "Limit"
	HeadSlack         = "Slack"
	HeadPrice         = "Price"
	HeadAddsToTotal   = "Each adds to the total"
	HeadWholeNumber   = "Whole number"
	HeadTerms         = "What each constraint adds up"
	HeadRowAbove      = "Its row above"
	HeadFactor        = "Factor"
	HeadPriceOfTerm   = "Price × factor"
)

// # Files

// Why a file cannot be opened. Each takes the file's name first.
var (
	FileEmpty      = Phrase{"%s is empty. Save or copy it again."}
	FileIncomplete = Phrase{"%s is incomplete: it is cut short, as if saving or copying it had not finished. Save or copy it again."}
	FileEncrypted  = Phrase{"%s is encrypted with a password, so it cannot be read. " +
		"In Excel, choose File, Info, Protect Workbook, Encrypt with Password, clear the password, and save a copy here."}
	FileOfAnotherKind = Phrase{"%s is not a workbook but %s. Open it, copy its table into Excel, and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileUnrecognised  = Phrase{"%s is not a workbook or a table of text, or it is damaged beyond recognition. " +
		"If it opens in Excel, choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileOfNewerVersion = Phrase{"%s was solved by a newer version of allot. Ask whoever runs allot to update it, or use the workbook as it was before solving."}
	FileUnreadable     = Phrase{"%s cannot be read (%v). If it opens in Excel, choose File, Save As, “Excel Workbook (.xlsx)”."}
)

// The limits that a file can exceed. Each takes the file's name first.
var (
	FileTooLarge = Phrase{"%s is too large: unzipped it takes %s, and the limit is %s. " +
		"Move the tables to be solved into a workbook of their own, or ask whoever runs allot to raise the limit."}
	FileTooManyCells = Phrase{"%s has too many cells: the limit is %s. " +
		"Move the tables to be solved into a workbook of their own, or ask whoever runs allot to raise the limit."}
	FileTooMuchContent = Phrase{"%s is too large: its texts, formulas and rows take more room than the limit of %s cells allows for. " +
		"Move the tables to be solved into a workbook of their own, or ask whoever runs allot to raise the limit."}
	FileTooManySheets = Phrase{"%s has too many sheets: %s, and the limit is %s. Split it into smaller workbooks, or ask whoever runs allot to raise the limit."}
	FileSheetInflates = Phrase{"%s is too large: the sheet “%s” unzips to %s, out of all proportion to the file. Copy the tables to be solved into a new workbook."}
	FilePartInflates  = Phrase{"%s is too large: its part %s unzips to %s, out of all proportion to the file. Copy the tables to be solved into a new workbook."}
	FileTooManyStyles = Phrase{"%s has as many cell formats as Excel allows, which leaves none for the result. Copy its tables into a new workbook."}
)

// FileSizes write a size in units that are each 1,024 times the one before.
var FileSizes = []Phrase{{"%.4g bytes"}, {"%.4g KB"}, {"%.4g MB"}, {"%.4g GB"}, {"%.4g TB"}}

// What a file can be if it is not an .xlsx workbook or a table of text.
const (
	FileKindXLS     = "an Excel 97-2003 workbook (.xls)"
	FileKindXLSB    = "an Excel binary workbook (.xlsb)"
	FileKindODS     = "an OpenDocument spreadsheet (.ods)"
	FileKindWebPage = "a web page or an XML file"
	FileKindPDF     = "a PDF document"
	FileKindNumbers = "an Apple Numbers document"
	FileKindOther   = "some other kind of document"
)

// What became of a file that LibreOffice has to convert. Each takes the file's name and its kind.
var (
	FileConverted        = Phrase{"%s is %s, so LibreOffice converted it. In the solved copy, macros are left out and charts may look different."}
	FileNeedsLibreOffice = Phrase{"%s is %s, and allot reads those only with the help of LibreOffice, which it does not have here. " +
		"Open it and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileNotConverted = Phrase{"%s is %s, and LibreOffice could not convert it, so it may be damaged. " +
		"Open it and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileConversionFailed = Phrase{"%s is %s, and LibreOffice could not convert it (%v). Open it and choose File, Save As, “Excel Workbook (.xlsx)”."}
	FileConversionSlow   = Phrase{
		"%s is %s, and LibreOffice did not convert it within the time limit of %s second. Open it and choose File, Save As, “Excel Workbook (.xlsx)”.",
		"%s is %s, and LibreOffice did not convert it within the time limit of %s seconds. Open it and choose File, Save As, “Excel Workbook (.xlsx)”.",
	}
)

// FileSigned warns of a workbook that has a digital signature.
var FileSigned = Phrase{"%s is digitally signed. The signature does not cover the sheets added here, so Excel will call it invalid in the solved copy."}

// A damaged file gets three sentences: where the damage is, what it is, and the remedy.
var (
	DamagedSheet = Phrase{"%s is damaged: the sheet “%s” cannot be read."}
	DamagedPart  = Phrase{"%s is damaged: its part %s cannot be read."}
	DamageRemedy = "Open the file in Excel, which may be able to repair it, and save it again, or go back to an earlier copy."
)

// What is wrong with the damaged sheet or part.
var (
	DamageMissing     = "It is missing."
	DamageStoredTwice = "It is stored twice."
	DamageChecksum    = "Its checksum is wrong."
	DamageNotUnzipped = "It cannot be unzipped."
	DamageTooLarge    = Phrase{"It is larger than %d MB."}

	DamageXMLMalformed = "Its XML is malformed."
	DamageXMLCutShort  = "Its XML stops before the end."
	DamageXMLTooMany   = "Its XML has far too many elements."
	DamageXMLTooLong   = Phrase{"It has a piece of XML longer than %d MB."}
	DamageXMLEntity    = Phrase{"Its XML has the unknown entity %.12q."}
	DamageXMLNotOpen   = Phrase{"Its XML closes a <%.40s> that is not open."}
	DamageXMLRoot      = Phrase{"It holds no <%s>."}

	DamageNoWorkbook  = "It does not lead to the workbook."
	DamageNoSheets    = "It lists no sheets."
	DamageSheetLost   = Phrase{"It does not say where the sheet “%s” is."}
	DamageSheetShared = Phrase{"It gives the sheet “%s” the cells of another."}

	DamageCellsOutside = "It has cells outside its table of cells."
	DamageAmongRows    = Phrase{"It has a <%.40s> among its rows."}
	DamageAmongCells   = Phrase{"It has a <%.40s> among the cells of row %d."}
	DamageRowNumber    = Phrase{"The row after row %d has no valid number."}
	DamageCellAddress  = Phrase{"A cell in row %d has no valid address."}
	DamageCellTwice    = Phrase{"Cell %s is stored twice."}
	DamageCellElement  = Phrase{"Cell %s holds a <%.40s>."}
	DamageCellType     = Phrase{"Cell %s has the unknown type %.20q."}
	DamageCellNumber   = Phrase{"Cell %s should hold a number but holds %.40q."}
	DamageCellDate     = Phrase{"Cell %s should hold a date but holds %.40q."}
	DamageCellText     = Phrase{"Cell %s refers to a text that is missing."}
)

// The faults and warnings of .csv and .tsv files. Each takes the file's name first.
var (
	TextFileQuote    = Phrase{`Line %[2]d of %[1]s opens a quotation mark (") that is not closed. Close or remove it.`}
	TextFileZeroByte = Phrase{"Line %[2]d of %[1]s holds a zero byte, which is not text, so the file may be damaged. Save it again."}
	TextFileOffSheet = Phrase{"Line %[2]d of %[1]s lies beyond the 1,048,576 rows or 16,384 columns of an Excel sheet. Split the table."}
	TextFileCutShort = Phrase{"%s stops part of the way through line %d, so it may have been cut short. If so, save or copy it again."}

	TextFileEncodingUnknown = Phrase{"%s cannot be read, because the encoding is set to “%s”, which allot does not know. " +
		"Ask whoever runs allot to set a name such as windows-1252, or save the file as “CSV UTF-8”."}
	TextFileEncodingGuessed = Phrase{"%s does not say how its letters are stored, so it was read as %s, which gives “%s”. " +
		"If that looks wrong, save it as “CSV UTF-8”, or ask whoever runs allot to set the encoding."}
)

// The encodings that allot guesses among.
const (
	EncodingDamagedUTF8 = "UTF-8 with some damaged letters"
	EncodingWestern     = "Western European (windows-1252)"
	EncodingCentral     = "Central European (windows-1250)"
	EncodingCyrillic    = "Cyrillic (windows-1251)"
	EncodingChinese     = "Simplified Chinese (gb18030)"
	EncodingJapanese    = "Japanese (shift_jis)"
	EncodingWesternDOS  = "Western European for MS-DOS (ibm850)"
	EncodingWesternMac  = "Western European for the Mac (macintosh)"
	EncodingCyrillicDOS = "Cyrillic for MS-DOS (ibm866)"
)

// What can keep a formula from being computed, besides a function. Each is a noun
// for [UncomputedFor] and its like, and no two may be the same.
const (
	ObstacleArrayFormula  = "an array formula"
	ObstacleSeveralCells  = "a range where one value is expected"
	ObstacleTextAsNumber  = "a text that is used as a number"
	ObstacleOrderOfTexts  = "the alphabetical order of texts"
	ObstacleUnusualPower  = "a power that programs work out differently"
	ObstacleTooMuchWork   = "more formulas than allot computes in one workbook"
	ObstacleCircular      = "a circular reference"
	ObstacleOtherWorkbook = "another workbook"
	ObstacleDataTable     = "a what-if data table"
	ObstacleUnknownName   = "a name or sheet that is missing"
	ObstacleRelativeName  = "a name for cells that are not fixed"
	ObstacleUnreadable    = "a form that allot cannot read"
	ObstacleUnsortedList  = "an approximate lookup in a list that is out of order"
	ObstacleNumbersAsText = "a condition on numbers or dates that are stored as text"
	ObstacleLanguage      = "the language that Excel is set to"
	ObstacleLastDigit     = "the last digit of a number"
	ObstacleAsDisplayed   = "the setting “precision as displayed”"
)

// The words that are put on a sheet as it is written.
var (
	// PageFooter is in Excel's codes: &P is the page's number, and &N the number of pages.
	PageFooter        = "Page &P of &N"
	ChartName         = Phrase{"Chart %d"}
	EmptyTableHeading = "Column"
)

// SavedMeanwhileName is the name of the second of two saves that came while a file was
// being replaced. It takes the file's name without its extension, and the time.
var SavedMeanwhileName = Phrase{"%s (saved meanwhile, %s)"}

// CauseAccessList stands where the system's own reason for a failed write would.
const CauseAccessList = "the access list of the workbook could not be copied"

// # Commands, problem files and summaries

// Why a whole file was not solved.
var (
	NoSuchFile        = "There is no such file."
	NotAnOrdinaryFile = "It is not an ordinary file."
	InputUnreadable   = Phrase{"The file could not be read: %v."}
	FileOverSizeLimit = Phrase{"The file is %v, and the limit is %v. Split it, or have limits.file_size raised in config.yaml."}
	SolvedByNewer     = "A newer version of allot has solved this workbook. Use that version, or the workbook as it was before."
	NoProblemInFile   = "No assignment or transport problem was found in it."
	FileIsOpen        = Phrase{"%s is open, and can be solved once it is closed. If nobody has it open, delete %s."}
	FileInUse         = "Another program has the file or its result open."
	SavedWhileSolving = "The file or its result was saved again while it was being solved."
	ResultUnwritable  = Phrase{"The result could not be written: %v."}
	OwnFaultOnFile    = Phrase{"allot met a fault of its own on this file (%v). The file is unharmed. Please report this."}
	SetAsideOnCrashes = Phrase{"allot crashed %d times while working on this file, perhaps for lack of memory, and has set it aside. " +
		"To have it tried again, save it again. If it is very large, split it first."}
)

// What the limits on a workbook's time and memory have cut short.
var (
	ReadingPastLimit = Phrase{"Reading the file went past the time limit of %v for a workbook. Split the workbook, or have limits.time raised in config.yaml."}
	SolvingPastLimit = Phrase{"Solving this problem went past the time limit of %v for a workbook. Split the workbook, or have limits.time raised in config.yaml."}
	WritingPastLimit = Phrase{"Writing the result went past the time limit of %v for a workbook. Split the workbook, or have limits.time raised in config.yaml."}
	SearchShortened  = Phrase{"The search was shortened to fit the time limit of %v for a workbook. For a longer one, have limits.time raised in config.yaml."}
	OutlookCutShort  = "Time ran out while looking beyond the best plan. The best plan is proven, but other plans and what-if prices may be missing."
	FewerPlansListed = Phrase{"The plans in this workbook are large, so at most %d equally good plans and %[1]d next-best plans are listed."}
	UnprovenPlan     = Phrase{
		"Time ran out before this plan was proven best. It keeps every rule, and no plan has a total below %s. " +
			"To search for longer, type Search time on the sheet, with a time such as 3 minutes beside it.",
		"Time ran out before this plan was proven best. It keeps every rule, and no plan has a total above %s. " +
			"To search for longer, type Search time on the sheet, with a time such as 3 minutes beside it.",
	}
)

// The texts of a problem file. The second is given a line for each skipped sheet.
var (
	ProblemFileFailed = Phrase{`allot could not solve %s.

%s

The file has not been changed. Any result that you see for it is from an earlier save.
This note goes away once the file solves.
`}
	ProblemFileNoProblem = Phrase{`allot found nothing to solve in %s.

It looked for a table of costs, times or scores, with one set of names down the side (people, vans, depots)
and another across the top (jobs, routes, customers), or for a list of such pairs.

%s
To have a table solved, type Solve in an empty cell of its sheet and yes in the cell to the right, and save.
If there is nothing to solve, all is well, and you may delete this note.

The file has not been changed. Any result that you see for it is from an earlier save.
This note goes away once the file solves.
`}
	ProblemFileSheet      = Phrase{"%s: %s"}
	ProblemFileMoreSheets = Phrase{"and %d more sheet", "and %d more sheets"}
)

// The title of a summary of many workbooks. The time is a layout for package
// time, which has the names of days and months in English only.
var (
	BatchTime           = "Monday 2 January 2006, 15:04"
	BatchTitleForFolder = Phrase{"%s, %s"}
)

// The lines that `allot solve` and the watcher print for a problem. Each begins
// with the sheet's name, and has a form of its own for a doubtful reading.
var (
	PrintPlan                = Phrase{"%s: %s"}
	PrintDoubtfulPlan        = Phrase{"%s: CHECK THE READING. For this reading only: %s"}
	PrintUnproven            = Phrase{"%s: NOT PROVEN BEST, as the search time ran out: %s"}
	PrintDoubtfulUnproven    = Phrase{"%s: CHECK THE READING. For this reading only: NOT PROVEN BEST, as the search time ran out: %s"}
	PrintNoPlan              = Phrase{"%s: no plan. %s"}
	PrintDoubtfulNoPlan      = Phrase{"%s: CHECK THE READING. For this reading only: no plan. %s"}
	PrintPartialPlan         = Phrase{"%s: no plan. %s The partial plan: %s."}
	PrintDoubtfulPartialPlan = Phrase{"%s: CHECK THE READING. For this reading only: no plan. %s The partial plan: %s."}
	PrintNotSolved           = Phrase{"%s: not solved. %s"}
	PrintSkipped             = Phrase{"%s: skipped, %s"}

	PrintWarning = Phrase{"Warning: %s"}
	PrintTiming  = Phrase{"read %.1f ms, solve %.1f ms, explore %.1f ms, write %.1f ms"}
)

// The clauses of the line for a plan.
var (
	PrintBestTotal        = Phrase{"lowest total %s", "highest total %s"}
	PrintBestFairestTotal = Phrase{"lowest total %s of the fairest plans", "highest total %s of the fairest plans"}
	PrintTotal            = Phrase{"total %s"}
	PrintFairestTotal     = Phrase{"total %s of the fairest plans"}
	PrintAnyPlanTotal     = Phrase{"a plan that keeps every constraint, with the total %s"}
	PrintNextBest         = Phrase{"next best %s"}
	PrintProvenByCBC      = "proven by CBC"
)

// The progress and the end of `allot solve`.
var (
	BatchProgress      = "Solving"
	BatchCounts        = Phrase{"%d workbooks: %d solved, %d partly solved, %d failed."}
	BatchCountsToCheck = Phrase{
		"%d workbooks: %d solved, %d partly solved, %d failed; %d reading to check.",
		"%d workbooks: %d solved, %d partly solved, %d failed; %d readings to check.",
	}
	BatchSummaryAt         = Phrase{"Summary: %s"}
	BatchSummaryUnwritable = Phrase{"cannot write the summary: %v"}
	BatchInterrupted       = "interrupted"
	BatchEmpty             = "found no workbook to solve"
	FolderUnlistable       = Phrase{"cannot list the folder: %v"}
)

// What a watcher says as it starts, and a window before it closes.
var (
	GreetFolder   = Phrase{"Save or drop workbooks in %s"}
	GreetResults  = Phrase{"Results go to %s"}
	GreetSchedule = Phrase{"They are solved on the schedule %q."}
	GreetStop     = "Leave this running. Ctrl+C stops it."
	PressEnter    = "Press Enter to close this window."
)

// Why a watched file has no answer yet.
const (
	WaitingToSettle = "It is being saved."
	WaitingForRun   = "It will be solved in the next scheduled run."
	WaitingForTurn  = "It is being solved, or is in the queue."
)

// What `allot status` prints.
var (
	WatchConfigBroken   = Phrase{"The configuration cannot be used: %v"}
	WatchNeverRan       = Phrase{"No watcher has run on %[2]s, or the folder is out of reach.", "No watcher has run on %[2]s, or the folders are out of reach."}
	WatchRunning        = Phrase{"%s: being watched"}
	WatchStopped        = Phrase{"%s: not being watched; last active %s"}
	WatchCannotWrite    = Phrase{"cannot write: %s"}
	WatchConfigRejected = Phrase{"configuration rejected, so the old settings hold: %s"}
	WatchCounts         = Phrase{"%d solved, %d partly solved, %d failed, %d waiting"}
	WatchIgnored        = Phrase{"%d ignored, as holding no problem or as older than the first watch"}
	WatchSolvedEarlier  = Phrase{"and %d solved earlier"}
	WatchCheckReading   = Phrase{"Check the reading. %s"}

	WatchFileFailed  = Phrase{"failed   %s: %s"}
	WatchFilePartial = Phrase{"partial  %s: %s"}
	WatchFileWaiting = Phrase{"waiting  %s: %s"}
	WatchFileSolved  = Phrase{"solved   %s: %s"}
)

// What `allot init` prints.
var (
	InitWrote      = Phrase{"Wrote %d file in %s.", "Wrote %d files in %s."}
	InitKept       = Phrase{"Left %d file that had the same name.", "Left %d files that had the same name."}
	InitUnwritable = Phrase{"cannot write %s: %v"}
	InitTry        = Phrase{"Try: allot solve %s"}
)

// What `allot clean` prints, and the answers that it takes for yes, in lower case.
var (
	CleanOrphan = Phrase{"%s (%s is gone, so it cannot be made again)"}
	CleanFound  = Phrase{"%d file to remove.", "%d files to remove."}
	CleanOthers = Phrase{
		"%d other file with such a name will stay, because someone has saved, renamed, copied or moved it, or it was made from another folder.",
		"%d other files with such names will stay, because someone has saved, renamed, copied or moved them, or they were made from another folder.",
	}
	CleanWatched     = "A watcher is running, and will make the results again unless it is stopped first."
	CleanAsk         = "Remove them? [y/N] "
	CleanYes         = []string{"y", "yes"}
	CleanDeclined    = "Nothing was removed. To remove them, give --yes."
	CleanLeftOpen    = Phrase{"Left %s, which another program has open."}
	CleanLeftChanged = Phrase{"Left %s, which was saved in the meantime."}
	CleanLeft        = Phrase{"Left %s: %v"}
	CleanRemoved     = Phrase{"Removed %d file.", "Removed %d files."}
	CleanFailed      = Phrase{"%d file could not be removed", "%d files could not be removed"}
)

// ChecksFailed ends `allot check` if it finds faults.
var ChecksFailed = Phrase{"%d check failed", "%d checks failed"}
