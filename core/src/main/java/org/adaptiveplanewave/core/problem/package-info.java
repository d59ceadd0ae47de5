/** The problem as the user states it, which travels on its own port. */
@NullMarked
package org.adaptiveplanewave.core.problem;

import org.jspecify.annotations.NullMarked;
