/** The Define Potential node. */
@NullMarked
package org.adaptiveplanewave.knime.potential;

import org.jspecify.annotations.NullMarked;
