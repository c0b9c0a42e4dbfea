// Bench runs the solver's methods side by side, and prints Markdown tables of
// what the judge says of their rosters.
//
//	make bench ARGS="[flags] [WORKBOOK...]"
//
// Being a command, it may import importer as well as the solver's packages.
package main
