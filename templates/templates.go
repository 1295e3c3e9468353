// Package templates holds the workbooks that a planner fills in. They are
// written by internal/examples.
package templates

import "embed"

// Files has the templates. They are named one by one, so that a result saved
// beside them never ends up in the binary.
//
//go:embed assignment-cost.xlsx assignment-return.xlsx transport.xlsx transport-three-destinations.xlsx
//go:embed needs-cbc/product-mix.xlsx
//go:embed workloads.xlsx fixed-and-forbidden-pairs.xlsx route-limits.xlsx ranked-preferences.xlsx
//go:embed choices.xlsx places.xlsx skills.xlsx last-weeks-plan.xlsx network.xlsx
//go:embed sizes.xlsx sizes-by-pair.xlsx one-depot-each.xlsx opening-costs.xlsx together-and-apart.xlsx times.xlsx groups.xlsx fair-loads.xlsx
//go:embed list-of-pairs.xlsx serve-most.xlsx even-loads.xlsx can-do.xlsx floor-plan.xlsx
var Files embed.FS
