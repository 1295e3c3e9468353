package numeral

import (
	"math"
	"strconv"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]float64{
		"12": 12, " 12.5 ": 12.5, "12,5": 12.5, ".5": 0.5, "+3": 3, "-3": -3, "−3": -3, "3-": -3, "(3)": -3, "($3.50)": -3.5, "-$3": -3, "$-3": -3,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234": 1234, "1\u00a0234,5": 1234.5, "1\u202f234": 1234, "1'234.5": 1234.5, "1’234": 1234,
		"1,234,567": 1234567, "1.234.567": 1234567, "12,34,567": 1234567, "0,125": 0.125, "1234,567": 1234.567,
		"12 €": 12, "7€/kg": 7, "£12": 12, "USD 12": 12, "Rp 30.000,00": 30000, "Rs.5": 5, "12,-": 12, "12 руб.": 12, "￥１２．５": 12.5, "'7": 7,
		"7%": 0.07, "12,5 %": 0.125, "1e308": 1e308, "1.5E-3": 0.0015, "12 km": 12, "1:30": 0.0625, "36:00:00": 1.5, "\ufeff4\u200b": 4,
	} {
		if n, ok := Parse(text); !ok || n.Ambiguous() || n.In(0) != want {
			t.Errorf("Parse(%q) = %+v, %v; want %v", text, n, ok, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{
		"", "-", "x", "NaN", "inf", "Van 1", "R1", "1st", "about 4", "4 or 5", "4-5", "21-111", "1/2", "1.2.3", "1,23,4", "1 2", "12 34",
		"--3", "(3", "-(3)", "$3€", "1:5", "1:75", "1:2:3:4", "0x10", "1_000", "1e999", "1e", "5²", "½", "3+", "3-km-",
	} {
		if n, ok := Parse(text); ok {
			t.Errorf("Parse(%q) = %+v", text, n)
		}
	}
}

func TestAmbiguousTextHasBothValues(t *testing.T) {
	n, ok := Parse("1,234")
	if !ok || !n.Ambiguous() || n.In(Point) != 1234 || n.In(Comma) != 1.234 {
		t.Errorf("%+v", n)
	}
}

// A text that is read gives a finite number, and the one that Go reads if Go can.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"1,234.5", "(12 €)", "1:30", "7%", "1e3", "１２"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, ok := Parse(text)
		if !ok {
			return
		}
		if v := n.In(Point); math.IsNaN(v) || math.IsInf(v, 0) {
			t.Fatalf("%q gives %v", text, v)
		}
		if want, err := strconv.ParseFloat(text, 64); err == nil && n.In(Point) != want {
			t.Fatalf("%q gives %v", text, n.In(Point))
		}
	})
}
