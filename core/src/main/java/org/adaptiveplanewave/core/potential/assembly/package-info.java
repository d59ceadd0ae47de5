/** Where potentials are made. A formula is split into terms, and each term gets the best method that suits it. */
@NullMarked
package org.adaptiveplanewave.core.potential.assembly;

import org.jspecify.annotations.NullMarked;
