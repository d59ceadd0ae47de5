/** Tests that run inside Equinox or KNIME. */
@NullMarked
package org.adaptiveplanewave.knime.tests;

import org.jspecify.annotations.NullMarked;
