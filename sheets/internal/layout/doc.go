// Package layout finds the problems in a workbook's cells, as planners really
// lay them out, and says what it read and why.
//
// [Find] works in four passes, each over the whole workbook:
//
//  1. Survey (find.go). Settings and lists of pairs are taken off each sheet.
//     Package table outlines what is left and gives every line a role.
//  2. Sift (sift.go). Each table that may hold costs becomes a draft: first
//     those that a setting or a Solver model pins (pins.go), then those that a
//     layout recognises. Plans, working and copies are absorbed by the draft
//     that they belong to (twins.go, facts.go). The tables that remain offer
//     their lines as strips, in which supplies and demands may be found (strips.go).
//  3. Read (draft.go). Each draft takes the steps that fill in its Problem, and
//     stops at its first fault.
//  4. Account (leftovers.go, nearby.go, remarks.go). Whatever was not used and
//     may belong to a problem is named in a warning.
//
// A wrong answer given as right is the worst outcome, so every rule has three
// ways out: it is sure and says nothing; it guesses and warns; or it finds two
// readings and reports a fault with the line that settles them.
package layout
