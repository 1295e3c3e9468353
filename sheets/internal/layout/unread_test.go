package layout

import "testing"

func TestNotesOnHowDistanceIsMeasured(t *testing.T) {
	const places = "\nShop | X | Y | Demand\nQuay | 3 | 4 | 1\nManhattan | 6 | 8 | 1\n\nDepot | X | Y | Supply\nNorth | 0 | 0 | 2\nSouth | 90 | 90 | 2"
	checkOutcomes(t, []outcomeCase{
		{"no note", "15", places},
		{"a title", "15", "\nManhattan stores\n" + places},
		{"straight lines", "15", "\nAs the crow flies, not by road\n" + places},
		{"city blocks", "15 note-unread", "\nDistance is across plus up\n" + places},
		{"aisles", "15 note-unread", places + "\n\nTrucks can only go along the aisles"},
		{"a setting", "15 note-unread", "\nDistance | Manhattan\n" + places},
		{"a sheet of notes", "15 note-unread", "\n== Plan" + places + "\n== Notes\nRoad miles are 1.3 times the straight line"},
	})
}

func TestColumnsThatSayWhoMayGoWhere(t *testing.T) {
	choices := func(heading, abi, ben, other, chess, judo string) string {
		return "\nPupil | Choice 1 | Choice 2 | " + heading + "\nAbi | Chess | Judo | " + abi + "\nBen | Judo | Chess | " + ben +
			"\n\nClub | Places | " + other + "\nChess | 2 | " + chess + "\nJudo | 2 | " + judo
	}
	const skills = "\nName | Skills | Day\nAmy | till | Sat\nBob | forklift | Sun\n\nJob | Requires | Day\nShop | till | Sat\nYard | forklift | Sat"
	checkOutcomes(t, []outcomeCase{
		{"open to one year", "2 note-unread", choices("Year", "Y7", "Y8", "Open to", "Y8", "All")},
		{"years as numbers", "2 note-unread", choices("Year", "7", "8", "Open to", "Year 8", "All")},
		{"open to both years", "2", choices("Year", "Y7", "Y8", "Open to", "Y7, Y8", "All")},
		{"rooms", "2", choices("Year", "7", "8", "Where", "Room 7", "Room 8")},
		{"a count", "2 unused-numbers", choices("Number in party", "3", "1", "Where", "Hall", "Gym")},
		{"a number that names", "2", choices("Locker number", "3", "1", "Where", "Hall", "Gym")},
		{"teachers", "2", choices("Tutor", "Mr Day", "Ms Roy", "Teacher", "Ms Roy", "Mr Day")},
		{"friends", "2 loose-pair", choices("Wants to be with", "Ben", "", "Where", "Hall", "Gym")},
		{"their own names", "2", choices("Known as", "Abi", "Ben", "Where", "Hall", "Gym")},
		{"other days", "2 note-unread", skills},
		{"one day", "2", swap(skills, "Sun", "Sat")},
	})
}

func TestRulesInAListWithOtherSpellings(t *testing.T) {
	const fees = "\n== Costs\nCost | Kim | Lee\nRoof | 1 | 5\nShed | 1 | 7\nAt most | 2 | 2\n== Fees\nFirm | Set-up cost\nKim Ltd | 60\nLee Ltd | 10"
	checkOutcomes(t, []outcomeCase{
		{"spelt alike", "22", swap(fees, " Ltd", "")},
		{"spelt longer", "2 rule-not-applied", fees},
		{"of others", "2", swap(fees, "Kim Ltd", "Acme", "Lee Ltd", "Zenith")},
	})
}
