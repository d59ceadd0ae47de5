package org.adaptiveplanewave.knime.dialog;

import org.adaptiveplanewave.knime.ports.Models;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;

/**
 * A dialog's values, which stand for the options of a step. The engine does not enforce a widget's limits, and a flow
 * variable passes by the dialog altogether, so the options' own checks decide what is valid.
 *
 * @param <O> the step's options
 */
public interface StepParameters<O> extends NodeParameters {
    /** The options, with defaults in place of the values that the dialog hides. Throws core's InputException. */
    O options();

    @Override
    default void validate() throws InvalidSettingsException {
        Models.check(this::options);
    }
}
