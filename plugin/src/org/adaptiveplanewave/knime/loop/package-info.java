/** The nodes of the adaptive loop, and the settings that the nodes which run a whole loop share with them. */
@NullMarked
package org.adaptiveplanewave.knime.loop;

import org.jspecify.annotations.NullMarked;
