// Package search makes a first legal plan and improves it, on every core.
// Its sub-packages hold the parts; this one runs them.
//
// It may import them, the HiGHS binding, the paper's model and the domain.
package search
