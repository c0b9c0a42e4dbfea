// Package tuitest drives the program for tests: Scenario presses keys on the
// root model, Process on the real binary, and both read an emulated terminal.
//
// It imports the root model, so a screen's tests use it from an external test package.
package tuitest
