/** The file formats that hold values on a grid: Gaussian cube and XSF. */
@NullMarked
package org.adaptiveplanewave.core.io.gridfile;

import org.jspecify.annotations.NullMarked;
