package report

import (
	"testing"

	"allot/solve"
)

func TestSentencesFollowThePlannersFormat(t *testing.T) {
	for _, c := range []struct {
		format string
		value  float64
		want   string
	}{
		{"", 1234567.5, "1,234,567.5"},
		{"", 16.4878061443377, "16.4878"},
		{"", 0.0000123456789, "0.000012"},
		{"", 1e-20, "1E-20"},
		{"", 9.99999999, "10"},
		{"", 1e308, "1.0000E+308"},
		{"0", 2.25, "2.25"},
		{`"£"#,##0.00`, -1200.5, "-£1,200.50"},
		{`#,##0.00\ [$€-407];[Red]-#,##0.00\ [$€-407]`, 3, "3.00 €"},
		{`_("$"* #,##0_);_("$"* \(#,##0\);_("$"* "-"_);_(@_)`, 5000, "$5,000"},
		{`0.0" km"`, 7, "7.0 km"},
		{"0.0%", 1.265, "126.5%"},
		{"h:mm", 1.0625, "25:30"},
		{"[h]:mm:ss", 90.0 / 86400, "0:01:30"},
	} {
		if got := newNotation(c.format).text(solve.NumberOf(c.value)); got != c.want {
			t.Errorf("%v as %s is %q, want %q", c.value, c.format, got, c.want)
		}
	}
}

func TestDifferencesHaveAValidSignedFormat(t *testing.T) {
	for format, want := range map[string]string{
		"":                   "+General;-General;General",
		"0.0;[Red]-0.0":      "+0.0;-0.0;0.0",
		"[Blue]0":            "+General;-General;General",
		"[>99]0;0.0":         "+General;-General;General",
		`[$€-407]0" a;b";-0`: `+[$€-407]0" a;b";-[$€-407]0" a;b";[$€-407]0" a;b"`,
	} {
		if got := newNotation(format).signedCode(); got != want {
			t.Errorf("%s gives %s, want %s", format, got, want)
		}
	}
}
