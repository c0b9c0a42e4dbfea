// Package ui is the contract between the root model and every screen or panel:
// what a Screen is, and what it may ask for through its Context.
//
// It imports keys, theme, text, session and the solver's packages, and no screen.
package ui
