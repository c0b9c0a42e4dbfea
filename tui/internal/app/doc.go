// Package app is the root model. It routes keys, the mouse and the results of
// background work to the screens, and frames what they draw.
//
// It is the only package that may import every screen.
package app
