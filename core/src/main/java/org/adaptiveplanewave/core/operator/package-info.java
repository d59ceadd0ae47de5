/**
 * The operator H = -c Laplacian + V, applied to planewave coefficients without a matrix.
 *
 * <p>The kinetic part is diagonal, so all the work is in multiplying by V. That takes three decisions.
 * {@link FourierSeries} <em>cuts</em> V to the fewest terms that keep an error within a <em>budget</em>;
 * {@link SpectralProfile} says what error a cut causes; and {@link ProductPlanner} chooses sparse convolution or FFTs.
 *
 * <p>A product is either <em>projected</em> back onto the index set, for a Galerkin solve, or <em>spread</em>: kept on
 * all indices that it reaches, for a residual.
 */
@NullMarked
package org.adaptiveplanewave.core.operator;

import org.jspecify.annotations.NullMarked;
