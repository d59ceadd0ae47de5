/** Residuals of approximate solutions on all planewaves, and the choice of their largest parts. */
@NullMarked
package org.adaptiveplanewave.core.residual;

import org.jspecify.annotations.NullMarked;
