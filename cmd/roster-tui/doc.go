// Command roster-tui makes, checks and exports a supermarket's weekly roster.
//
// It holds flags and wiring only, one file per command, and may import every
// other package of the project.
package main
