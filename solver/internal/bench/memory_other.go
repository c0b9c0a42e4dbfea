//go:build !unix

package main

import "os"

// peakMemory returns zero: here a process's size is not known once it has ended.
func peakMemory(*os.ProcessState) int64 { return 0 }
