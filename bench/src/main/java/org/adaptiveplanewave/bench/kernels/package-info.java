/** JMH benchmarks of each kernel of our own, beside what a library offers. */
@NullMarked
package org.adaptiveplanewave.bench.kernels;

import org.jspecify.annotations.NullMarked;
