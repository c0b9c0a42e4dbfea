// Command screenshot writes a picture of the real screen as SVG: it opens the
// demo or some files, presses keys, and draws what an emulated terminal shows.
// Solves are bounded by rounds instead of time, so that the picture repeats.
//
// It imports the root model; nothing imports it.
package main
