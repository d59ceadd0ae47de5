/** The node that turns an isolated band into a lattice model. */
@NullMarked
package org.adaptiveplanewave.knime.wannier;

import org.jspecify.annotations.NullMarked;
