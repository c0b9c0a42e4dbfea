// Package rostertest makes up supermarkets for tests and benchmarks. The same
// size and seed always give the same store.
//
// A store has about as many activities as people, up to 72 from 66 people on.
//
// It imports only packages roster and rules.
package rostertest
