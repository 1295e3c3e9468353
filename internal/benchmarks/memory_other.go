//go:build !linux

package main

import "os"

// peakMegabytes is measured only on Linux. Zero meets no goal for memory.
func peakMegabytes(*os.ProcessState) float64 { return 0 }
