// Package pins decides what the search may not change: pins, the frozen past,
// whatever lies outside a solve's scope, and the days around pins that no
// legal week can contain.
//
// It imports packages problem and pricing, the domain and the judge.
package pins
