/** The command line: the steps of core, driven by flags. */
@NullMarked
package org.adaptiveplanewave.cli;

import org.jspecify.annotations.NullMarked;
