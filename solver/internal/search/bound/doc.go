// Package bound proves how cheap a plan could be at best. Any prices on the
// rows give such a proof: each person's cheapest week at those prices, plus
// what each row would cost if it bought its amount at them. The package looks
// for good prices with a proximal bundle method and cuts on flexible needs, and closes what gap remains
// in a small store by branch and price.
//
// It imports only packages problem and pricing.
package bound
