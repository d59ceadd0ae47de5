/** Multiplication by a function on a grid, by FFTs that skip empty lines. */
@NullMarked
package org.adaptiveplanewave.core.fft;

import org.jspecify.annotations.NullMarked;
