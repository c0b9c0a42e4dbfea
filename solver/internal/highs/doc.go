// Package highs runs HiGHS, compiled to WebAssembly, under wazero. It
// minimises linear and mixed-integer programs, and knows nothing of rosters.
//
// Of this project it imports only assets/engine.
package highs

//go:generate go run ./internal/gennames
