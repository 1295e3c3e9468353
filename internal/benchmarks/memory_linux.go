package main

import (
	"os"
	"syscall"
)

func peakMegabytes(ended *os.ProcessState) float64 {
	return float64(ended.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
}
