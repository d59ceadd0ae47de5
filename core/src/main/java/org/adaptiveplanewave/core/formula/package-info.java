/**
 * The formula language. {@link ParsedFormula} turns text into an {@link Expr}, and a {@link Program} is an expression
 * compiled for evaluation. A program can be run at a point, along rows of a grid ({@link RowEvaluator}), on a real box
 * ({@link IntervalArithmetic}) and on complex discs ({@link DiscArithmetic}). The last two give the bounds on which
 * proven expansions rest.
 */
@NullMarked
package org.adaptiveplanewave.core.formula;

import org.jspecify.annotations.NullMarked;
