// Package rules is the judge: it finds the broken rules, the coverage and the
// cost of any roster, legal or not.
//
// It imports only package roster and shares no logic with the solver, so that
// each checks the other.
package rules
