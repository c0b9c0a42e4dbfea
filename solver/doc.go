// Package solver makes and improves rosters. Solve is its one entry point.
//
// It may import the packages below it, and assets/engine.
package solver
