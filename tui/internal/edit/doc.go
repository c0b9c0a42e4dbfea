// Package edit makes the manager's changes to one person's week. Each returns a
// new schedule in which the change is pinned, and may break rules.
//
// It imports only packages roster, rules and daytime.
package edit
