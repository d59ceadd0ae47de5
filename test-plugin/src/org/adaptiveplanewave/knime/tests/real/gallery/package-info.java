/** The example workflows: how each is built, and what its results must be. */
@NullMarked
package org.adaptiveplanewave.knime.tests.real.gallery;

import org.jspecify.annotations.NullMarked;
