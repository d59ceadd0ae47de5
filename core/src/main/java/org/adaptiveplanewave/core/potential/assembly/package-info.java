/**
 * Where potentials are made, by {@link Potentials}. For a formula, {@link TermSplitter} chooses the method for each
 * summand, and {@link FormulaPotential} adds up what they give.
 */
@NullMarked
package org.adaptiveplanewave.core.potential.assembly;

import org.jspecify.annotations.NullMarked;
