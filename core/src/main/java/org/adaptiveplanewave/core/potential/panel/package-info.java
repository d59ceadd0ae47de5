/**
 * Fourier coefficients of a function of one variable, kinks and jumps included, with proven errors. The interval [0, 1]
 * is cut into <em>panels</em>, on each of which a polynomial fits to rounding ({@link PanelSubdivision}). The Fourier
 * integrals of polynomials are known exactly ({@link PanelTransform}). {@link UnivariateSeries} puts the two together
 * and bounds the tail.
 */
@NullMarked
package org.adaptiveplanewave.core.potential.panel;

import org.jspecify.annotations.NullMarked;
