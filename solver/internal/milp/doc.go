// Package milp is the mixed-integer model of Gusmeroli and Bettinelli, with
// every further rule and cost, for a whole week or a neighbourhood of one.
// Labels such as L4 are the paper's; docs/model.md maps them to the code.
//
// It may import packages roster, rules and highs.
package milp
