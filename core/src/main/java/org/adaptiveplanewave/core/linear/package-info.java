/** Dense kernels: small Hermitian matrices, and tall blocks of coefficient vectors. */
@NullMarked
package org.adaptiveplanewave.core.linear;

import org.jspecify.annotations.NullMarked;
