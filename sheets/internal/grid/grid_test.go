package grid

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestBuilderTakesCellsInAnyOrder(t *testing.T) {
	const side = 40
	for _, shuffle := range []bool{false, true} {
		order := make([]int, side*side)
		for k := range order {
			order[k] = k
		}
		if shuffle {
			order = rand.New(rand.NewPCG(1, 2)).Perm(side * side)
		}
		var sheet Sheet
		b := NewBuilder(&sheet)
		for _, k := range order {
			if k%7 != 0 {
				b.Add(Ref{k / side * 2, k % side}, Cell{Kind: Number, Value: float64(k)})
			}
		}
		if twice, ok := b.Finish(); !ok || len(sheet.Rows) != side {
			t.Fatalf("%d rows, and %v twice", len(sheet.Rows), twice)
		}
		for k := range side * side {
			if c := sheet.At(Ref{k / side * 2, k % side}); (c.Kind == Blank) != (k%7 == 0) || c.Kind == Number && c.Value != float64(k) {
				t.Fatalf("cell %d is %+v", k, c)
			}
		}
	}
}

func TestSheetName(t *testing.T) {
	for wanted, want := range map[string]string{
		"Costs": "Costs", "'a/b[1]'": "a_b_1_", "": "Sheet", "history": "history_", strings.Repeat("😀", 20): strings.Repeat("😀", 15),
	} {
		if got := SheetName(wanted); got != want {
			t.Errorf("%q: got %q, want %q", wanted, got, want)
		}
	}
}

func FuzzParseArea(f *testing.F) {
	for _, text := range []string{"A1", "$b$4:a2", "XFD1048576", "XFE1", "A0"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		a, ok := ParseArea(text)
		if !ok {
			return
		}
		if again, _ := ParseArea(a.String()); again != a || !(Area{Last: Ref{MaxRows - 1, MaxCols - 1}}).Contains(a.Last) {
			t.Errorf("%q is %v, which reads back as %v", text, a, again)
		}
	})
}
