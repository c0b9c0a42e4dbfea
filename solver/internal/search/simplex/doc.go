// Package simplex solves small linear programs that change a little at a time, as those of branch and price do.
//
// A tree solves thousands a second, each a row or a few columns away from the last. HiGHS takes longer to
// set one up than this takes to solve it, from a dense inverse that is copied from parent to child.
// Nothing here need be exact: a bound is worked out from the prices, and any prices give a true one.
package simplex
