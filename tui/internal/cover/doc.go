// Package cover holds the panels that deal with uncovered work: why it is
// uncovered, who replaces someone who is sick, and freezing the past.
//
// It imports candidates, edit, ui and the parts of screens.
package cover
