// Package xlsx reads the cells of an .xlsx or .xlsm package, ordinary or Strict.
// It reads a sheet whole or not at all: damage never yields a shorter table.
package xlsx

import (
	"errors"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
)

// ResultMark is the hidden name that is defined on each sheet we draw. It follows the
// sheet when Excel renames, moves or copies it.
const ResultMark = "allot_result"

// SparePrefix begins the hidden names that hold the pieces of the spare stamp.
const SparePrefix = "allot_stamp_"

// IsSpare reports whether a defined name holds a piece of the spare stamp.
func IsSpare(name string) bool { return strings.HasPrefix(strings.ToLower(name), SparePrefix) }

// ErrNoWorkbook means that a package holds some other kind of document.
var ErrNoWorkbook = errors.New("the package holds no workbook")

// Index is a workbook's table of contents.
type Index struct {
	Package   *opc.Package
	Part      string // the index's own, usually "xl/workbook.xml"
	Relations opc.Relations
	Dialect   Dialect
	Tabs      []Tab

	tree *markup.Element
}

// Tab is a sheet as the index lists it.
type Tab struct {
	Name     string
	Relation opc.Relation
	Hidden   bool
	Marked   bool // it has the ResultMark
}

// ReadIndex finds the workbook in a package.
func ReadIndex(pkg *opc.Package) (*Index, error) {
	top, err := pkg.Relations("")
	if err != nil {
		return nil, err
	}
	x := &Index{Package: pkg, Part: top.Target("officeDocument")}
	if x.Part == "" && pkg.Part("xl/workbook.xml") != nil {
		return nil, &opc.Damage{Part: opc.RelationsPart(""), Err: errors.New(catalogue.DamageNoWorkbook)}
	}
	if x.Part == "" || strings.HasPrefix(x.Part, "word/") || strings.HasPrefix(x.Part, "ppt/") {
		return nil, ErrNoWorkbook
	}
	if _, err := pkg.Tree(opc.ContentTypes, "Types"); err != nil {
		return nil, err
	}
	if x.tree, err = pkg.Tree(x.Part, "workbook"); err != nil {
		return nil, err
	}
	if x.Relations, err = pkg.Relations(x.Part); err != nil {
		return nil, err
	}
	x.Dialect.Strict = strings.HasPrefix(x.tree.Namespace(), strictRoot)
	if err := x.readTabs(); err != nil {
		return nil, &opc.Damage{Part: x.Part, Err: err}
	}
	return x, nil
}

func (x *Index) readTabs() error {
	relations := make(map[string]opc.Relation, len(x.Relations))
	for _, r := range x.Relations {
		relations[r.ID] = r
	}
	taken := map[string]bool{}
	for _, e := range x.tree.Child("sheets").All() {
		tab := Tab{
			Name:     markup.Decode(e.Attr("name")),
			Relation: relations[e.Attr(":id")],
			Hidden:   e.Attr("state") == "hidden" || e.Attr("state") == "veryHidden",
		}
		// Macro modules from Excel 5 are listed as sheets that lead nowhere.
		if module := e.Attr(":id") == "" && (tab.Hidden || e.Has(":id")); tab.Relation.Target == "" && !module {
			return errors.New(catalogue.DamageSheetLost.With(tab.Name))
		}
		key := opc.Key(tab.Relation.Target)
		if key != "" && taken[key] {
			return errors.New(catalogue.DamageSheetShared.With(tab.Name))
		}
		taken[key] = true
		x.Tabs = append(x.Tabs, tab)
	}
	if len(x.Tabs) == 0 {
		return errors.New(catalogue.DamageNoSheets)
	}
	for _, e := range x.tree.Child("definedNames").All() {
		if tab, local := e.Int("localSheetId"); local && tab < len(x.Tabs) && strings.EqualFold(e.Attr("name"), ResultMark) {
			x.Tabs[tab].Marked = true
		}
	}
	return nil
}

// SparePieces returns the pieces of the spare stamp by the ends of their names.
// A sheet that is copied takes them along, so only one sheet's are read.
func (x *Index) SparePieces() map[string]string {
	pieces, holder := map[string]string{}, ""
	for _, e := range x.tree.Child("definedNames").All() {
		if name, tab := e.Attr("name"), e.Attr("localSheetId"); IsSpare(name) && (len(pieces) == 0 || tab == holder) {
			pieces[name[len(SparePrefix):]], holder = strings.Trim(strings.TrimSpace(e.Text), `"`), tab
		}
	}
	return pieces
}
