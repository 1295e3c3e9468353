package workbook

import (
	"math"

	"allot/sheets/internal/workbook/opc"
)

const (
	// maxExcess is how much a package's parts may inflate out of proportion, all told.
	maxExcess = 128 << 20
	// excessPerCell is allowed to sheets besides, since a table of equal numbers whose
	// cells have no addresses does compress to almost nothing.
	excessPerCell = 24
)

func (o opener) checkSize(pkg *opc.Package) error {
	if o.Limits.UnzippedBytes > 0 && pkg.Size() > o.Limits.UnzippedBytes {
		return tooLarge(pkg.Size())
	}
	return nil
}

// checkInflation refuses, from the directory alone, a package that is small only
// because it repeats itself. Its sheets are known once its index has been read.
func (o opener) checkInflation(pkg *opc.Package) error {
	if o.Limits.Cells == 0 {
		return nil
	}
	isEarlier := map[*opc.Part]bool{} // of each sheet
	for i, earlier := range o.host.Earlier {
		isEarlier[pkg.Part(o.host.Index.Tabs[i].Relation.Target)] = earlier
	}
	left := map[bool]int64{false: maxExcess, true: maxExcess + excessPerCell*min(int64(o.Limits.Cells), math.MaxInt32)}
	for _, part := range pkg.Parts {
		earlier, isSheet := isEarlier[part]
		if earlier {
			continue // It is never held in memory.
		}
		if left[isSheet] -= part.Excess(); left[isSheet] < 0 {
			return inflated{part.Name, part.Size()}
		}
	}
	return nil
}

func (o opener) checkSheets() error {
	sheets := 0
	for _, earlier := range o.host.Earlier {
		if !earlier {
			sheets++
		}
	}
	if o.Limits.Sheets > 0 && sheets > o.Limits.Sheets {
		return tooManySheets(sheets)
	}
	return nil
}
