// Package place proposes names and folders for the files that screens write.
//
// It imports ui and text, and no screen.
package place
