package catalogue

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

const (
	thisPackage = "allot/internal/catalogue"
	diagnostic  = "allot/sheets/internal/diagnostic"
)

// TestEveryEntryIsUsedWithTheArgumentsThatItPrints does for the catalogue what go vet
// does for a format that is written at its call. It guards a translation too.
func TestEveryEntryIsUsedWithTheArgumentsThatItPrints(t *testing.T) {
	all, err := packages.Load(&packages.Config{Context: t.Context(), Mode: packages.LoadSyntax}, "allot/...")
	if err != nil || packages.PrintErrors(all) > 0 {
		t.Fatal("the packages cannot be loaded:", err)
	}
	entries := entriesOf(all[slices.IndexFunc(all, func(p *packages.Package) bool { return p.PkgPath == thisPackage })])
	used, calls := map[string]bool{}, 0
	for _, p := range all {
		for _, object := range p.TypesInfo.Uses {
			used[entryName(object)] = true
		}
		for e := range p.TypesInfo.Types {
			name, args := callOf(p.TypesInfo, e)
			for _, form := range entries[name] {
				if calls++; strings.Contains(fmt.Sprintf(form, args...), "%!") {
					t.Errorf("%v: %s prints %s", p.Fset.Position(e.Pos()), name, fmt.Sprintf(form, args...))
				}
			}
		}
	}
	if calls < len(entries)/2 {
		t.Errorf("only %d calls of %d entries were checked", calls, len(entries))
	}
	for name := range entries {
		if !used[name] {
			t.Errorf("%s is never used", name)
		}
	}
}

// entriesOf returns the forms of each phrase and message, and none for the other variables.
func entriesOf(p *packages.Package) map[string][]string {
	entries := map[string][]string{}
	for _, initialiser := range p.TypesInfo.InitOrder {
		var forms []ast.Expr
		switch value := initialiser.Rhs.(type) {
		case *ast.CompositeLit:
			forms = value.Elts
		case *ast.CallExpr:
			forms = value.Args[min(1, len(value.Args)):] // The first is the code.
		}
		name := initialiser.Lhs[0].Name()
		entries[name] = nil
		for _, form := range forms {
			if text := p.TypesInfo.Types[form].Value; text != nil && text.Kind() == constant.String {
				entries[name] = append(entries[name], constant.StringVal(text))
			}
		}
	}
	return entries
}

func entryName(object types.Object) string {
	if object == nil || object.Pkg() == nil || object.Pkg().Path() != thisPackage || object.Parent() != object.Pkg().Scope() {
		return ""
	}
	return object.Name()
}

func objectOf(info *types.Info, e ast.Expr) types.Object {
	if selector, ok := e.(*ast.SelectorExpr); ok {
		e = selector.Sel
	}
	id, _ := e.(*ast.Ident)
	return info.Uses[id]
}

// callOf returns the entry that an expression fills in, if it names one directly,
// and a stand-in for each argument that is printed.
func callOf(info *types.Info, e ast.Expr) (name string, printed []any) {
	call, ok := e.(*ast.CallExpr)
	if !ok || call.Ellipsis != token.NoPos {
		return "", nil
	}
	function, _ := objectOf(info, call.Fun).(*types.Func)
	if function == nil {
		return "", nil
	}
	var entry ast.Expr
	var args []ast.Expr
	switch function.FullName() {
	case "(" + thisPackage + ".Phrase).With", "(" + thisPackage + ".Phrase).Because":
		entry, args = call.Fun.(*ast.SelectorExpr).X, call.Args
	case diagnostic + ".Of":
		entry, args = call.Args[0], call.Args[1:]
	case diagnostic + ".At":
		entry, args = call.Args[0], call.Args[2:]
	}
	for _, arg := range args {
		switch t := info.TypeOf(arg); types.TypeString(t, (*types.Package).Name) {
		case "catalogue.Plural", "catalogue.Maximised", "catalogue.Alternative", "grid.Axis":
		default:
			printed = append(printed, standIn(t))
		}
	}
	return entryName(objectOf(info, entry)), printed
}

// standIn returns a value that takes the same verbs as one of the given type.
func standIn(t types.Type) any {
	basic, _ := t.Underlying().(*types.Basic)
	hasString, _, _ := types.LookupFieldOrMethod(t, false, nil, "String")
	switch {
	case basic != nil && basic.Info()&types.IsFloat != 0:
		return 1.0
	case basic == nil || basic.Info()&types.IsInteger == 0:
		return "text"
	case hasString != nil:
		return Count(1)
	}
	return 1
}
