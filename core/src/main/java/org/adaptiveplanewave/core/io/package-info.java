/** Users' files and tables: reading them as they are really saved, and writing ours. */
@NullMarked
package org.adaptiveplanewave.core.io;

import org.jspecify.annotations.NullMarked;
