/**
 * The hoppings and the maximally localised Wannier function of one isolated band. Start reading at {@link
 * org.adaptiveplanewave.core.wannier.IsolatedBand}. Indices and fractions here are those of a {@link
 * org.adaptiveplanewave.core.wannier.ShortCell}, and always have three components.
 */
@NullMarked
package org.adaptiveplanewave.core.wannier;

import org.jspecify.annotations.NullMarked;
