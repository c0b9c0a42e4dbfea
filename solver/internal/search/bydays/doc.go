// Package bydays proves the best week of a small store whose days meet only in each person's hours, days and rests.
//
// A tree over the whole week grows as the product of the days' trees. Here each day keeps a tree of its own, and
// the week is a linear program over the days' solutions, whose prices the days answer. A tree over that program
// settles who works when and for how long.
package bydays
