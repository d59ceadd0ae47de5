/** How the numerics' types are written as the tables that pass between steps, and read back after a user's edits. */
@NullMarked
package org.adaptiveplanewave.core.step.codec;

import org.jspecify.annotations.NullMarked;
