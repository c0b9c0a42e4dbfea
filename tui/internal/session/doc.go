// Package session holds the open week: its snapshots for undo and redo, the
// judge's verdict on it, and where the manager is in it.
//
// It imports only exporter and the solver's packages, and draws nothing.
package session
