/** Pictures of problems and results, drawn headless with JFreeChart. {@link Pictures} is the only entry. */
@NullMarked
package org.adaptiveplanewave.core.picture;

import org.jspecify.annotations.NullMarked;
