/** Drives KNIME's workflow engine as its editor does: add, wire, configure, run, save, import. */
@NullMarked
package org.adaptiveplanewave.knime.tests.real.engine;

import org.jspecify.annotations.NullMarked;
