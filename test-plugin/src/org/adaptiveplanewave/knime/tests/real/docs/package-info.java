/** Generates the parts of the manual that must not drift from the nodes and the workflows. */
@NullMarked
package org.adaptiveplanewave.knime.tests.real.docs;

import org.jspecify.annotations.NullMarked;
