package org.adaptiveplanewave.core.problem;

import java.util.Arrays;
import java.util.Map;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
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

    /** The coefficients of exp(i G.x), wherever the cell lies, listed as {@link Potentials#ofCoefficients} takes them. */
    record Coefficients(long[] keys, double[] re, double[] im) implements Definition {
        @Override
        public Potential toPotential(Cell cell, Map<String, Double> constants) {
            if (cell.startsAtOrigin()) {
                return Potentials.ofCoefficients(cell, keys, re, im);
            }
            // exp(i G.x) is exp(i G.x0) times the planewave that starts at the corner x0.
            double[] corner = cell.toFractions(cell.corner());
            double[] movedRe = new double[keys.length];
            double[] movedIm = new double[keys.length];
            for (int i = 0; i < keys.length; i++) {
                double turns = 0;
                for (int axis = 0; axis < corner.length; axis++) {
                    turns += Keys.component(keys[i], axis) * corner[axis];
                }
                double angle = 2 * Math.PI * (turns - Math.rint(turns));
                movedRe[i] = re[i] * Math.cos(angle) - im[i] * Math.sin(angle);
                movedIm[i] = re[i] * Math.sin(angle) + im[i] * Math.cos(angle);
            }
            return Potentials.ofCoefficients(cell, keys, movedRe, movedIm);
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

    /** Points on a line that are no even grid over the cell, and the curve that was made of them. */
    record Measured(double[] positions, double[] values, Samples curve) implements Definition {
        @Override
        public Potential toPotential(Cell cell, Map<String, Double> constants) {
            return curve.toPotential(cell, constants);
        }

        @Override
        public String describe() {
            return "a curve from " + positions.length + " samples";
        }
    }
}
