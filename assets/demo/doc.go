// Package demo holds the built-in supermarket, whose people are made up.
//
// It imports only package roster.
package demo
