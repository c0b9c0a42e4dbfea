// Package cuts keeps a mix of shifts from meeting a small flexible need as no plan could:
// two slots with half a stint of four, or six with one and a half.
//
// No stint counts for more than the need wants. And where it wants some stints of a length and a remainder,
// a further row counts such a stint as only the remainder, and wants one more of them: mixed-integer rounding.
package cuts
