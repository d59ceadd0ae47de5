/** What Define Potential builds a problem from: named constants, and the models of the presets and materials. */
@NullMarked
package org.adaptiveplanewave.core.step.definition;

import org.jspecify.annotations.NullMarked;
