package catalogue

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
