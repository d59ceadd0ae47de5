/**
 * The only package that uses KNIME's internal API, for the file chooser and the view of our port. Should a later KNIME
 * change that API, the view is left out and the reader and the writer are missing; no other node needs this package.
 */
@NullMarked
package org.adaptiveplanewave.knime.internal;

import org.jspecify.annotations.NullMarked;
