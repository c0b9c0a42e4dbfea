// Package table finds a sheet's header row and its columns, whatever their
// order, letter case and wording.
//
// It imports the importer's sheet and spell packages.
package table
