package catalogue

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
