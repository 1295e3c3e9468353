package catalogue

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
