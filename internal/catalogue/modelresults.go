package catalogue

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
