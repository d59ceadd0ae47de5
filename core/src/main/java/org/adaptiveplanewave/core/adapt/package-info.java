/** The adaptive loop: solve, estimate, mark, refine. */
@NullMarked
package org.adaptiveplanewave.core.adapt;

import org.jspecify.annotations.NullMarked;
