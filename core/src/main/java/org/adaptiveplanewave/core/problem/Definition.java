package org.adaptiveplanewave.core.problem;

import java.util.Arrays;
import java.util.Map;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.assembly.Potentials;

/** A potential as plain data, which can be stored. Arrays are shared and never changed. */
@Internal
public sealed interface Definition {
    /** The function that this data states. */
    Potential toPotential(Cell cell, Map<String, Double> constants);

    /** A phrase that says what the data is. */
    String describe();

    /** A formula in x, y, z and the named constants. */
    record Formula(String text) implements Definition {
        @Override
        public Potential toPotential(Cell cell, Map<String, Double> constants) {
            return Potentials.ofFormula(text, constants, cell);
        }

        @Override
        public String describe() {
            return text;
        }
    }

    /** Fourier coefficients, as {@link Potentials#ofCoefficients} takes them. */
    record Coefficients(long[] keys, double[] re, double[] im) implements Definition {
        @Override
        public Potential toPotential(Cell cell, Map<String, Double> constants) {
            return Potentials.ofCoefficients(cell, keys, re, im);
        }

        @Override
        public String describe() {
            return Arrays.stream(keys).map(key -> key == 0 ? 1 : 2).sum() + " Fourier coefficients";
        }
    }

    /** Samples, as {@link Potentials#ofSamples} takes them. */
    record Samples(int[] shape, double[] origin, double[] values) implements Definition {
        @Override
        public Potential toPotential(Cell cell, Map<String, Double> constants) {
            return Potentials.ofSamples(cell, shape, origin, values);
        }

        @Override
        public String describe() {
            return NumberText.shape(shape) + " samples";
        }
    }
}
