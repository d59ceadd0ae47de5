/**
 * What is measured, from the eigenpairs: matrix elements and thermodynamic functions, with their error bounds. {@code
 * docs/answers.md} derives the bounds.
 */
@NullMarked
package org.adaptiveplanewave.core.observable;

import org.jspecify.annotations.NullMarked;
