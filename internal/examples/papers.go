package main

// paperBooks hold the examples of the five papers, one workbook for each method.
func paperBooks() []book {
	return []book{
		{"method-bradford.xlsx", mackExamples("bradford")},
		{"method-bradford-lowering.xlsx", mackExamples("bradford-lowering")},
		{"method-easterfield.xlsx", easterfieldExamples()},
		{"method-hungarian.xlsx", sekiguchiExamples("hungarian")},
		{"method-imbedding.xlsx", sekiguchiExamples("imbedding")},
		{"method-ones.xlsx", basirzadehExamples()},
		{"method-vlach.xlsx", vlachExamples()},
	}
}

// worked is a problem of people and jobs that shows a method's steps.
func worked(name, method, source string, cells [][]any) sheet {
	return sheet{
		name:     name,
		title:    "Cost of giving each job to each person",
		notes:    []string{source},
		settings: []setting{objective("min"), assignmentMethod(method), yesNo("Steps", "yes")},
		columns:  numbered("Job", len(cells[0])),
		rows:     numberedRows("Person", cells),
	}
}

func maximised(s sheet) sheet {
	s.title = "Return from giving each job to each person"
	s.settings[0] = objective("max")
	return s
}

func mackExamples(method string) []sheet {
	const source = "From C. Mack, The Bradford method for the assignment problem (1969)."
	array := [][]any{
		{1, 12, 6, 25, 22, 20},
		{2, 18, 9, 18, 25, 27},
		{3, 13, 14, 21, 29, 28},
		{8, 8, 14, 21, 25, 24},
		{11, 16, 10, 22, 14, 25},
		{9, 21, 14, 12, 16, 15},
	}
	return []sheet{
		worked("Mack", method, source, array),
		maximised(worked("Mack highest", method, source, array)),
		worked("Second best", method, source+" The second-best plan shares no pair with the best.", [][]any{
			{0, 1, 100},
			{100, 0, 1},
			{1, 100, 0},
		}),
	}
}

func easterfieldExamples() []sheet {
	return []sheet{worked("Easterfield", "easterfield", "From T. E. Easterfield, An algorithm for the allocation problem (1960).", [][]any{
		{9, 22, 58, 11, 19, 27},
		{43, 78, 72, 50, 63, 48},
		{41, 28, 91, 37, 45, 33},
		{74, 42, 27, 49, 39, 32},
		{36, 11, 57, 22, 25, 18},
		{3, 56, 53, 31, 17, 28},
	})}
}

func sekiguchiExamples(method string) []sheet {
	const source = "From Y. Sekiguchi, A solving method for assignment problems using imbedding principle (1976)."
	return []sheet{
		worked("Figure 3", method, source, [][]any{
			{x, 27, 43, 16, 30},
			{7, x, 16, 1, 30},
			{20, 13, x, 35, 5},
			{21, 16, 25, x, 18},
			{12, 46, 27, 48, x},
			{23, 5, 5, 9, 5},
		}),
		worked("Figure 5", method, source, [][]any{
			{81, 10, 61, 10, 10},
			{10, 71, 62, 20, 11},
			{82, 72, 10, 30, 12},
			{83, 73, 63, 40, 13},
			{84, 74, 64, 50, 14},
		}),
	}
}

func basirzadehExamples() []sheet {
	const source = "From H. Basirzadeh, Ones assignment method for solving assignment problems (2012)."
	return []sheet{
		worked("Example 1", "ones", source, [][]any{
			{12, 8, 7, 15, 4},
			{7, 9, 1, 14, 10},
			{9, 6, 12, 6, 7},
			{7, 6, 14, 6, 10},
			{9, 6, 12, 10, 6},
		}),
		maximised(worked("Example 2", "ones", source, [][]any{
			{5, 11, 10, 12, 4},
			{2, 4, 6, 3, 5},
			{3, 12, 5, 14, 6},
			{6, 14, 4, 11, 7},
			{7, 9, 8, 12, 5},
		})),
		worked("Where it fails", "ones", "The ones method misses the best plan here. The answer shows both.", [][]any{
			{1, 4},
			{4, 10},
		}),
	}
}

// vlachExamples are our own, as the paper has none: one for each way in which
// a round can go, and one with spare supply.
func vlachExamples() []sheet {
	shipping := func(name string, cells [][]any, supplies, demands []any) sheet {
		return sheet{
			name:     name,
			title:    "Cost of sending one unit from each origin to each destination",
			notes:    []string{"For the method of M. Vlach and H. Zegeling, A note on a paper by A. Brandt and Y. Intrator (1971)."},
			settings: []setting{objective("min"), transportMethod("vlach"), yesNo("Steps", "yes")},
			columns:  []string{"North", "East", "South", "West"}[:len(demands)],
			rows:     numberedRows("Origin", cells),
			right:    []line{{"Supply", supplies}},
			below:    []line{{"Demand", demands}},
		}
	}
	return []sheet{
		shipping("Bounds", [][]any{{36, 18, 32}, {17, 19, 22}, {12, 38, 1}, {31, 36, 17}, {21, 18, 30}},
			[]any{3, 3, 3, 3, 3}, []any{6, 5, 4}),
		shipping("Rule a", [][]any{{27, 30, 23}, {25, 40, 5}, {38, 14, 16}, {24, 1, 23}, {26, 18, 27}},
			[]any{1, 3, 1, 3, 1}, []any{3, 3, 3}),
		shipping("Rule b", [][]any{{32, 21, 19}, {3, 5, 35}, {36, 2, 2}, {8, 4, 9}, {23, 28, 17}},
			[]any{1, 2, 4, 2, 3}, []any{4, 4, 4}),
		shipping("Three origins", [][]any{{8, 6, 10, 9}, {9, 12, 13, 7}, {14, 9, 16, 5}},
			[]any{4, 5, 4}, []any{3, 2, 3, 3}),
	}
}
