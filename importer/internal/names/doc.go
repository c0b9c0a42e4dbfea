// Package names matches the names of people and activities across sheets.
//
// It imports solver/roster and the importer's spell package.
package names
