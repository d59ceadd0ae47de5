/** The nodes that read and write grid files. */
@NullMarked
package org.adaptiveplanewave.knime.files;

import org.jspecify.annotations.NullMarked;
