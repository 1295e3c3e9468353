// Package effort sets how many random cases the property tests try. They are
// quick by default, and CI runs them again with THOROUGH=1.
package effort

import "os"

// Trials returns the number of cases to try.
func Trials(quick, thorough int) int {
	if os.Getenv("THOROUGH") != "" {
		return thorough
	}
	return quick
}
