/** Eigenfunctions and solutions in real space: their values on grids and at scattered points. */
@NullMarked
package org.adaptiveplanewave.core.field;

import org.jspecify.annotations.NullMarked;
