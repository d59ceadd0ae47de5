/** Text files, whatever their encoding and separators: lines, words and tables in, and CSV out. */
@NullMarked
package org.adaptiveplanewave.core.io.text;

import org.jspecify.annotations.NullMarked;
