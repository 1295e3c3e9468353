//go:build !amd64

package scan

import "testing"

func withEachInstructionSet(t *testing.T, test func(*testing.T)) {
	t.Helper()
	t.Run("portable", test)
}
