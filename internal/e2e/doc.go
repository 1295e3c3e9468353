// Package e2e holds the tests that run the real allot binary.
package e2e
