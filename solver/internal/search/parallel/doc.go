// Package parallel runs tasks side by side. A panic in any of them reaches the
// caller, so that one recover can save the manager's work from a fault in the search.
//
// It imports nothing of this project.
package parallel
