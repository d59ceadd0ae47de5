package org.adaptiveplanewave.core.step.definition;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The matrix A in H = -div A grad + V, as a factor c times a matrix of determinant 1. It is typed in, or follows from the
 * units and a mass or a moment of inertia. Each of the three may be a number or a matrix.
 *
 * @param anisotropy A / c; empty if that is the identity
 */
public record KineticTerm(double factor, Optional<double[][]> anisotropy) {
    /** Entries that mirror each other may differ by this share of the diagonal, as rounding would make them. */
    private static final double SYMMETRIC = 1e-9;

    /** The largest ratio of the matrix's eigenvalues. Beyond it, rounding spoils the kinetic energy of the heavy direction. */
    private static final double MOST_ANISOTROPY = 1e8;

    private static final Pattern IN_AMU = Pattern.compile("(?s)(.*[\\d\\s).])(?:(?i:amu|daltons?)|Da|u)\\s*");

    /**
     * What the user has typed. Blank text is not set.
     *
     * @param massFactor multiplies the mass; it is 1 unless set
     * @param mass in electron masses unless it ends in "amu"; by default the electron's
     * @param inertia in amu Å²
     */
    public record Typed(String kinetic, double massFactor, String mass, String inertia) {
        /** Whether the mass is in atomic mass units. */
        public boolean inAmu() {
            return IN_AMU.matcher(mass).matches();
        }

        /** The texts, which may name constants. */
        public List<String> formulas() {
            return List.of(kinetic, inAmu() ? IN_AMU.matcher(mass).replaceFirst("$1") : mass, inertia);
        }

        /** The dimension, if one of the texts is a matrix; otherwise 0. */
        public int dimension() {
            return formulas().stream()
                    .mapToInt(text -> NamedConstants.vectors(text).size())
                    .filter(rows -> rows > 1)
                    .max()
                    .orElse(0);
        }
    }

    /** The term that these texts state in these units. */
    public static KineticTerm of(Typed typed, UnitChoice units, Map<String, Double> constants, Notes notes) {
        KineticTerm mass = typed.mass().isBlank()
                ? new KineticTerm(1, Optional.empty())
                : read(typed.formulas().get(1), constants, "the effective mass");
        mass = new KineticTerm(
                typed.massFactor() * mass.factor * (typed.inAmu() ? PhysicalUnit.AMU : 1), mass.anisotropy);
        boolean massIsSet = mass.factor != 1 || mass.anisotropy.isPresent();
        if (Stream.of(massIsSet, !typed.kinetic().isBlank(), !typed.inertia().isBlank())
                        .filter(set -> set)
                        .count()
                > 1) {
            throw new InputException(
                    "Each of the effective mass (--mass), the moment of inertia (--inertia) and the kinetic factor c"
                            + " (--kinetic) fixes the others. Set only one.");
        }
        if (!typed.kinetic().isBlank()) {
            KineticTerm given = read(typed.kinetic(), constants, "the kinetic factor c");
            given.warnIfNoElectron(units, notes);
            return given;
        }
        if (!typed.inertia().isBlank()) {
            if (!units.isAngle() || units.energy().isEmpty()) {
                throw new InputException("A moment of inertia needs a unit of energy, and an angle as the coordinate."
                        + " Choose those as the units (--units kJ/mol,angle).");
            }
            double perAmu = forElectron(units.energy().get(), PhysicalUnit.ANGSTROM) / PhysicalUnit.AMU;
            return read(typed.inertia(), constants, "the moment of inertia").dividing(perAmu);
        }
        if (units.energy().isEmpty()
                && !typed.inAmu()
                && units.length().filter(PhysicalUnit::isLength).isEmpty()) {
            return mass.dividing(1);
        } else if (units.isAngle()) {
            throw new InputException(
                    "The coordinate is an angle, which has no mass. Give the moment of inertia (--inertia), or the"
                            + " rotational constant as the kinetic factor c (--kinetic).");
        } else if (units.energy().isEmpty() || units.length().isEmpty()) {
            throw new InputException(
                    "The kinetic energy of a mass needs units of both energy and length. Choose both (--units eV,Å),"
                            + " or give the kinetic factor c (--kinetic). For a rotor, give the moment of inertia (--inertia).");
        }
        return mass.dividing(forElectron(units.energy().get(), units.length().get()));
    }

    /** The factor hbar^2 / 2m of an electron. */
    private static double forElectron(PhysicalUnit energy, PhysicalUnit length) {
        return energy.atomicUnit() * length.atomicUnit() * length.atomicUnit() / 2;
    }

    private void warnIfNoElectron(UnitChoice units, Notes notes) {
        if (anisotropy.isEmpty()
                && units.energy().isPresent()
                && units.length().filter(PhysicalUnit::isLength).isPresent()) {
            double mass = forElectron(units.energy().get(), units.length().get()) / factor;
            if (Math.abs(1 / mass - 1) > 1e-4) {
                notes.warn("Energies are in " + units.energy().get().label() + " and lengths in "
                        + units.length().get().label()
                        + ", so c = " + NumberText.brief(factor) + " means a particle of " + NumberText.brief(mass)
                        + " electron masses. To change the unit of energy, set the units and not c.");
            }
        }
    }

    /** A number times the inverse of this. */
    private KineticTerm dividing(double numerator) {
        return new KineticTerm(numerator / factor, anisotropy.map(rows -> {
            DMatrixRMaj matrix = new DMatrixRMaj(rows);
            CommonOps_DDRM.invert(matrix);
            return matrix.get2DData();
        }));
    }

    private static KineticTerm read(String text, Map<String, Double> constants, String what) {
        List<String> lines = NamedConstants.vectors(text);
        int size = lines.size();
        if (size <= 1) {
            double number = NamedConstants.number(text, constants, what);
            if (!(number > 0 && Double.isFinite(number))) {
                throw new InputException("T" + what.substring(1) + " is " + NumberText.brief(number)
                        + ". Choose a positive, finite number.");
            }
            return new KineticTerm(number, Optional.empty());
        }
        double[][] rows = lines.stream()
                .map(row -> NamedConstants.vector(row, size, constants, what))
                .toArray(double[][]::new);
        String subject = "The matrix for " + what;
        if (Arrays.stream(rows).anyMatch(row -> row.length != size)) {
            throw new InputException(subject + " is not square. Give each of its " + size
                    + " rows as many entries, with commas" + " between them and decimal points, as in 1,0.5; 0.5,2.");
        }
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (Math.abs(rows[i][j] - rows[j][i]) > SYMMETRIC * Math.sqrt(Math.abs(rows[i][i] * rows[j][j]))) {
                    throw new InputException(subject + " is not symmetric: it has " + NumberText.brief(rows[i][j])
                            + " in row " + (i + 1) + ", but " + NumberText.brief(rows[j][i]) + " in row " + (j + 1)
                            + ". Give both the same value.");
                }
                matrix.set(i, j, (rows[i][j] + rows[j][i]) / 2);
            }
        }
        DMatrixRMaj triangle = matrix.copy();
        if (!DecompositionFactory_DDRM.chol(true).decompose(triangle)) {
            throw new InputException(
                    subject + " is not positive definite, so the kinetic energy could be zero or negative."
                            + " Give it a positive diagonal, and smaller entries beside that.");
        } else if (!(NormOps_DDRM.conditionP2(matrix) <= MOST_ANISOTROPY)) {
            throw new InputException(
                    subject + " is barely positive definite: its eigenvalues differ by more than a factor of 1e8."
                            + " Check its entries, or rescale the coordinates.");
        }
        double factor = 1;
        for (int i = 0; i < size; i++) {
            factor *= Math.pow(triangle.get(i, i), 2.0 / size);
        }
        CommonOps_DDRM.divide(matrix, factor);
        return new KineticTerm(factor, Optional.of(matrix.get2DData()));
    }
}
