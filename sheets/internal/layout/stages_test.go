package layout

import "testing"

func TestALegOfAChainIsNotSureAlone(t *testing.T) {
	const chain = "\n== In\nPlant | Crewe | Luton | Supply\nLeeds | 4 | 7 | 70\nDerby | 6 | 3 | 60\nCapacity | 60 | 70" +
		"\n== Out\nDepot | Bath | York\nCrewe DC | 5 | 4\nLuton DC | 6 | 8\nDemand | 40 | 30"
	both := swap(chain, "York", "York | Capacity", "5 | 4", "5 | 4 | 60", "6 | 8", "6 | 8 | 70")
	for name, c := range map[string]struct {
		picture string
		sure    int
	}{
		"longer names":              {chain, 0},
		"more depots":               {swap(chain, "Crewe DC", "Crewe", "Luton DC", "Stoke | 9 | 9\nRugby | 8 | 8\nEly | 7 | 7\nLuton"), 0},
		"no demands":                {swap(chain, "\nDemand | 40 | 30", ""), 0},
		"capacities on both":        {both, 0},
		"capacities on the second":  {swap(both, "\nCapacity | 60 | 70", ""), 0},
		"other depots":              {swap(both, "Crewe DC", "Stoke", "Luton DC", "Rugby"), 2},
		"supplies and demands each": {swap(both, "| Capacity", "| Supply", "\nCapacity", "\nDemand"), 2},
	} {
		sure := 0
		for _, p := range mustFind(t, bookOf(c.picture), Options{}).Problems {
			if p.Reading == Sure {
				sure++
			}
		}
		if sure != c.sure {
			t.Errorf("%s: %d problems are sure, want %d", name, sure, c.sure)
		}
	}
	checkRemedies(t, both)
}
