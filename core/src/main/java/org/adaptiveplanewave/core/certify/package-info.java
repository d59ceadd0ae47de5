/** The check that no eigenvalue is missed, and error bars. docs/error-bars.md has the derivation. */
@NullMarked
package org.adaptiveplanewave.core.certify;

import org.jspecify.annotations.NullMarked;
