/** Errors, limits, progress and threads: what every other package needs. */
@NullMarked
package org.adaptiveplanewave.core.base;

import org.jspecify.annotations.NullMarked;
