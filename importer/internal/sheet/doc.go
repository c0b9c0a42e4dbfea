// Package sheet opens xlsx and text files as grids of text, within fixed
// limits. Excel's dates and times arrive written out, so that the readers above
// it treat every kind of file alike.
//
// It imports nothing else of this project.
package sheet
