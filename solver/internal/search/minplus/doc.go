// Package minplus has the two inner loops of a dynamic program over costs: add, and keep the least. Where the
// processor has AVX they take four costs at a time, with the very same results.
//
// It imports nothing of ours.
package minplus
