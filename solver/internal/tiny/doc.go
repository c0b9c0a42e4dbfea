// Package tiny makes random stores that are small enough to solve by trying
// every roster. Tests hold the solvers and their bounds against that optimum.
//
// It imports only packages roster and rules, so it shares no logic with a solver.
package tiny
