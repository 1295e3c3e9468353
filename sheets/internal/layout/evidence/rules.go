package evidence

import "allot/internal/catalogue"

// A problem's lead is its score less that of the best rival for its cells.
const (
	// Threshold is the least lead at which a table is solved.
	Threshold = 1
	// Margin is the least lead at which it is solved without asking. A plain grid
	// scores one more, so one slight sign against it changes nothing, a clear one
	// makes allot ask, and a strong one or two clear ones make it no problem.
	Margin = 3
)

// What a table is by its shape alone.
var (
	Grid     = Rule{"grid", 4, catalogue.SeesPlainGrid}
	PairList = Rule{"pair-list", 4, catalogue.SeesTwoNamesAndANumber}
	TwoKeys  = Rule{"two-keys", -8, catalogue.SeesRowsNamedByPairs}
	Square   = Rule{"square", 1, catalogue.SeesSquareShape}
	AllPairs = Rule{"all-pairs", 1, catalogue.SeesEveryPairOnce}
	NoPairs  = Rule{"no-pairs", -20, catalogue.SeesOnlyTicksAndBlanks}
)

// What a problem's words say.
var (
	NamesProblem    = Rule{"names-problem", 5, catalogue.SeesTitleNamesProblem}
	NamesAllocation = Rule{"names-allocation", 2, catalogue.SeesTitleSpeaksOfAssigning}
	MeasureTitle    = Rule{"measure-title", 2, catalogue.SeesTitleIsAMeasure}
	MeasureWord     = Rule{"measure-word", 1, catalogue.SeesTitleMentionsMeasure}
	Direction       = Rule{"direction", 3, catalogue.SeesTitleSaysWhichIsBetter}
	EachToEach      = Rule{"each-to-each", 4, catalogue.SeesTitleSaysEachToEach}
	TwoParties      = Rule{"two-parties", 3, catalogue.SeesBothSidesArePeopleOrPlaces}
	CountedNames    = Rule{"counted-names", 2, catalogue.SeesBothSidesAreSeries}
	DummyLine       = Rule{"dummy-line", 3, catalogue.SeesDummyLine}
)

// What a problem's numbers say.
var (
	Rankings       = Rule{"rankings", 3, catalogue.SeesLinesRankOtherSide}
	ForbiddenMarks = Rule{"forbidden-marks", 1, catalogue.SeesCellsMarkedForbidden}
	BothAmounts    = Rule{"both-amounts", 10, catalogue.SeesSuppliesAndDemandsHeaded}
	BalancedEdges  = Rule{"balanced-edges", 6, catalogue.SeesRowAndColumnBalance}
	LikelyEdges    = Rule{"likely-edges", 1, catalogue.SeesUnconfirmedAmounts}
	OneAmount      = Rule{"one-amount", 2, catalogue.SeesAmountsOnOneSide}
	PairLimits     = Rule{"pair-limits", 6, catalogue.SeesLimitsOnPairs}
	PassesThrough  = Rule{"passes-through", 16, catalogue.SeesPlaceReceivesAndSends}
	SolvedByHand   = Rule{"solved-by-hand", 4, catalogue.SeesPlanOrStepBeside}
)

// What the headings of yes-or-no rules say.
var (
	SizesToFit   = Rule{"sizes-to-fit", 10, catalogue.SeesSizesAndCapacities}
	OpeningCosts = Rule{"opening-costs", 6, catalogue.SeesOpeningCosts}
	FlatCharges  = Rule{"flat-charges", 2, catalogue.SeesQuantitiesAndCharges}
	StartAndEnd  = Rule{"start-and-end", 3, catalogue.SeesTimesBesideCosts}
	HoldsRules   = Rule{"holds-rules", 40, catalogue.SeesRuleForAnotherTable}
)

// What the planner or the formulas say outright. Each outweighs all that can be
// inferred, and the planner outweighs the formulas.
var (
	Settings      = Rule{"settings", 8, catalogue.SeesSettingForAllot}
	ObjectiveCell = Rule{"objective-formula", 25, catalogue.SeesFormulaMultipliesByPlan}
	SignedModel   = Rule{"signed-model", 40, catalogue.SeesEquationsOfAllocation}
	StoredModel   = Rule{"stored-model", 60, catalogue.SeesSolverAllocatesOverIt}
	SolveYes      = Rule{"solve-yes", 100, catalogue.SeesLineSaysSolve}
	StatedCosts   = Rule{"stated-costs", 200, catalogue.SeesLineSaysTheseAreCosts}
	NamedCost     = Rule{"named-cost", 6, catalogue.SeesDefinedNameCost}
	Coefficients  = Rule{"coefficients", 20, catalogue.SeesWeighedAsProductMix}
	InOtherModel  = Rule{"in-other-model", 70, catalogue.SeesReadByOtherModel}
	BesideModel   = Rule{"beside-model", 6, catalogue.SeesModelAboutSomethingElse}
	PartOfProblem = Rule{"part-of-problem", 40, catalogue.SeesFollowsFromAnotherTable}
)

// What speaks for a problem that starts from lists. Those that are known by their
// headings outweigh all that speaks against reading the same cells as costs.
var (
	RankedChoices    = Rule{"ranked-choices", 40, catalogue.SeesPeopleRankOptions}
	TwoListsOfPlaces = Rule{"two-lists-of-places", 40, catalogue.SeesTwoListsWithCoordinates}
	SkillsAndNeeds   = Rule{"skills-and-needs", 40, catalogue.SeesSkillsThatOthersNeed}
	YesOrNoGrid      = Rule{"yes-or-no", 2, catalogue.SeesGridOfYesAndNo}
	AbleTitle        = Rule{"able-title", 5, catalogue.SeesTitleSpeaksOfSkills}
	TitledMarks      = Rule{"titled-marks", 4, catalogue.SeesMarksUnderTitleOfSkills}
	Checklist        = Rule{"checklist", 2, catalogue.SeesHeadedAsChecklist}
	OtherFields      = Rule{"other-fields", 2, catalogue.SeesColumnsBesideYesAndNo}
)

// What speaks for figures over time.
var (
	Periods      = Rule{"periods", 5, catalogue.SeesSideOfMonthsOrYears}
	DatesDown    = Rule{"dates-down", 4, catalogue.SeesDatesDownTheSide}
	Days         = Rule{"days", 1, catalogue.SeesSideOfDays}
	WorkingHours = Rule{"working-hours", 5, catalogue.SeesHoursOfWorkingDay}
)

// What speaks for a list of records.
var (
	Property       = Rule{"property", 2, catalogue.SeesOneLineIsProperty}
	Properties     = Rule{"properties", 5, catalogue.SeesManyLinesAreProperties}
	Coordinates    = Rule{"coordinates", 8, catalogue.SeesColumnsAreCoordinates}
	ScalesDiffer   = Rule{"scales-differ", 2, catalogue.SeesLineSeveralTimesAnother}
	ScalesFarApart = Rule{"scales-far-apart", 4, catalogue.SeesLineManyTimesAnother}
	FormatsDiffer  = Rule{"formats-differ", 4, catalogue.SeesMixedFormats}
	DecimalsDiffer = Rule{"decimals-differ", 1, catalogue.SeesWholeAndFractionalLines}
	RepeatedLabel  = Rule{"repeated-label", 1, catalogue.SeesOneLabelTwice}
	RepeatedLabels = Rule{"repeated-labels", 3, catalogue.SeesManyLabelsRepeated}
	LongLabels     = Rule{"long-labels", 2, catalogue.SeesLabelsAreDescriptions}
	SomeWords      = Rule{"some-words", 1, catalogue.SeesSomeWordsAmongNumbers}
	LinesOfWords   = Rule{"lines-of-words", 4, catalogue.SeesLinesOfWords}
	HeadingsOnly   = Rule{"headings-only", 2, catalogue.SeesNamesOnOneSideOnly}
	Oblong         = Rule{"oblong", 1, catalogue.SeesSideHalfAsLongAgain}
	Lopsided       = Rule{"lopsided", 2, catalogue.SeesSideOverTwiceAsLong}
	Long           = Rule{"long", 3, catalogue.SeesLongThinShape}
	LoneLine       = Rule{"lone-line", 2, catalogue.SeesSingleLineAloneOnSheet}
	SingleLine     = Rule{"single-line", 8, catalogue.SeesSingleLine}
	PairTwice      = Rule{"pair-twice", 3, catalogue.SeesOnePairTwice}
	PairsRepeat    = Rule{"pairs-repeat", 9, catalogue.SeesManyPairsRepeated}
	UnheadedPairs  = Rule{"unheaded-pairs", 5, catalogue.SeesNamesNotHeadedAsParties}
	NoMeasure      = Rule{"no-measure", 3, catalogue.SeesNumbersNotHeadedAsMeasure}
	NoChoice       = Rule{"no-choice", 6, catalogue.SeesLittleToChoose}
	MoreColumns    = Rule{"more-columns", 2, catalogue.SeesMoreColumnsBesidePairs}
)

// What speaks for a statement or a summary.
var (
	ReportTitle  = Rule{"report-title", 7, catalogue.SeesTitleNamesRecord}
	FiguresTitle = Rule{"figures-title", 4, catalogue.SeesTitleNamesFigures}
	OtherTitle   = Rule{"other-title", 1, catalogue.SeesShortUnrelatedTitle}
	OtherSubject = Rule{"other-subject", 2, catalogue.SeesFullUnrelatedTitle}
	DatedTitle   = Rule{"dated-title", 2, catalogue.SeesTitleNamesMonthOrYear}
	OblongOther  = Rule{"oblong-other", 2, catalogue.SeesOblongWithUnrelatedTitle}
	Published    = Rule{"published", 4, catalogue.SeesNumberedOrSourced}
	Totals       = Rule{"totals", 4, catalogue.SeesLinesAddedUp}
	MoreTotals   = Rule{"more-totals", 2, catalogue.SeesSeveralLinesOfTotals}
	OwnFormulas  = Rule{"own-formulas", 5, catalogue.SeesCellsWorkedFromEachOther}
	Formulas     = Rule{"formulas", 2, catalogue.SeesManyFormulas}
	Shares       = Rule{"shares", 5, catalogue.SeesLinesAddUpToWhole}
	Ledger       = Rule{"ledger", 3, catalogue.SeesThousandsToTheCent}
	Negatives    = Rule{"negatives", 1, catalogue.SeesMixedSigns}
	MostlyEmpty  = Rule{"mostly-empty", 1, catalogue.SeesManyBlanksOrZeros}
	EmptyLines   = Rule{"empty-lines", 3, catalogue.SeesLabelsWithoutNumbers}
	TwoPieces    = Rule{"two-pieces", 1, catalogue.SeesOneGap}
	Stitched     = Rule{"stitched", 4, catalogue.SeesSeveralUnevenPieces}
	AmongOthers  = Rule{"among-others", 1, catalogue.SeesAnotherTableOfTotals}
	AmongMany    = Rule{"among-many", 3, catalogue.SeesSeveralTablesOfTotals}
	Unlabelled   = Rule{"unlabelled", 5, catalogue.SeesNoLabelsWhereOthersHave}
	AmongText    = Rule{"among-text", 4, catalogue.SeesNoLabelsAmongText}
	Ragged       = Rule{"ragged", 2, catalogue.SeesNoLabelsAndManyGaps}
)

// What speaks for other kinds of table.
var (
	Bands         = Rule{"bands", 4, catalogue.SeesSideOfOrderedRanges}
	Monotone      = Rule{"monotone", 4, catalogue.SeesNumbersOnlyRiseOrFall}
	SameSides     = Rule{"same-sides", 3, catalogue.SeesSameNamesOnBothSides}
	Symmetric     = Rule{"symmetric", 9, catalogue.SeesSameBothWays}
	Diagonal      = Rule{"diagonal", 4, catalogue.SeesGreatestOnDiagonal}
	ChoiceHeads   = Rule{"choice-headings", 12, catalogue.SeesColumnsAreChoices}
	AmountsTitle  = Rule{"amounts-title", 6, catalogue.SeesTitledAsAmounts}
	PlanTitle     = Rule{"plan-title", 2, catalogue.SeesTitledAsPlan}
	StepTitle     = Rule{"step-title", 5, catalogue.SeesTitledAsStep}
	LikePlan      = Rule{"like-plan", 6, catalogue.SeesNearlyAllZeros}
	MeetsAmounts  = Rule{"meets-amounts", 16, catalogue.SeesAddsUpToOwnAmounts}
	NothingToMove = Rule{"nothing-to-move", 15, catalogue.SeesRoutesWithoutAmounts}
	ModelData     = Rule{"model-data", 10, catalogue.SeesPricesCrossLimits}
)
