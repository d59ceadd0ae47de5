/**
 * Rewriting a formula so that a better method of expansion applies: in fewer variables ({@link ReducedFunction}), or as
 * a sum of products of functions of one variable ({@link SumOfProducts}). Its form also proves what saves work:
 * {@link Periodicity}, {@link Reflections} and a polynomial's {@link Degree}.
 */
@NullMarked
package org.adaptiveplanewave.core.potential.symbolic;

import org.jspecify.annotations.NullMarked;
