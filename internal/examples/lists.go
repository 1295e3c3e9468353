package main

// listBooks are the problems that start from lists. Each is both a sample and a template.
func listBooks() []book {
	return []book{
		{"choices.xlsx", []sheet{choices(), clubs()}},
		{"places.xlsx", []sheet{shops(), depots()}},
		{"skills.xlsx", []sheet{volunteers(), tasks()}},
		single("last-weeks-plan.xlsx", lastWeeksPlan()),
	}
}

func choices() sheet {
	return sheet{
		name: "Choices", title: "The clubs that each pupil chose",
		notes:  []string{"A form's export does as well. Add a column for any further choice."},
		corner: "Pupil", columns: []string{"Class", "Choice 1", "Choice 2", "Choice 3"},
		rows: []line{
			row("Abi", "7A", "Drama", "Chess", "Judo"),
			row("Ben", "7A", "Drama", "Judo", "Choir"),
			row("Cara", "7A", "Judo", "Drama", "Chess"),
			row("Dev", "7B", "Drama", "Choir", "Chess"),
			row("Elin", "7B", "Judo", "Drama", "Choir"),
			row("Finn", "7B", "Drama", "Judo", "Chess"),
			row("Gita", "7C", "Chess", "Drama", "Judo"),
			row("Hugo", "7C", "Judo", "Chess", "Drama"),
			row("Ines", "7C", "Drama", "Judo", "Choir"),
			row("Jun", "7C", "Judo", "Choir", "Drama"),
		},
	}
}

func clubs() sheet {
	return sheet{
		name: "Clubs", title: "The size of each club",
		notes:  []string{"Spell each club as it is spelt among the choices."},
		corner: "Club", columns: []string{"At least", "At most"},
		rows: []line{row("Chess", 2, 4), row("Choir", 2, 6), row("Drama", 2, 3), row("Judo", 2, 3)},
	}
}

func shops() sheet {
	return sheet{
		name: "Shops", title: "The shops and what each orders",
		notes:    []string{"West and south are negative. Farthest is in kilometres, and may stay empty."},
		settings: []setting{{"Farthest", 150, nil}},
		corner:   "Shop", columns: []string{"Latitude", "Longitude", "Demand"},
		rows: []line{
			row("York", 53.959, -1.082, 25),
			row("Hull", 53.745, -0.337, 30),
			row("Sheffield", 53.381, -1.470, 45),
			row("Liverpool", 53.408, -2.992, 40),
			row("Preston", 53.763, -2.703, 15),
			row("Derby", 52.923, -1.475, 20),
			row("Lincoln", 53.231, -0.541, 15),
			row("Stoke", 53.003, -2.179, 20),
		},
	}
}

func depots() sheet {
	return sheet{
		name: "Depots", title: "The depots and what each holds",
		notes:  []string{"To say how many shops each depot takes instead, head the last column At most and delete the shops' Demand."},
		corner: "Depot", columns: []string{"Latitude", "Longitude", "Supply"},
		rows: []line{row("Leeds", 53.801, -1.549, 70), row("Warrington", 53.390, -2.597, 65), row("Nottingham", 52.954, -1.158, 90)},
	}
}

func volunteers() sheet {
	return sheet{
		name: "Volunteers", title: "What each volunteer can do",
		notes:  []string{"Put commas between skills."},
		corner: "Volunteer", columns: []string{"Skills"},
		rows: []line{
			row("Amir", "driving, lifting"),
			row("Bea", "first aid, cash handling, driving"),
			row("Colm", "cooking"),
			row("Dara", "cash handling, cooking"),
			row("Eve", "lifting"),
		},
	}
}

func tasks() sheet {
	return sheet{
		name: "Tasks", title: "What each task needs",
		notes:  []string{"Leave the needs empty for a task that anybody may do."},
		corner: "Task", columns: []string{"Needs"},
		rows: []line{
			row("Van", "driving, lifting"),
			row("First aid tent", "first aid"),
			row("Ticket desk", "cash handling"),
			row("Food stall", "cooking, cash handling"),
			row("Kitchen", "cooking"),
			row("Gate", unset),
		},
	}
}

func lastWeeksPlan() sheet {
	return sheet{
		name: "Rounds", title: "Minutes for each driver to reach each round",
		notes:    []string{"Under the table, list who does what now. Each pair that is given up counts as the cost of a change."},
		settings: []setting{objective("min"), {"Cost of a change", 5, nil}},
		corner:   "Driver", columns: numbered("Round", 5),
		rows: []line{
			row("Ada", 20, 18, 35, 40, 31),
			row("Bram", 22, 23, 30, 28, 36),
			row("Cleo", 33, 29, 41, 15, 27),
			row("Dov", 38, 30, 19, 34, 25),
			row("Esme", 27, 35, 32, 30, 24),
		},
		lists: []list{{"Current plan", []line{
			row("Ada", "Round 1"), row("Bram", "Round 2"), row("Cleo", "Round 3"), row("Dov", "Round 4"), row("Esme", "Round 5"),
		}, 0}},
	}
}
