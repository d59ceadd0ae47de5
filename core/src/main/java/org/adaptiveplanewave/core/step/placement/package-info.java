/**
 * Warnings about where the cell lies. A formula is taken on the cell and repeated, but people often mean it for all of
 * space. These classes compare the two readings, before the solve and after it. They sample, and so can overlook a
 * narrow feature; no number depends on them.
 */
@NullMarked
package org.adaptiveplanewave.core.step.placement;

import org.jspecify.annotations.NullMarked;
