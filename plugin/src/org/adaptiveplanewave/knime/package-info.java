/** The KNIME nodes. */
@NullMarked
package org.adaptiveplanewave.knime;

import org.jspecify.annotations.NullMarked;
