/**
 * Fourier coefficients of any function of two or three variables, with proven errors: periodic or not, with kinks and
 * jumps along curves and surfaces. Start with {@link BoxTerm}.
 *
 * <p>{@link BoxMesh} cuts the cell into boxes. Where the function is analytic, a polynomial interpolates it
 * ({@link SmoothFit}). A small box that holds a switch or a singularity gets the polynomial with the same moments
 * ({@link MomentFit}), which are integrated along lines that end on the switch ({@link LineRule}). {@link BoxTransform}
 * gives the exact Fourier coefficients of all these polynomials.
 */
@NullMarked
package org.adaptiveplanewave.core.potential.box;

import org.jspecify.annotations.NullMarked;
