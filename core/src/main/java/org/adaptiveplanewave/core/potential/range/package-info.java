/**
 * What interval arithmetic tells of a formula's values on the unit cube of its fractions: bounds on them
 * ({@link RangeBounder}), whether they are finite ({@link FinitenessCheck}), and where they jump
 * ({@link JumpDetector}).
 */
@NullMarked
package org.adaptiveplanewave.core.potential.range;

import org.jspecify.annotations.NullMarked;
