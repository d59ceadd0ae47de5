package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.knime.ports.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The dialog of Estimate Error. */
@LoadDefaultsForAbsentFields
public final class EstimateParameters implements StepParameters<EstimateError.Options> {
    private static final EstimateError.Options DEFAULT = EstimateError.Options.DEFAULT;

    @Widget(
            title = "Tolerance",
            description = "The loop has converged when the error estimate η is below this and no error bar is wider. "
                    + "η measures the error of the functions; that of the eigenvalues is nearer to η².")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double tolerance = DEFAULT.tolerance();

    @Widget(
            title = "Largest basis",
            description =
                    "The loop stops, with a warning and its best result, rather than use more planewaves than this.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int maxBasis = DEFAULT.maxBasis();

    @Widget(
            title = "Neglected share ζ",
            description = "The Fourier series of V is extended until the part left out changes η by at most this "
                    + "fraction, between 0 and 1. A smaller ζ makes η more exact and slower to compute.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double zeta = DEFAULT.zeta();

    @Widget(
            title = "Check for missed eigenvalues",
            description = "Before reporting convergence, makes sure that the exact operator has no further "
                    + "eigenvalue below those found, and goes on if it has. Switch it off only to study the plain algorithm, which can "
                    + "converge to the wrong eigenvalues.",
            advanced = true)
    boolean checkMissed = DEFAULT.checkMissed();

    @Override
    public EstimateError.Options options() {
        return new EstimateError.Options(tolerance, zeta, maxBasis, checkMissed);
    }
}
