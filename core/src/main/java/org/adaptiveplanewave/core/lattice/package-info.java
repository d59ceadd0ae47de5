/** The periodic cell and sets of reciprocal lattice indices. */
@NullMarked
package org.adaptiveplanewave.core.lattice;

import org.jspecify.annotations.NullMarked;
