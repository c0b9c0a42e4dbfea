// Package problem is a store in the form that the search works on: whole
// slots, lookup tables, and shifts that can be checked in nanoseconds.
//
// It imports only package roster.
package problem
