package formula

import (
	"strings"
	"testing"
)

var moves = [][2]string{
	{"A1+$A1+A$1+$A$1", "C2+$A2+C$1+$A$1"},
	{"SUM(A1:B2,A:B,$A:B,1:2,$1:2)", "SUM(C2:D3,C:D,$A:D,2:3,$1:3)"},
	{`LOG10(A1)&"A1 ""A1"""`, `LOG10(C2)&"A1 ""A1"""`},
	{"'A1 ''A1'!A1+Q1!A1+Q1:Q4!A1", "'A1 ''A1'!C2+Q1!C2+Q1:Q4!C2"},
	{"Tab1[[A1]:[B'[2]]+[1]Q1!A1", "Tab1[[A1]:[B'[2]]+[1]Q1!C2"},
	{"1E5+1.5E+3+Rate_A1+A1.b+XFE1+Año1", "1E5+1.5E+3+Rate_A1+A1.b+XFE1+Año1"},
	{"A1:INDEX(B1:B9,2)", "C2:INDEX(D2:D10,2)"},
	{"XFD1+A1048576", "#REF!+#REF!"},
}

func TestMove(t *testing.T) {
	for _, c := range moves {
		if got := Move(c[0], 1, 2); got != c[1] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[1])
		}
	}
}

func TestArea(t *testing.T) {
	for token, want := range map[string]string{"$b$2": "B2", "C3:A1": "A1:C3", "B:B": "B1:B1048576", "2:3": "A2:XFD3"} {
		if got := Area(token).String(); got != want {
			t.Errorf("%s: got %s, want %s", token, got, want)
		}
	}
}

func FuzzTokens(f *testing.F) {
	for _, c := range moves {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, formula string) {
		var whole strings.Builder
		for kind, token := range Tokens(formula) {
			whole.WriteString(token)
			if there := Move(token, 1, 1); kind == Reference && there != "#REF!" && Area(Move(there, -1, -1)) != Area(token) {
				t.Errorf("%s moves to %s and does not come back", token, there)
			}
		}
		if whole.String() != formula {
			t.Errorf("the tokens make %q", whole.String())
		}
	})
}
