/**
 * What the solver knows of a potential: its Fourier expansions, with bounds on what they leave out. Start with
 * {@link Potential} and {@link Expansion}; {@code docs/potentials.md} describes the methods, each of which has a
 * package below this one.
 *
 * <p>Two conventions hold in all of them. A formula is a function of the <em>fractions</em> f, the coordinates along
 * the lattice vectors, so its domain is the unit cube whatever the cell. And V is real, so of the coefficients of G and
 * -G only one is stored: the one whose key is at least zero.
 */
@NullMarked
package org.adaptiveplanewave.core.potential;

import org.jspecify.annotations.NullMarked;
