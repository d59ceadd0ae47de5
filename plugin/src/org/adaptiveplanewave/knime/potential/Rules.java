package org.adaptiveplanewave.knime.potential;

import java.util.stream.Stream;
import org.adaptiveplanewave.knime.potential.Choices.EnergyUnit;
import org.adaptiveplanewave.knime.potential.Choices.LengthUnit;
import org.adaptiveplanewave.knime.potential.Choices.Model;
import org.adaptiveplanewave.knime.potential.Choices.Source;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/** When each option of Define Potential is shown. */
final class Rules {
    private Rules() {}

    static final class SourceReference implements ParameterReference<Source> {}

    static final class ModelReference implements ParameterReference<Model> {}

    static final class EnergyReference implements ParameterReference<EnergyUnit> {}

    static final class LengthReference implements ParameterReference<LengthUnit> {}

    abstract static class SourceIs implements EffectPredicateProvider {
        private final Source[] sources;

        SourceIs(Source... sources) {
            this.sources = sources;
        }

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(SourceReference.class).isOneOf(sources);
        }
    }

    abstract static class PresetIs implements EffectPredicateProvider {
        private final Model model;

        PresetIs(Model model) {
            this.model = model;
        }

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsPreset()
                    .init(dialog)
                    .and(dialog.getEnum(ModelReference.class).isOneOf(model));
        }
    }

    static final class IsFormula extends SourceIs {
        IsFormula() {
            super(Source.FORMULA);
        }
    }

    static final class IsPreset extends SourceIs {
        IsPreset() {
            super(Source.PRESET);
        }
    }

    static final class IsMaterial extends SourceIs {
        IsMaterial() {
            super(Source.MATERIAL);
        }
    }

    static final class IsSamples extends SourceIs {
        IsSamples() {
            super(Source.SAMPLES);
        }
    }

    static final class IsCoefficients extends SourceIs {
        IsCoefficients() {
            super(Source.COEFFICIENTS);
        }
    }

    static final class IsData extends SourceIs {
        IsData() {
            super(Source.SAMPLES, Source.COEFFICIENTS);
        }
    }

    static final class TakesCell extends SourceIs {
        TakesCell() {
            super(Source.FORMULA, Source.SAMPLES, Source.COEFFICIENTS);
        }
    }

    static final class IsMathieu extends PresetIs {
        IsMathieu() {
            super(Model.MATHIEU);
        }
    }

    static final class IsKronigPenney extends PresetIs {
        IsKronigPenney() {
            super(Model.KRONIG_PENNEY);
        }
    }

    static final class IsSquare extends PresetIs {
        IsSquare() {
            super(Model.SQUARE_LATTICE);
        }
    }

    static final class IsHoneycomb extends PresetIs {
        IsHoneycomb() {
            super(Model.HONEYCOMB_LATTICE);
        }
    }

    static final class IsKagome extends PresetIs {
        IsKagome() {
            super(Model.KAGOME_LATTICE);
        }
    }

    static final class IsWells extends PresetIs {
        IsWells() {
            super(Model.GAUSSIAN_WELLS);
        }
    }

    static final class TakesDimension implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsFormula().init(dialog).or(new IsWells().init(dialog));
        }
    }

    static final class IsAngle implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(LengthReference.class).isOneOf(LengthUnit.ANGLE);
        }
    }

    static final class TakesMass implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            EnergyUnit[] physical = Stream.of(EnergyUnit.values())
                    .filter(EnergyUnit::isPhysical)
                    .toArray(EnergyUnit[]::new);
            LengthUnit[] lengths =
                    Stream.of(LengthUnit.values()).filter(LengthUnit::isLength).toArray(LengthUnit[]::new);
            return new IsMaterial()
                    .init(dialog)
                    .or(dialog.getEnum(LengthReference.class).isOneOf(lengths))
                    .or(dialog.getEnum(EnergyReference.class)
                            .isOneOf(physical)
                            .and(dialog.getEnum(LengthReference.class).isOneOf(LengthUnit.AUTOMATIC)));
        }
    }
}
