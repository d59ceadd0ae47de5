/** The nodes that show results: pictures, and values in real space. */
@NullMarked
package org.adaptiveplanewave.knime.results;

import org.jspecify.annotations.NullMarked;
