/** What the columns and rows of a user's table mean: samples of V, its Fourier coefficients, or k-points. */
@NullMarked
package org.adaptiveplanewave.core.io.table;

import org.jspecify.annotations.NullMarked;
