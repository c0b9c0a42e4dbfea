// Package start is the start screen: recent weeks, import, the demo and the template.
//
// It imports the demo, exporter, saving, solving, ui and the parts of screens.
package start
