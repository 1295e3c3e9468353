package main

import "time"

// yesOrNoBooks have one yes-or-no rule each. Each is both a sample and a template.
func yesOrNoBooks() []book {
	return []book{
		single("sizes.xlsx", sizes()),
		{"sizes-by-pair.xlsx", sizesByPair()},
		single("one-depot-each.xlsx", oneDepotEach()),
		single("opening-costs.xlsx", openingCosts()),
		single("together-and-apart.xlsx", togetherAndApart()),
		single("times.xlsx", times()),
		single("groups.xlsx", groups()),
		single("fair-loads.xlsx", fairLoads()),
	}
}

func sizes() sheet {
	return sheet{
		name: "Jobs", title: "Cost of giving each job to each person",
		notes:  []string{"Size and Capacity are in one unit, such as hours. A job is never split."},
		corner: "Job", columns: []string{"Asha", "Boris", "Carmen"},
		rows: []line{
			row("Annual accounts", 420, 510, 480),
			row("Audit", 600, 690, 750),
			row("Bookkeeping", 180, 150, 210),
			row("Grant report", 240, 330, 270),
			row("Payroll", 150, 210, 160),
			row("Stock count", 260, 240, x),
			row("Tax return", 300, 420, 390),
		},
		right: []line{row("Size", 14, 20, 6, 8, 5, 9, 12)},
		below: []line{row("Capacity", 32, 28, 20)},
	}
}

func sizesByPair() []sheet {
	costs := sheet{
		name: "Costs", title: "Cost of running each part on each machine",
		notes:  []string{"Capacity is in the unit of the sheet Size, such as hours."},
		corner: "Part", columns: []string{"Lathe", "Mill", "Router"},
		rows: []line{
			row("Axles", 40, 55, 70),
			row("Brackets", 35, 30, 45),
			row("Collars", 20, 35, 30),
			row("Flanges", 50, 60, 65),
			row("Housings", 85, 60, 75),
			row("Spacers", 15, 25, 20),
		},
		below: []line{row("Capacity", 10, 12, 12)},
	}
	hours := sheet{
		name: "Size", title: "Size",
		notes:  []string{"How much of each machine's capacity each part would take. Keep the names as on the sheet Costs."},
		corner: costs.corner, columns: costs.columns,
		rows: []line{
			row("Axles", 5, 7, 9),
			row("Brackets", 4, 3, 5),
			row("Collars", 3, 5, 4),
			row("Flanges", 6, 6, 7),
			row("Housings", 10, 8, 9),
			row("Spacers", 2, 3, 2),
		},
	}
	return []sheet{costs, hours}
}

func oneDepotEach() sheet {
	return sheet{
		name: "Deliveries", title: "Cost of sending one pallet from each depot to each shop",
		notes:    []string{"With Split set to no, each shop gets all that it orders from one depot."},
		settings: []setting{yesNo("Split", "no")},
		corner:   "Depot", columns: []string{"Bath", "Exeter", "Oxford", "Reading", "Swansea"},
		rows: []line{
			row("Bristol", 3, 8, 9, 10, 9),
			row("Newport", 6, 11, 12, 13, 5),
			row("Swindon", 5, 13, 4, 5, 14),
		},
		right: []line{row("Supply", 60, 55, 70)},
		below: []line{row("Demand", 35, 30, 45, 35, 20)},
	}
}

func openingCosts() sheet {
	return sheet{
		name: "Sites", title: "Cost of serving each town from each site",
		notes:    []string{"An opening cost is paid once if the site serves any town. Open at most may stay empty."},
		settings: []setting{{"Open at most", 2, nil}},
		corner:   "Town", columns: []string{"Carlisle", "Durham", "Leeds", "Preston"},
		rows: []line{
			row("Blackpool", 95, 130, 85, 20),
			row("Bradford", 120, 80, 10, 55),
			row("Hexham", 40, 35, 105, 110),
			row("Kendal", 50, 85, 75, 45),
			row("Penrith", 20, 70, 100, 70),
			row("Sunderland", 75, 15, 95, 125),
			row("York", 120, 70, 25, 80),
		},
		below: []line{row("Opening cost", 70, 90, 110, 60)},
	}
}

func campers() sheet {
	return sheet{
		name: "Cabins", title: "The score that each child gave each cabin (5 = best)",
		settings: []setting{objective("max")},
		corner:   "Child", columns: []string{"Lakeside", "Meadow", "Treetops"},
		rows: []line{
			row("Abi", 5, 2, 3),
			row("Ben", 5, 3, 1),
			row("Cara", 4, 1, 5),
			row("Dev", 2, 5, 3),
			row("Elin", 5, 4, 2),
			row("Finn", 1, 3, 5),
			row("Gita", 3, 5, 1),
			row("Hugo", 2, 4, 5),
			row("Ines", 1, 5, 4),
		},
		below: []line{row("At most", 3, 3, 3)},
	}
}

func togetherAndApart() sheet {
	s := campers()
	s.notes = []string{"Under the table, put two names on each line. Either list may stay empty."}
	s.lists = []list{
		{"Keep together", []line{row("Abi", "Cara"), row("Dev", "Gita")}, 0},
		{"Keep apart", []line{row("Ben", "Elin")}, 0},
	}
	return s
}

func groups() sheet {
	s := campers()
	s.notes = []string{"Mix limits hold in each cabin. For limits on the whole plan, head the list Group limits instead."}
	s.right = []line{row("Group", "Senior", "Senior", "Junior", "Junior", "Senior", "Junior", "Junior", "Junior", "Junior")}
	s.lists = []list{{"Mix limits", []line{row("Group", "At least", "At most"), row("Senior", 1, 2), row("Junior", 1, 2)}, 0}}
	return s
}

func times() sheet {
	at := func(hours ...float64) (cells []any) {
		for _, h := range hours {
			cells = append(cells, time.Duration(h*float64(time.Hour)))
		}
		return cells
	}
	return sheet{
		name: "Tours", title: "Cost of each guide for each tour",
		notes:  []string{"Start and End may be times, dates or plain numbers. Nobody gets two tours that overlap."},
		corner: "Tour", columns: []string{"Ada", "Bram", "Cleo"},
		rows: []line{
			row("Old town", 40, 55, 50),
			row("Harbour", 45, 60, 70),
			row("Castle", 50, 45, 65),
			row("Markets", 35, 50, 40),
			row("Gardens", 60, 40, 55),
			row("Ghost walk", 55, 50, x),
		},
		right: []line{row("Start", at(9, 10, 11, 12.5, 13, 19)...), row("End", at(11, 12.5, 13.5, 14, 15, 21)...)},
		below: []line{row("At most", 3, 3, 2)},
	}
}

func fairLoads() sheet {
	return sheet{
		name: "Repairs", title: "Hours for each fitter to do each repair",
		notes:    []string{"Every repair is placed, so that the fitter with the most hours has as few as can be."},
		settings: []setting{{"Fair", "load", []string{"load", "yes", "no"}}},
		corner:   "Repair", columns: []string{"Imran", "Jo", "Kasia"},
		rows: []line{
			row("Boiler", 4, 6, 7),
			row("Drain", 2, 3, 3),
			row("Fence", 5, 7, 6),
			row("Gutter", 2, 4, 3),
			row("Lock", 1, 2, 2),
			row("Roof", 6, 8, 9),
			row("Window", 3, 3, 5),
		},
	}
}
