/** What passes between KNIME and core: the problem port, tables, and a node's view of its ports. */
@NullMarked
package org.adaptiveplanewave.knime.ports;

import org.jspecify.annotations.NullMarked;
