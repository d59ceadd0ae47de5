/**
 * Fourier coefficients of a function that is analytic and periodic, by FFTs of its samples ({@link SampledTerm}). Its
 * size on complex strips proves the aliasing and the tail ({@code StripBound}).
 */
@NullMarked
package org.adaptiveplanewave.core.potential.sampling;

import org.jspecify.annotations.NullMarked;
