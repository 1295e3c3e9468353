// Package layout finds the problems in a workbook's cells, as planners really lay
// them out, and says what it read and why.
//
// The checker proves the mathematics, but nothing can prove a reading. So the
// reader weighs each one and shows its reasons:
//
//		cells ──▶ regions ──▶ candidates ──▶ verdicts ──▶ problems
//
//	 1. Package survey finds the settings and lists of rules on each sheet. Package region
//	    outlines the tables among the other cells, and package table gives each line a role.
//	 2. Each recogniser under form proposes candidates of its own form, problems or
//	    not, with evidence. Every weight is in package evidence.
//	 3. Package verdict compares the candidates whose claims overlap.
//	 4. Package scope says what belongs to each problem. Packages objective, amounts,
//	    cells, rules and yesno read it, and package audit asks what was left out.
//
// Each stage returns new values and changes none of the earlier ones. A wrong answer
// given as right is the worst outcome, so a rule that guesses raises a doubt, and
// one doubt is enough to make the reading [Check].
package layout
