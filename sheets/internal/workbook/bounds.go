package workbook

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/workbook/opc"
)

// These bound the excess of a package's parts, as [opc.Part.Excess] measures it.
const (
	// maxExcess is allowed to the sheets together, and again to all other parts.
	maxExcess = 128 << 20
	// excessPerCell is allowed to sheets besides, since a table of equal numbers whose
	// cells have no addresses does compress to almost nothing.
	excessPerCell = 24
)

func (o opener) checkSize(pkg *opc.Package) error {
	if o.Limits.UnzippedBytes > 0 && pkg.Size() > o.Limits.UnzippedBytes {
		return o.fault(catalogue.FileTooLarge, byteSize(pkg.Size()), byteSize(o.Limits.UnzippedBytes))
	}
	return nil
}

// checkInflation refuses a zip bomb by the sizes in its directory, without unzipping
// anything. Until the workbook's index has been read, no part counts as a sheet.
func (o opener) checkInflation(pkg *opc.Package) error {
	if o.Limits.Cells == 0 {
		return nil
	}
	tabOf := map[*opc.Part]int{}
	for i := range o.original.Earlier {
		tabOf[pkg.Part(o.original.Index.Tabs[i].Relation.Target)] = i
	}
	forSheets, forOthers := maxExcess+excessPerCell*min(int64(o.Limits.Cells), math.MaxInt32), int64(maxExcess)
	for _, part := range pkg.Parts {
		switch tab, isSheet := tabOf[part]; {
		case !isSheet:
			if forOthers -= part.Excess(); forOthers < 0 {
				return o.fault(catalogue.FilePartInflates, part.Name, byteSize(part.Size()))
			}
		case !o.original.Earlier[tab]: // An earlier result is never held in memory.
			if forSheets -= part.Excess(); forSheets < 0 {
				return o.fault(catalogue.FileSheetInflates, o.original.Index.Tabs[tab].Name, byteSize(part.Size()))
			}
		}
	}
	return nil
}

func (o opener) checkSheets() error {
	sheets := 0
	for _, earlier := range o.original.Earlier {
		if !earlier {
			sheets++
		}
	}
	if o.Limits.Sheets > 0 && sheets > o.Limits.Sheets {
		return o.fault(catalogue.FileTooManySheets, catalogue.Count(sheets), catalogue.Count(o.Limits.Sheets))
	}
	return nil
}
