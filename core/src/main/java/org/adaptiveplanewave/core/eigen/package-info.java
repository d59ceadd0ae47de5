/** Iterative and dense solvers on a fixed index set. */
@NullMarked
package org.adaptiveplanewave.core.eigen;

import org.jspecify.annotations.NullMarked;
