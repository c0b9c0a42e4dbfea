// Package views draws the open week in four ways (day, week, person and
// coverage), and knows what the cursor and the selection mean in each.
//
// It imports timeline, problems, ui, widget and what those import. It changes no roster.
package views
