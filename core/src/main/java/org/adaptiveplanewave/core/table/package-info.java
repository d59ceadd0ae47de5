/** Plain column tables, which are all that passes between steps besides the problem. */
@NullMarked
package org.adaptiveplanewave.core.table;

import org.jspecify.annotations.NullMarked;
