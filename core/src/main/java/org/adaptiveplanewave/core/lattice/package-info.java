/**
 * The periodic cell, and sets of planewaves on it. An <em>index</em> is the triple of integers that names a reciprocal
 * lattice vector G, and its <em>key</em> is that triple packed into a long ({@link Keys}). {@link IndexSet} states the
 * layout and normalisation of every coefficient vector.
 */
@NullMarked
package org.adaptiveplanewave.core.lattice;

import org.jspecify.annotations.NullMarked;
