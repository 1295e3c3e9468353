package main

// networkTemplate is a list of routes, with the places on a sheet of their own.
func networkTemplate() book {
	return book{"network.xlsx", []sheet{{
		name:  "Routes",
		title: "Cost of sending one unit along each route",
		notes: []string{
			"Type your own names and numbers over the examples, with a line for each direction. Insert or delete rows as you need.",
			"Capacity and At least may stay empty. The places are on the next sheet.", saveIt,
		},
		settings: []setting{objective("min"), generalMethod()},
		corner:   "From",
		columns:  []string{"To", "Cost", "Capacity", "At least"},
		rows: []line{
			row("Factory 1", "Depot 1", 2, 50, unset),
			row("Factory 1", "Depot 2", 5, unset, unset),
			row("Factory 2", "Depot 1", 4, unset, unset),
			row("Factory 2", "Depot 2", 1, unset, unset),
			row("Depot 1", "Shop 1", 3, unset, unset),
			row("Depot 1", "Shop 2", 6, unset, 5),
			row("Depot 2", "Shop 1", 7, unset, unset),
			row("Depot 2", "Shop 2", 2, unset, unset),
		},
	}, {
		name:    "Places",
		title:   "What each place has, needs and can pass on",
		notes:   []string{"A place with no supply or demand passes on what it gets."},
		corner:  "Place",
		columns: []string{"Supply", "Demand", "Capacity"},
		rows: []line{
			row("Factory 1", 70, unset, unset),
			row("Factory 2", 40, unset, unset),
			row("Depot 1", unset, unset, 80),
			row("Depot 2", unset, unset, 45),
			row("Shop 1", unset, 45, unset),
			row("Shop 2", unset, 50, unset),
		},
	}}}
}

// throughHubs is a chain of two tables. One hub fills up.
func throughHubs() book {
	hubs := []string{"Daventry", "Warrington", "Swindon"}
	return book{"plants-through-hubs.xlsx", []sheet{{
		name:    "Inbound",
		title:   "Cost of a pallet from each plant to each hub",
		corner:  "Plant",
		columns: hubs,
		format:  pence,
		rows: []line{
			row("Teesside", 21.5, 16.8, 29.4),
			row("Newport", 15.2, 19.6, 8.9),
		},
		right: []line{row("Supply", 520, 430)},
		below: []line{row("Capacity", 400, 380, 260)},
	}, {
		name:    "Outbound",
		title:   "Cost of a pallet from each hub to each store",
		corner:  "Hub",
		columns: []string{"Brighton", "Carlisle", "Exeter", "Norwich", "Sheffield"},
		format:  pence,
		rows: []line{
			row(hubs[0], 14.1, 24.7, 20.3, 12.6, 9.8),
			row(hubs[1], 27.5, 12.2, 25.9, 23.4, 8.1),
			row(hubs[2], 11.7, x, 10.4, 19.9, 17.3),
		},
		below: []line{row("Demand", 190, 120, 170, 160, 240)},
	}}}
}
