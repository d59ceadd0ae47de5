package org.adaptiveplanewave.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** The switch of an {@link AutomaticField}. It is not stored. */
public enum Choice {
    @Label("Automatic")
    AUTOMATIC,
    @Label("Manual")
    MANUAL;

    /** Extend this to name one switch, and to show a field only while that switch is on Manual. */
    public abstract static class IsManual implements ParameterReference<Choice>, EffectPredicateProvider {
        protected IsManual() {}

        @Override
        public final EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(getClass()).isOneOf(MANUAL);
        }
    }
}
