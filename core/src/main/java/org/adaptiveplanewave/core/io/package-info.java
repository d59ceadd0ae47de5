/** What all readers of users' data share: numbers as text, units, headings, rows, and the notes on a reading. */
@NullMarked
package org.adaptiveplanewave.core.io;

import org.jspecify.annotations.NullMarked;
