// Package recombine has HiGHS choose the best plan that a pool of shifts can
// make. Annealing gets each corner of a store right at some moment, but seldom
// all at once; one integer program puts those moments together.
//
// It imports packages problem and highs.
package recombine
