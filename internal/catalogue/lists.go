package catalogue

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
