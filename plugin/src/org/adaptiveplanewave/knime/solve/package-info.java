/** The nodes that run whole loops by themselves, and the density of states of their bands. */
@NullMarked
package org.adaptiveplanewave.knime.solve;

import org.jspecify.annotations.NullMarked;
