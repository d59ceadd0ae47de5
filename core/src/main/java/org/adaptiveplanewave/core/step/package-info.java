/** What the nodes and the command line do: pure functions from tables and options to tables. */
@NullMarked
package org.adaptiveplanewave.core.step;

import org.jspecify.annotations.NullMarked;
