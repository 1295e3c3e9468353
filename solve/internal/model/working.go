package model

// Step is one stage of a method's working, as it would be written by hand.
type Step struct {
	Title string
	Text  string // whole sentences; may be empty

	// The table under the text, if there is one.
	Columns []string // headings, one for each entry of a line
	Lines   []Line
}

// Line is one labelled row of a step's table.
type Line struct {
	Label   string
	Entries []Entry
}

// Entry is one cell of a step's table.
type Entry struct {
	Text    string
	Numeric bool // Text is a plain decimal number, not a name or a fraction

	Chosen    bool // underlined or circled by hand: a base, an assigned zero
	Candidate bool // dotted by hand: an alternative base, another row minimum
	Covers    int  // how many covering lines cross it: 0, 1 or 2
}
