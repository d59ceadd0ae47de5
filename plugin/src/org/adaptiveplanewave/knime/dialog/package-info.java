/** What all dialogs share: the check of their values, and the fields in which numbers are typed. */
@NullMarked
package org.adaptiveplanewave.knime.dialog;

import org.jspecify.annotations.NullMarked;
