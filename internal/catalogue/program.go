package catalogue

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

	PrintReadAs  = Phrase{"Read as: %s"}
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
