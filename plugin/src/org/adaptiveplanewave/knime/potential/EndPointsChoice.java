package org.adaptiveplanewave.knime.potential;

import org.adaptiveplanewave.core.step.EndPoints;
import org.knime.node.parameters.widget.choices.Label;

/** Core's {@link EndPoints}, with the labels of a dialog. */
public enum EndPointsChoice {
    @Label(
            value = "Automatic",
            description = "Judged from the data, or taken from the file's format. The report says what was decided.")
    AUTOMATIC,
    @Label(
            value = "Repeated",
            description = "The last sample along each axis lies one period after the first, and is dropped.")
    REPEATED,
    @Label(value = "Distinct", description = "The cell ends one step after the last sample.")
    DISTINCT;

    public EndPoints toCore() {
        return EndPoints.valueOf(name());
    }
}
