/** Functions in real space, from tables of their planewave coefficients. */
@NullMarked
package org.adaptiveplanewave.core.field;

import org.jspecify.annotations.NullMarked;
