/** Fourier coefficients of products of functions of one variable each, from those of the factors. */
@NullMarked
package org.adaptiveplanewave.core.potential.product;

import org.jspecify.annotations.NullMarked;
