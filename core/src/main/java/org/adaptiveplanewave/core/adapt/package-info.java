/**
 * The adaptive loop: solve, estimate, mark, refine. Start with {@link Loop}; {@code docs/method.md} describes it.
 *
 * <p><em>Eta</em> is the error estimate: the H^-1 norm of the residuals of all wanted functions together. An
 * <em>indicator</em> is one planewave's share of eta squared. A <em>miss</em> is an eigenvalue that the basis or the
 * solver has overlooked, which the check in the last iteration then finds.
 */
@NullMarked
package org.adaptiveplanewave.core.adapt;

import org.jspecify.annotations.NullMarked;
