/** The theorems of the paper, measured through the public steps. */
@NullMarked
package org.adaptiveplanewave.bench.theorems;

import org.jspecify.annotations.NullMarked;
