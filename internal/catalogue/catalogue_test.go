package catalogue

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestTheManualHasEveryCodeOfAWarning(t *testing.T) {
	manual, err := os.ReadFile("../../docs/reading.md")
	if err != nil {
		t.Fatal(err)
	}
	catalogue, err := os.ReadFile("english.go")
	if err != nil {
		t.Fatal(err)
	}
	codes := regexp.MustCompile(`(?:doubt|notice)\("([a-z-]+)"`).FindAllSubmatch(catalogue, -1)
	if len(codes) == 0 {
		t.Fatal("the catalogue has no warnings")
	}
	for _, code := range codes {
		if !strings.Contains(string(manual), "`"+string(code[1])+"`") {
			t.Errorf("%s is not in docs/reading.md", code[1])
		}
	}
}
