package layout

import (
	"strings"
	"testing"

	"allot/sheets/internal/grid"
)

// threeJobs has the given title. Its lowest total is 43, and its highest 84.
func threeJobs(title string) string {
	return "\n" + title + " | Audit | Wages | Filing\nAnn | 14 | 22 | 31\nBob | 25 | 13 | 27\nCy | 19 | 28 | 16"
}

func TestEmptyDummyInAnAssignment(t *testing.T) {
	checkOutcomes(t, []outcomeCase{
		{"a column", "27 empty-dummy", "\nCost | Audit | Wages | Dummy\nAnn | 14 | 22\nBob | 25 | 13\nCy | 19 | 28"},
		{"a row", "27 empty-dummy", "\nCost | Audit | Wages | Filing\nAnn | 14 | 22 | 31\nBob | 25 | 13 | 27\nDummy"},
	})
}

func TestKeysToColours(t *testing.T) {
	checkOutcomes(t, []outcomeCase{
		{"with a sign", "43 note-unread", threeJobs("Cost") + "\n\nRed = not trained"},
		{"in words", "43 note-unread", threeJobs("Cost") + "\n\nShaded means unavailable"},
		{"that rules nothing out", "43", threeJobs("Cost") + "\n\nGreen = updated"},
		{"that is about typing", "43", threeJobs("Cost") + "\n\nDo not change the grey cells"},
	})
}

func TestTimesOfZero(t *testing.T) {
	const zero = "\nMinutes | Audit | Wages | Filing\nAnn | 14 | 22 | 0\nBob | 25 | 13 | 27\nCy | 19 | 28 | 16"
	checkOutcomes(t, []outcomeCase{
		{"among long times", "32 marker", zero},
		{"said to be a marker", "43", zero + "\n\nNot allowed | 0"},
		{"among short times", "5", "\nMinutes | Audit | Wages | Filing\nAnn | 4 | 2 | 0\nBob | 5 | 1 | 7\nCy | 4 | 8 | 6"},
		{"for a spare job", "27", "\nMinutes | Audit | Wages | Dummy\nAnn | 14 | 22 | 0\nBob | 25 | 13 | 0\nCy | 19 | 28 | 0"},
		{"to the same place", "29", "\nMinutes | Hull | Ely | Bath\nHull | 0 | 22 | 31\nYork | 25 | 13 | 27\nLeeds | 19 | 28 | 16"},
	})
}

func TestDirectionsThatAreImplied(t *testing.T) {
	checkOutcomes(t, []outcomeCase{
		{"how well", "84", threeJobs("How well they know it")},
		{"a chance of winning", "84", threeJobs("Chance of winning")},
		{"percentages", "0.3 may-be-no-problem objective-guessed", "\nMatch | Audit | Wages\nAnn | 10% | 70%\nBob | 60% | 20%"},
	})
}

func TestYardsticksBesideTheCosts(t *testing.T) {
	checkOutcomes(t, []outcomeCase{
		{"a target", "42 line-as-costs", threeJobs("Minutes") + "\nTarget | 15 | 12 | 17"},
		{"one more name", "42", threeJobs("Minutes") + "\nDee | 15 | 12 | 17"},
	})
}

func TestThousandsOnOneSide(t *testing.T) {
	const costs = "\nCost | North | South | Supply ('000)\nHull | 4 | 1 | 3\nYork | 2 | 3 | 1\n"
	checkOutcomes(t, []outcomeCase{
		{"meant for that side", "5 mixed-units", costs + "Demand | 2000 | 2000"},
		{"meant for both", "8", costs + "Demand | 2 | 2"},
	})
}

func TestColumnsOfStatus(t *testing.T) {
	const people = "\nCost | Audit | Wages | Status\nAnn | 14 | 22 | Active\nBob | 25 | 13 | Active\nCy | 9 | 28 | "
	checkOutcomes(t, []outcomeCase{
		{"one differs", "22 note-unread", people + "Left"},
		{"all alike", "22", people + "Active"},
	})
}

func TestCellsThatAreStruckThrough(t *testing.T) {
	for cell, asked := range map[string]bool{"B2": true, "A3": true, "C1": true, "A1": false, "A6": false} {
		book := bookOf(threeJobs("Cost") + "\n\nDraft")
		ref, _ := grid.ParseRef(cell)
		book.Sheets[0].Struck = []grid.Ref{ref}
		said := strings.Join(warnings(mustFind(t, book, Options{}).Problems[0]), " ")
		if strings.Contains(said, "struck through in "+cell) != asked {
			t.Errorf("with %s struck through, said %q", cell, said)
		}
	}
}
