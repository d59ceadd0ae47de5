/** Whole solves, timed against each other within one run. */
@NullMarked
package org.adaptiveplanewave.bench.speed;

import org.jspecify.annotations.NullMarked;
