/** Tests in a real KNIME. This package and those below it are compiled only when knime.home is set. */
@NullMarked
package org.adaptiveplanewave.knime.tests.real;

import org.jspecify.annotations.NullMarked;
