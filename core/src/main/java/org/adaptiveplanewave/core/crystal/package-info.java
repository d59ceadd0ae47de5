/** Bravais lattices, their labelled points, and paths and grids of Bloch vectors. */
@NullMarked
package org.adaptiveplanewave.core.crystal;

import org.jspecify.annotations.NullMarked;
