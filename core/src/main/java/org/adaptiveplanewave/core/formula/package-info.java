/** The formula language: its parser, and evaluation at points, on intervals and on complex discs. */
@NullMarked
package org.adaptiveplanewave.core.formula;

import org.jspecify.annotations.NullMarked;
