package main

// The notes that several templates share.
const (
	typeOver  = "Type your own over the examples. Insert or delete rows as you need."
	overwrite = "Type your own names and numbers over the examples. Insert or delete rows and columns as you need."
	notPair   = "Put x where a pair is not allowed."
	notRoute  = "Put x where a route is closed. The quantities beside and under the table need not add up to the same."
	saveIt    = "Save the file in the folder that allot watches. The answer appears beside it, with .solved in its name."
)

func templateBooks() []book {
	return []book{
		single("assignment-cost.xlsx", costTemplate()),
		single("assignment-return.xlsx", returnTemplate()),
		single("transport-three-destinations.xlsx", threeDestinationsTemplate()),
		single("transport.xlsx", transportTemplate()),
		single("workloads.xlsx", workloadsTemplate()),
		single("fixed-and-forbidden-pairs.xlsx", pairsTemplate()),
		single("route-limits.xlsx", routeLimitsTemplate()),
		networkTemplate(),
		productMixTemplate(),
		single("ranked-preferences.xlsx", preferencesTemplate()),
		single("list-of-pairs.xlsx", listOfPairsTemplate()),
		single("serve-most.xlsx", serveMostTemplate()),
		single("even-loads.xlsx", evenLoadsTemplate()),
		single("can-do.xlsx", canDoTemplate()),
		floorPlanTemplate(),
	}
}

func costTemplate() sheet {
	return sheet{
		name:     "Costs",
		title:    "Cost of giving each job to each person",
		notes:    []string{overwrite, notPair + " The table need not be square.", saveIt},
		settings: []setting{objective("min"), assignmentMethod(unset), yesNo("Steps", unset)},
		columns:  numbered("Job", 4),
		rows: numberedRows("Person", [][]any{
			{14, 5, 8, 7},
			{2, 12, 6, 5},
			{7, 8, 3, x},
			{2, 4, 6, 10},
		}),
	}
}

func returnTemplate() sheet {
	s := costTemplate()
	s.name, s.title = "Returns", "Return from running each job on each machine"
	s.settings[0] = objective("max")
	s.rows = numberedRows("Machine", [][]any{
		{62, 78, 50, 95},
		{71, 84, 61, 73},
		{87, x, 99, 71},
		{48, 64, 87, 77},
	})
	return s
}

func threeDestinationsTemplate() sheet {
	return sheet{
		name:     "Shipping",
		title:    "Cost of sending one unit from each origin to each of three destinations",
		notes:    []string{typeOver, notRoute, saveIt},
		settings: []setting{objective("min"), transportMethod(unset), yesNo("Steps", unset)},
		columns:  numbered("Destination", 3),
		rows: numberedRows("Origin", [][]any{
			{4, 6, 9},
			{5, 3, 8},
			{7, x, 4},
			{6, 5, 7},
			{9, 4, 6},
		}),
		right: []line{row("Supply", 30, 25, 40, 20, 35)},
		below: []line{row("Demand", 45, 50, 55)},
	}
}

func transportTemplate() sheet {
	return sheet{
		name:     "Shipping",
		title:    "Cost of sending one unit from each origin to each destination",
		notes:    []string{overwrite, notRoute, saveIt},
		settings: []setting{objective("min"), transportMethod(unset)},
		columns:  numbered("Destination", 5),
		rows: numberedRows("Origin", [][]any{
			{8, 6, 10, 9, 12},
			{9, 12, 13, 7, 6},
			{14, 9, 16, 5, x},
			{7, 11, 8, 12, 10},
		}),
		right: []line{row("Supply", 35, 50, 40, 30)},
		below: []line{row("Demand", 45, 20, 30, 30, 20)},
	}
}

func workloadsTemplate() sheet {
	s := costTemplate()
	s.notes = []string{
		overwrite,
		"Beside the table, say how many jobs each person takes. Under it, say how many people each job takes.",
		notPair + " No pair is used twice.",
		saveIt,
	}
	s.settings = []setting{objective("min"), generalMethod()}
	s.right = []line{row("At least", 1, 0, 1, 1), row("At most", 2, 2, 1, 3)}
	s.below = []line{row("At most", 1, 2, 1, 2)}
	return s
}

func pairsTemplate() sheet {
	s := costTemplate()
	s.notes = []string{
		overwrite,
		"Under the table, list the pairs that are already settled and those that are ruled out, spelt as in the table.",
		saveIt,
	}
	s.settings = []setting{objective("min"), generalMethod()}
	s.lists = []list{
		{"Fixed pairs", []line{row("Person 1", "Job 3")}, 2},
		{"Forbidden pairs", []line{row("Person 4", "Job 2")}, 2},
	}
	return s
}

func routeLimitsTemplate() sheet {
	s := transportTemplate()
	s.notes = []string{
		overwrite,
		notRoute,
		"Under the table, list each limited route: where from, where to, and the most that it can carry.",
		saveIt,
	}
	s.settings = []setting{objective("min"), generalMethod()}
	s.lists = []list{{"Route limits", []line{
		row("Origin 3", "Destination 4", 20),
		row("Origin 4", "Destination 3", 15),
	}, 3}}
	return s
}

func preferencesTemplate() sheet {
	return sheet{
		name:  "Preferences",
		title: "Rank that each person gives each option (1 is the first choice)",
		notes: []string{
			overwrite,
			"Put x where someone cannot take an option. A fair plan first looks after whoever comes off worst.",
			"Equally good plans are settled by lot. Change the seed, any whole number above 0, for another draw.",
			saveIt,
		},
		settings: []setting{objective("min"), assignmentMethod(unset), yesNo("Fair", "yes"), {label: "Seed", value: 7}},
		columns:  numbered("Option", 5),
		rows: numberedRows("Person", [][]any{
			{1, 2, 3, 4, 5},
			{1, 3, 2, 5, 4},
			{2, 1, 4, 3, x},
			{3, 1, 2, 5, 4},
			{4, 5, 1, 2, 3},
		}),
	}
}

func listOfPairsTemplate() sheet {
	return sheet{
		name:     "Pairs",
		title:    "Cost of each pair that is allowed",
		notes:    []string{typeOver, "Give each pair a line of its own.", saveIt},
		settings: []setting{objective("min")},
		corner:   "Person",
		columns:  []string{"Job", "Cost"},
		rows: []line{
			row("Person 1", "Job 1", 14),
			row("Person 1", "Job 2", 5),
			row("Person 2", "Job 1", 2),
			row("Person 2", "Job 3", 6),
			row("Person 3", "Job 1", 7),
			row("Person 3", "Job 2", 8),
			row("Person 3", "Job 3", 3),
		},
	}
}

// serveMostTemplate has three people who can do only two jobs.
func serveMostTemplate() sheet {
	s := costTemplate()
	s.notes = []string{overwrite, notPair + " If not all can be served, the plan serves as many as it can, at the lowest cost.", saveIt}
	s.settings = []setting{objective("min"), {label: "Serve", value: "most"}}
	s.rows = numberedRows("Person", [][]any{
		{14, 5, x, x},
		{2, 12, x, x},
		{7, 8, x, x},
		{2, 4, 6, 10},
	})
	return s
}

// evenLoadsTemplate has many plans of the lowest total, most of them uneven.
func evenLoadsTemplate() sheet {
	s := costTemplate()
	s.notes = []string{overwrite, "Of the plans with the lowest total, you get the one that shares out the jobs most evenly.", saveIt}
	s.settings = []setting{objective("min"), yesNo("Even", "yes")}
	s.columns = numbered("Job", 6)
	s.rows = numberedRows("Person", [][]any{
		{10, 10, 20, 15, 10, 15},
		{10, 20, 20, 15, 10, x},
		{20, 10, 20, 25, 10, 15},
	})
	s.right = []line{row("At most", 4, 4, 4)}
	return s
}

func canDoTemplate() sheet {
	const yes, no = "yes", "no"
	return sheet{
		name:    "Can do",
		title:   "Can do",
		notes:   []string{overwrite, "Put yes where a person can do a job. The plan covers as many jobs as it can.", saveIt},
		columns: numbered("Job", 4),
		rows: numberedRows("Person", [][]any{
			{yes, yes, no, no},
			{yes, no, no, no},
			{no, yes, yes, yes},
			{no, no, yes, no},
		}),
	}
}

func floorPlanTemplate() book {
	notes := []string{typeOver, "Measure X and Y in one unit, from one corner. A pair costs the straight line between its two places.", saveIt}
	return book{"floor-plan.xlsx", []sheet{{
		name: "Machines", title: "Where each machine stands", notes: notes,
		corner: "Machine", columns: []string{"X", "Y"},
		rows: numberedRows("Machine", [][]any{{4, 6}, {12, 3}, {19, 14}, {27, 8}, {33, 18}}),
	}, {
		name: "Stations", title: "Where each station stands, and how many machines it can take", notes: notes,
		corner: "Station", columns: []string{"X", "Y", "At most"},
		rows: numberedRows("Station", [][]any{{8, 12, 2}, {22, 2, 2}, {30, 22, 2}}),
	}}}
}
