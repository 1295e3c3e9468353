package xlsxedit

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/xlsx"
)

// indexOrder is the schema's order of the index's elements, from the first that we may add.
var indexOrder = []string{
	"bookViews", "sheets", "functionGroups", "externalReferences", "definedNames", "calcPr", "oleSize",
	"customWorkbookViews", "pivotCaches", "smartTagPr", "smartTagTypes", "webPublishing", "fileRecoveryPr",
	"webPublishObjects", "extLst",
}

// index edits a workbook's table of contents.
type index struct {
	tree    *markup.Element
	tabs    []xlsx.Tab // in step with the tree
	dialect xlsx.Dialect
	taken   map[string]bool // the tabs' names, folded
	lastID  int             // the highest number that a tab has
}

func newIndex(tree *markup.Element, read *xlsx.Index) *index {
	x := &index{tree: tree, tabs: slices.Clone(read.Tabs), dialect: read.Dialect}
	x.noteNamesAndIDs()
	return x
}

func (x *index) noteNamesAndIDs() {
	x.taken, x.lastID = make(map[string]bool, len(x.tabs)), 0
	for i, sheet := range x.tree.Child("sheets").All() {
		id, _ := sheet.Int("sheetId")
		x.taken[canvas.Fold(x.tabs[i].Name)], x.lastID = true, max(x.lastID, id)
	}
}

// remove takes out some tabs with their names, and renumbers what refers to the rest.
func (x *index) remove(unwanted []bool) {
	movedTo := make([]int, len(x.tabs))
	var kept []xlsx.Tab
	for i, tab := range x.tabs {
		if movedTo[i] = len(kept); !unwanted[i] {
			kept = append(kept, tab)
		}
	}
	x.tabs = kept

	at := -1
	x.tree.Child("sheets").Remove(func(*markup.Element) bool { at++; return unwanted[at] })
	x.noteNamesAndIDs()
	x.tree.Child("definedNames").Remove(func(name *markup.Element) bool {
		tab, local := name.Int("localSheetId")
		if !local {
			return false
		}
		if tab >= len(unwanted) || unwanted[tab] {
			return true
		}
		name.SetInt("localSheetId", movedTo[tab])
		return false
	})
	for _, window := range x.tree.Child("bookViews").All() {
		for _, attr := range []string{"firstSheet", "activeTab"} {
			if tab, ok := window.Int(attr); ok && tab < len(movedTo) {
				window.SetInt(attr, movedTo[tab])
			}
		}
	}
}

// add lists a sheet last, so that no other's number changes.
func (x *index) add(name, relation string, marked bool) error {
	if name != grid.SheetName(name) || x.taken[canvas.Fold(name)] {
		return fmt.Errorf("the sheet name %q is taken or is not one that Excel allows", name)
	}
	x.taken[canvas.Fold(name)] = true
	x.lastID++
	sheet := x.tree.Ensure("sheets", indexOrder...).Add("sheet")
	sheet.Set("name", markup.EncodeForSet(name))
	sheet.SetInt("sheetId", x.lastID)
	if x.tree.Attr("xmlns:r") != x.dialect.Relations() {
		sheet.Set("xmlns:r", x.dialect.Relations())
	}
	sheet.Set("r:id", relation)
	if marked {
		x.define(xlsx.ResultMark, len(x.tabs), "1")
	}
	x.tabs = append(x.tabs, xlsx.Tab{Name: name, Relation: opc.Relation{Kind: "worksheet"}, Marked: marked})
	return nil
}

// define adds a hidden name to a tab. Neither text may need escaping.
func (x *index) define(name string, tab int, formula string) {
	x.tree.Ensure("definedNames", indexOrder...).Append(
		fmt.Sprintf(`<definedName name="%s" localSheetId="%d" hidden="1">%s</definedName>`, name, tab, formula))
}

// setPrintTitles has some rows of the last tab print on every page.
func (x *index) setPrintTitles(rows string) {
	x.tree.Ensure("definedNames", indexOrder...).Append(
		fmt.Sprintf(`<definedName name="_xlnm.Print_Titles" localSheetId="%d">%s</definedName>`, len(x.tabs)-1, markup.Encode(rows)))
}

// setSpare replaces the spare stamp. It goes on the planner's first sheet: on
// one of ours, or on the workbook, it would travel with a result that is copied
// into another workbook, and have that copy replaced there.
func (x *index) setSpare(pieces []string) {
	x.tree.Child("definedNames").Remove(func(name *markup.Element) bool { return xlsx.IsSpare(name.Attr("name")) })
	holder := slices.IndexFunc(x.tabs, func(t xlsx.Tab) bool { return !t.Marked && t.Relation.Kind == "worksheet" })
	if holder < 0 {
		return
	}
	for i, piece := range pieces {
		x.define(fmt.Sprint(xlsx.SparePrefix, i+1), holder, `"`+piece+`"`)
	}
}

// openOnLast makes the workbook open on the last tab, with the strip of tabs
// scrolled no further than it takes to show it.
func (x *index) openOnLast() {
	const (
		usualRatio = 600 // the thousandths of the window's width that the strip of tabs takes
		usualRoom  = 70  // characters that then fit in it, in a small window
		padding    = 4   // characters that a tab takes besides its name
	)
	window := x.tree.Ensure("bookViews", indexOrder...).Ensure("workbookView")
	room := usualRoom
	if ratio, ok := window.Int("tabRatio"); ok {
		room = usualRoom * ratio / usualRatio
	}
	last := len(x.tabs) - 1
	first := last
	for i := last; i >= 0; i-- {
		if x.tabs[i].Hidden {
			continue
		}
		if room -= utf8.RuneCountInString(x.tabs[i].Name) + padding; room >= 0 {
			first = i
		}
	}
	if first > 0 || window.Attr("firstSheet") != "" {
		window.SetInt("firstSheet", first)
	}
	window.SetInt("activeTab", last)
}

// recalculateOnLoad has Excel refresh the values stored with every formula.
func (x *index) recalculateOnLoad() {
	x.tree.Ensure("calcPr", indexOrder...).Set("fullCalcOnLoad", "1")
}
