package formula

import "testing"

func TestLeadAndIsLink(t *testing.T) {
	for text, want := range map[string]struct {
		lead string
		link bool
	}{
		"sum(A1:A3)": {"SUM", false}, "-ROUND(MIN(A1:B1),2)+4": {"MIN", false}, "B1*SUM(A1:A3)": {"", false},
		"+'Raw data'!$B$2": {"", true}, "A1:A2": {"", false}, "": {"", false}, "SUM(": {"", false},
	} {
		if lead, link := LeadingFunction(text), IsLink(text); lead != want.lead || link != want.link {
			t.Errorf("%s leads with %q and is a link: %v, want %v", text, lead, link, want)
		}
	}
}
