package xlsx

import "allot/sheets/internal/workbook/markup"

// Calculation is what a workbook tells of how its formulas got their values.
type Calculation struct {
	HasFormulas bool
	Uncomputed  bool // some formula has no value
	// Suspect is set if the values may be out of date: calculation is manual or
	// was not finished, or the workbook asks to be recalculated on opening.
	Suspect bool
	// ByExcel is set if it has a calculation chain, which hardly any other program writes.
	ByExcel     bool
	Iterative   bool    // circular references are repeated until they settle
	AsDisplayed bool    // each value is rounded to the digits that its cell shows
	Epoch       float64 // the [Index.Epoch], which was added to its dates

	// placeholders is set if it asks to be recalculated on opening. Libraries that
	// cannot calculate ask that, and store 0 or an empty text with each formula.
	placeholders bool
}

// Epoch returns the number, in the usual calendar, of the day that the workbook
// stores as 0. The calendar of old Mac workbooks begins in 1904, not in 1900.
func (x *Index) Epoch() float64 {
	const firstOf1904 = 1462
	if markup.True(x.tree.Child("workbookPr").Attr("date1904")) {
		return firstOf1904
	}
	return 0
}

func (x *Index) calculation() (c Calculation, manual bool) {
	settings := x.tree.Child("calcPr")
	isOff := func(name string) bool { return settings.Attr(name) != "" && !markup.True(settings.Attr(name)) }
	manual, c.placeholders = settings.Attr("calcMode") == "manual", markup.True(settings.Attr("fullCalcOnLoad"))
	c.Suspect = manual || c.placeholders || isOff("calcCompleted")
	c.ByExcel = x.Relations.Target("calcChain") != ""
	c.Iterative, c.AsDisplayed, c.Epoch = markup.True(settings.Attr("iterate")), isOff("fullPrecision"), x.Epoch()
	return c, manual
}
