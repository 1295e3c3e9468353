package catalogue

// Any yes-or-no rule.
var (
	FormRules = Phrase{"rules for another table"}
	WantsFair = Phrase{"Type yes, no or load."}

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
	OpenSideGuessed   = doubt("open-side", "{cell} was read as limiting how many rows are used. To say which side it limits, give that side an Opening cost, if only of 0.", "{cell} was read as limiting how many columns are used. To say which side it limits, give that side an Opening cost, if only of 0.")
	OpenAnyPlace      = doubt("open-side", "{cell} was read as limiting all the places that send anything, since none has an opening cost. To limit only some, list an Opening cost for each of those.")
	OpenColumnUnread  = doubt("rule-not-applied", "%s was not used, so any line may be opened or left shut. To have one used, give it an At least; to keep one shut, put x in its costs. If it does not matter, add the line %s.")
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
	TimesGuessed   = doubt("read-as-times", "%s was read as times, and lines that overlap never share a partner. If that is right, head them Start and End. If not, add the line %s.")
	EndsIncluded   = doubt("read-as-times", "{cell} ends when it starts, so every end was read as the last day or period that is taken. If that is right, type in each end the first one that is free again.")
	TimesComeRound = doubt("read-as-times", "{cell} has %s run past midnight into the time of %s, so the two were read as overlapping, as they do on a rota that repeats. If they are on different dates, give the dates. If they do overlap, have that left alone with the line %s.")
	NextDayUnknown = doubt("read-as-times", "{cell} runs past midnight, but allot cannot tell which day follows %s, so it was not compared with the next day's times. Type the days as dates, or as days of the week.")
	DaysUnread     = doubt("rule-not-applied", "%s was not used to tell which times overlap. If it puts lines on different days, give each its date in one column headed Date. If not, add the line %s.")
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
	LimitsInAll       = doubt("read-as-group-limits", "The limits in %s were read as holding for each group in all. If that is right, title the list Group limits. If they hold for each partner, title it Mix limits.")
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
