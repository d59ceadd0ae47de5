/** Warnings as values, so that code can tell them apart without reading their words. */
@NullMarked
package org.adaptiveplanewave.core.warning;

import org.jspecify.annotations.NullMarked;
