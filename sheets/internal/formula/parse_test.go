package formula

import (
	"fmt"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
)

// prefix writes a tree with each operator before its operands.
func prefix(n *Node) string {
	head := map[Op]string{
		OpMissing: "_", OpNumber: fmt.Sprint(n.Number), OpText: fmt.Sprintf("%q", n.Name), OpArray: "array " + n.Area.String(),
		OpCells: n.Sheet + "!" + n.Area.String(), OpName: n.Sheet + "!" + n.Name, OpTable: n.Name + n.Part,
		OpExternal: "external", OpNegate: "neg", OpPercent: "%", OpTruth: n.Name, OpError: n.Name, OpCall: n.Name, OpInfix: n.Name,
	}[n.Op]
	if len(n.Args) == 0 {
		return head
	}
	for _, arg := range n.Args {
		head += " " + prefix(arg)
	}
	return "(" + head + ")"
}

var trees = [][2]string{
	{"1+2*3-4", "(- (+ 1 (* 2 3)) 4)"},
	{"-2^3^+4%", "(^ (^ (neg 2) 3) (% 4))"},
	{` a1 & "x""y" <> 1.5E+3 `, `(<> (& !A1 "x\"y") 1500)`},
	{"_xlfn.ifs(true,,'It''s'!$B:$B,Rates!Fee)", "(IFS TRUE _ It's!B1:B1048576 Rates!Fee)"},
	{"A1:INDEX(B1:B9,2)", "(: !A1 (INDEX !B1:B9 2))"},
	{`{1,-2;"a",#N/A}`, `(array A1:B2 1 (neg 2) "a" #N/A)`},
	{"Jobs[[#This Row],[Cost]]*Gone!#REF!", "(* Jobs[[#This Row],[Cost]] #REF!)"},
	{"[1]Rates!A1+'[2]My rates'!A1+[1]!Fee", "(+ (+ external external) external)"},
	{"PI()", "PI"},
}

func TestParse(t *testing.T) {
	for _, c := range trees {
		if root, ok := Parse(c[0]); !ok || prefix(root) != c[1] || root.Source != strings.TrimSpace(c[0]) {
			t.Errorf("%s: got %+v, want %s", c[0], root, c[1])
		}
	}
	deep := strings.Repeat("(", 1000) + "1" + strings.Repeat(")", 1000)
	for _, malformed := range []string{"", "1+", "SUM(1", ")", `"a`, "A1:A3 A2:B2", "(A1,B2)", "{1,2;3}", "0x10", "Rates!", "A1#", deep} {
		if root, ok := Parse(malformed); ok {
			t.Errorf("%.20s: got %s", malformed, prefix(root))
		}
	}
}

func TestTableReferences(t *testing.T) {
	area, _ := grid.ParseArea("B2:D6")
	scope := NewScope(&grid.Book{Tables: []grid.Table{
		{Name: "Jobs", Area: area, Columns: []string{"Job", "Cost [£]", "# off"}, HasHeader: true, HasTotals: true},
		{Name: "Bare", Area: area},
	}})
	for text, want := range map[string]string{
		"jobs": "B3:D5", "Jobs[]": "B3:D5", "Jobs[job]": "B3:B5", "Jobs['# off]": "D3:D5", "Jobs[#All]": "B2:D6",
		"Jobs[[#This Row],[Cost '[£']]]": "C4", "Jobs[[#Headers],[#Data],[Job]:['# off]]": "B2:D5", "Jobs[[#Totals], [Job]]": "B6",
		"Bare": "B2:D6", "Bare[#Totals]": "", "Bare[#Headers]": "", "Jobs[Gone]": "", "Gone[Job]": "",
	} {
		root, _ := Parse(text)
		if _, got, ok := scope.Cells(root, nil, grid.Ref{Row: 3}); ok != (want != "") || ok && got.String() != want {
			t.Errorf("%s: got %s %v, want %s", text, got, ok, want)
		}
	}
}

// Each part of a formula reads by itself as it does in the whole.
func FuzzParse(f *testing.F) {
	for _, c := range trees {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, formula string) {
		root, ok := Parse(formula)
		if !ok {
			return
		}
		root.Walk(func(n *Node) {
			if alone, ok := Parse(n.Source); n.Op != OpMissing && (!ok || prefix(alone) != prefix(n)) {
				t.Errorf("%q is not %s", n.Source, prefix(n))
			}
		})
	})
}

func BenchmarkParse(b *testing.B) {
	for b.Loop() {
		Parse("ROUND(SQRT((Sites!$B2-C$1)^2+(Sites!$C2-C$2)^2)*Rate,2)")
	}
}
