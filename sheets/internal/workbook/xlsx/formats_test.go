package xlsx

import (
	"testing"

	"allot/sheets/internal/grid"
)

func TestNumberKind(t *testing.T) {
	for want, codes := range map[grid.Kind][]string{
		grid.Number: {
			"", "@", "0.00E+00", `0 "days"`, `0\ \h`, "0 days", "[Red]0;d", "[$-409]0", "[$Dh-1]#,##0", "General km", "# ?/?", `_-* #,##0\ "hrs"_-`,
			builtInCode(44),
		},
		grid.Date:     {"d-mmm", "mmm", "DD.MM.YYYY", "[$-F800]dddd", "m/d h:mm", `yyyy"年"m"月"`, builtInCode(14), builtInCode(31), builtInCode(58)},
		grid.Duration: {"h:mm", "[h]:mm:ss", "[mm]", "mm:ss.00", "h:mm AM/PM", `d "d" hh:mm`, builtInCode(47)},
	} {
		for _, code := range codes {
			if got := NumberKind(code); got != want {
				t.Errorf("%s: got kind %d, want %d", code, got, want)
			}
		}
	}
}
