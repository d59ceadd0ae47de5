/** Rewriting a formula so that a better method of expansion applies: in fewer variables, or as a sum of products. */
@NullMarked
package org.adaptiveplanewave.core.potential.symbolic;

import org.jspecify.annotations.NullMarked;
