/** Special functions, Legendre series and Gauss quadrature. */
@NullMarked
package org.adaptiveplanewave.core.special;

import org.jspecify.annotations.NullMarked;
