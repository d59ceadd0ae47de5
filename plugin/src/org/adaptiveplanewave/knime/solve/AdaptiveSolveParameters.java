package org.adaptiveplanewave.knime.solve;

import org.adaptiveplanewave.core.step.AdaptiveSolve;
import org.adaptiveplanewave.core.step.InitialBasis;
import org.adaptiveplanewave.knime.dialog.StepParameters;
import org.adaptiveplanewave.knime.loop.ClusterParameters;
import org.adaptiveplanewave.knime.loop.EstimateParameters;
import org.adaptiveplanewave.knime.loop.InitialBasisParameters;
import org.adaptiveplanewave.knime.loop.MarkParameters;
import org.adaptiveplanewave.knime.loop.SourceParameters;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog of Adaptive Solve: those of the loop's nodes, one under the other. */
@LoadDefaultsForAbsentFields
final class AdaptiveSolveParameters implements StepParameters<AdaptiveSolve.Options> {
    enum Equation {
        @Label(value = "Eigenvalues", description = "Hu = λu, as Solve Cluster solves it.")
        EIGENVALUES,
        @Label(value = "Source problem", description = "Hu = f, as Solve Source solves it, from an empty basis.")
        SOURCE
    }

    @Section(title = "Equation")
    interface EquationSection {}

    @Section(title = "Accuracy")
    @After(EquationSection.class)
    interface AccuracySection {}

    @Section(title = "Growth of the basis")
    @After(AccuracySection.class)
    @Advanced
    interface MarkSection {}

    @Section(title = "Start")
    @After(MarkSection.class)
    @Advanced
    @Effect(predicate = IsSource.class, type = EffectType.HIDE)
    interface StartSection {}

    @Widget(title = "Find", description = "Which equation to solve.")
    @ValueSwitchWidget
    @ValueReference(IsSource.class)
    @Layout(EquationSection.class)
    Equation equation = Equation.EIGENVALUES;

    @Layout(EquationSection.class)
    @Effect(predicate = IsSource.class, type = EffectType.HIDE)
    ClusterParameters cluster = new ClusterParameters();

    @Layout(EquationSection.class)
    @Effect(predicate = IsSource.class, type = EffectType.SHOW)
    SourceParameters source = new SourceParameters();

    @Layout(AccuracySection.class)
    EstimateParameters estimate = new EstimateParameters();

    @Layout(MarkSection.class)
    MarkParameters mark = new MarkParameters();

    @Layout(StartSection.class)
    InitialBasisParameters initial = new InitialBasisParameters();

    boolean isSource() {
        return equation == Equation.SOURCE;
    }

    @Override
    public AdaptiveSolve.Options options() {
        InitialBasis.Options start = isSource()
                ? new InitialBasis.Options(InitialBasis.Start.EMPTY, InitialBasis.Options.DEFAULT.radius())
                : initial.options();
        return new AdaptiveSolve.Options(start, estimate.options(), mark.options());
    }

    @Override
    public void validate() throws InvalidSettingsException {
        StepParameters.super.validate();
        (isSource() ? source : cluster).validate();
    }

    static final class IsSource implements ParameterReference<Equation>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(IsSource.class).isOneOf(Equation.SOURCE);
        }
    }
}
