// Package pricing finds one person's cheapest legal week, given a reward for
// each activity in each slot. It is a nested dynamic program: pieces of stints
// make blocks, blocks make shifts, and shifts make a week.
//
// It imports only packages problem and minplus, and the domain.
package pricing
