/** The operator H = -c Laplacian + V, applied to planewave coefficients without a matrix. */
@NullMarked
package org.adaptiveplanewave.core.operator;

import org.jspecify.annotations.NullMarked;
