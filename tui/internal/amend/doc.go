// Package amend makes the changes to a store that reach beyond one value, and
// keeps its roster, history and demand in step with them.
//
// It imports only package roster.
package amend
