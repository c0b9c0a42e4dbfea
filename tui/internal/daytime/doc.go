// Package daytime reads the times of day that a manager types, so that 9-5 means the same on every screen.
//
// It imports only package roster.
package daytime
