/** The nodes that turn eigenpairs into the numbers that are measured. */
@NullMarked
package org.adaptiveplanewave.knime.answers;

import org.jspecify.annotations.NullMarked;
