package org.adaptiveplanewave.knime.loop;

import org.adaptiveplanewave.core.step.EstimateError;
import org.adaptiveplanewave.knime.dialog.NumberField;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The dialog of Estimate Error. */
@LoadDefaultsForAbsentFields
public final class EstimateParameters implements StepParameters<EstimateError.Options> {
    private static final EstimateError.Options DEFAULT = EstimateError.Options.DEFAULT;

    @Widget(
            title = "Tolerance",
            description = "The loop has converged when the error estimate η is below this and no error bar is wider. "
                    + "η measures the error of the functions; that of the eigenvalues is nearer to η².")
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Tolerance.class)
    String tolerance = NumberField.text(DEFAULT.tolerance());

    static final class Tolerance extends NumberField.Real {}

    @Widget(
            title = "Largest basis",
            description =
                    "The loop stops, with a warning and its best result, rather than use more planewaves than this.",
            advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(MaxBasis.class)
    String maxBasis = NumberField.text(DEFAULT.maxBasis());

    static final class MaxBasis extends NumberField.Whole {}

    @Widget(
            title = "Neglected share ζ",
            description = "The Fourier series of V is extended until the part left out changes η by at most this "
                    + "fraction, between 0 and 1. A smaller ζ makes η more exact and slower to compute.",
            advanced = true)
    @TextInputWidget(patternValidation = NumberField.Hint.class)
    @Persistor(Zeta.class)
    String zeta = NumberField.text(DEFAULT.zeta());

    static final class Zeta extends NumberField.Real {}

    @Widget(
            title = "Check for missed eigenvalues",
            description = "Before reporting convergence, makes sure that the exact operator has no further "
                    + "eigenvalue below those found, and goes on if it has. Switch it off only to study the plain algorithm, which can "
                    + "converge to the wrong eigenvalues.",
            advanced = true)
    boolean checkMissed = DEFAULT.checkMissed();

    @Override
    public EstimateError.Options options() {
        return new EstimateError.Options(
                new Tolerance().of(tolerance), new Zeta().of(zeta), new MaxBasis().of(maxBasis), checkMissed);
    }
}
