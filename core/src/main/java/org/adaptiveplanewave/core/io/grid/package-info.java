/** Finding the uniform grid on which samples lie, and whether its last points repeat the first. */
@NullMarked
package org.adaptiveplanewave.core.io.grid;

import org.jspecify.annotations.NullMarked;
