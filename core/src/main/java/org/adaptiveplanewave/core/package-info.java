/** The numerics of Adaptive Planewave and all that a node does, free of KNIME. */
@NullMarked
package org.adaptiveplanewave.core;

import org.jspecify.annotations.NullMarked;
