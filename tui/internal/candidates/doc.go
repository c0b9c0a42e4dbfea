// Package candidates finds who could take on some uncovered work, and what
// stops the others. It proposes shifts; the judge alone says what they break and cost.
//
// It imports edit and the solver's packages, and draws nothing.
package candidates
