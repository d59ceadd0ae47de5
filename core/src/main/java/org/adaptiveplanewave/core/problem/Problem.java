package org.adaptiveplanewave.core.problem;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.assembly.Potentials;
import org.jspecify.annotations.Nullable;

/**
 * The operator H = -c Laplacian + V on a periodic cell, with a Bloch vector. Immutable.
 *
 * <p>To another bundle a problem is a value to hand from step to step, to store and to describe. The members marked
 * {@link Internal} are the numerics' way in, and name types that the bundle keeps to itself.
 */
public final class Problem {
    private static final double SMALLEST_KINETIC = 1e-100;
    private static final double LARGEST_KINETIC = 1e100;
    private static final double LARGEST_FRACTION = 1000;

    /**
     * Everything about a problem but c and k, as plain data.
     *
     * @param title the name of the preset or material; empty if the definition says it all
     * @param constants the named constants, in lower case unless they have a twin in another
     */
    @Internal
    public record Statement(
            String title,
            Definition definition,
            Cell cell,
            Map<String, Double> constants,
            String energyUnit,
            String lengthUnit) {
        /** Sorts the constants, so that equal statements are stored alike. */
        public Statement {
            constants = Collections.unmodifiableMap(new TreeMap<>(constants));
        }
    }

    private final @Nullable Statement statement;
    private final Potential potential;
    private final double kinetic;
    private final double[] blochVector;
    private volatile @Nullable String fingerprint;

    private Problem(@Nullable Statement statement, Potential potential, double kinetic, double[] blochVector) {
        if (!(kinetic >= SMALLEST_KINETIC && kinetic <= LARGEST_KINETIC)) {
            throw new InputException("The kinetic factor c is " + NumberText.brief(kinetic)
                    + ". Choose a positive, finite number, such as 1 or 0.5.");
        }
        if (!Arrays.stream(blochVector).allMatch(f -> Math.abs(f) <= LARGEST_FRACTION)) {
            throw new InputException(
                    "The Bloch vector k is " + NumberText.brief(blochVector) + ". Give finite fractions"
                            + " of the reciprocal vectors, at most 1000 in size; the bands repeat when one changes by 1.");
        }
        this.statement = statement;
        this.potential = potential;
        this.kinetic = kinetic;
        this.blochVector = Arrays.copyOf(blochVector, potential.cell().dimension());
    }

    /**
     * A dimensionless problem, which cannot be stored; k is in fractions of the reciprocal vectors, and zero if left
     * out.
     */
    @Internal
    public static Problem of(Potential potential, double kinetic, double... blochVector) {
        return new Problem(null, potential, kinetic, blochVector);
    }

    /** A problem from plain data, which can be stored. */
    public static Problem of(Statement statement, double kinetic, double... blochVector) {
        Potential potential = statement.definition().toPotential(statement.cell(), statement.constants());
        return new Problem(statement, potential, kinetic, blochVector);
    }

    /** Reads what {@link #write} of this or an earlier release wrote. The stream stays open. */
    public static Problem read(InputStream in) throws IOException {
        return StoredForm.read(in);
    }

    /** Writes the problem whole, to the last bit. The stream stays open. */
    public void write(OutputStream out) throws IOException {
        if (statement == null) {
            throw new IllegalStateException("Only a problem made from a statement can be stored");
        }
        StoredForm.write(statement, kinetic, blochVector, out);
    }

    /**
     * A short text that tells stored problems apart. Saved tables hold it, so a problem that format 1 can store keeps
     * its fingerprint in every release.
     */
    public String fingerprint() {
        String known = fingerprint;
        if (known == null) {
            try {
                MessageDigest digest = MessageDigest.getInstance("SHA-256");
                write(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                known = HexFormat.of().formatHex(digest.digest(), 0, Long.BYTES);
            } catch (IOException | NoSuchAlgorithmException impossible) {
                throw new IllegalStateException(impossible);
            }
            fingerprint = known;
        }
        return known;
    }

    /** The same problem at another k. It shares the potential and what that has remembered. */
    public Problem at(double... otherBlochVector) {
        return new Problem(statement, potential, kinetic, otherBlochVector);
    }

    /** 1, 2 or 3. */
    public int dimension() {
        return cell().dimension();
    }

    /** The cell, in the problem's unit of length. */
    @Internal
    public Cell cell() {
        return potential.cell();
    }

    /**
     * The fractions of the point from which grids and pictures show one period. That is the cell's corner, except for
     * samples in a cell that was not placed: their first point, while their planewaves still start at the origin.
     */
    @Internal
    public double[] shownFrom() {
        return samples()
                .filter(samples -> cell().startsAtOrigin())
                .map(samples -> cell().fractionsAt(samples.origin()))
                .orElse(new double[dimension()]);
    }

    private Optional<Definition.Samples> samples() {
        Definition definition = statement == null ? null : statement.definition();
        return definition instanceof Definition.Measured measured
                ? Optional.of(measured.curve())
                : definition instanceof Definition.Samples samples ? Optional.of(samples) : Optional.empty();
    }

    /** The user's points, if V comes from samples on a line. */
    @Internal
    public Optional<Definition.Measured> measured() {
        if (statement != null && statement.definition() instanceof Definition.Measured measured) {
            return Optional.of(measured);
        }
        return samples().filter(samples -> dimension() == 1).map(samples -> {
            double[] positions = new double[samples.values().length];
            Arrays.setAll(positions, i -> samples.origin()[0] + i * cell().vector(0)[0] / positions.length);
            return new Definition.Measured(positions, samples.values(), samples);
        });
    }

    /** V, in the problem's unit of energy. */
    @Internal
    public Potential potential() {
        return potential;
    }

    /** The factor c; for a kinetic matrix, the geometric mean of its eigenvalues. */
    public double kinetic() {
        return kinetic;
    }

    /** An entry of the matrix A in H = -div A grad + V. It is c times the identity, unless the user gave a matrix. */
    @Internal
    public double kinetic(int i, int j) {
        return kinetic * cell().anisotropy(i, j);
    }

    /** k, in fractions of the reciprocal vectors. */
    public double[] blochVector() {
        return blochVector.clone();
    }

    /** The named constants, in lower case unless they have a twin in another, as A and a do. */
    public Map<String, Double> constants() {
        return statement == null ? Map.of() : statement.constants();
    }

    /** The formula of V, if the user typed one. That of a preset does not count. */
    @Internal
    public Optional<String> typedFormula() {
        return statement != null
                        && statement.title().isEmpty()
                        && statement.definition() instanceof Definition.Formula formula
                ? Optional.of(formula.text())
                : Optional.empty();
    }

    /** The names of the three axes: x, y and z, or those in the header of V's formula. */
    @Internal
    public List<String> axisNames() {
        return typedFormula()
                .map(text -> ParsedFormula.parse(text, constants()).axisNames())
                .orElse(ParsedFormula.CARTESIAN);
    }

    /** Another function on the same cell, with the same named constants and variables: a right-hand side. */
    @Internal
    public Potential function(String formula) {
        return Potentials.ofFormula(formula, constants(), cell(), axisNames());
    }

    /** The name of the unit of energy, or "dimensionless". */
    public String energyUnit() {
        return statement == null ? Units.DIMENSIONLESS.energyName() : statement.energyUnit();
    }

    /** The unit of energy, if it has a physical size. */
    @Internal
    public Optional<PhysicalUnit> physicalEnergy() {
        return PhysicalUnit.named(energyUnit());
    }

    /** Whether the coordinates are angles, in radians. */
    @Internal
    public boolean isAngular() {
        return lengthUnit().equals(PhysicalUnit.RADIAN.label());
    }

    /** The name of the unit of length, or "dimensionless". */
    public String lengthUnit() {
        return statement == null ? Units.DIMENSIONLESS.lengthName() : statement.lengthUnit();
    }

    /** What V is: the preset's name, the formula, or the size of the data. It may be long. */
    public String title() {
        if (statement == null) {
            return "a function";
        }
        return statement.title().isEmpty() ? statement.definition().describe() : statement.title();
    }

    /** A few lines for people: the potential, its constants, the cell, c, k and the units. */
    public String summary() {
        return summary(List.of("Bloch vector k: " + NumberText.brief(blochVector)));
    }

    /** The same without k, for a sweep, in which the problem's own k plays no part. */
    public String summaryWithoutK() {
        return summary(List.of());
    }

    private String summary(List<String> linesOnK) {
        List<String> lines = new ArrayList<>(List.of("Potential: " + title()));
        if (!constants().isEmpty()) {
            lines.add(constants().entrySet().stream()
                    .map(constant -> constant.getKey() + " = " + NumberText.brief(constant.getValue()))
                    .collect(Collectors.joining(", ", "Constants: ", "")));
        }
        lines.add(IntStream.range(0, dimension())
                .mapToObj(i -> NumberText.brief(cell().vector(i)))
                .collect(Collectors.joining(", ", "Cell (" + dimension() + "D): ", "")));
        if (!cell().startsAtOrigin()) {
            lines.add("Corner of the cell: " + NumberText.brief(cell().corner()));
        }
        lines.add(
                cell().isIsotropic()
                        ? "Kinetic factor c: " + NumberText.brief(kinetic)
                        : IntStream.range(0, dimension())
                                .mapToObj(i -> NumberText.brief(IntStream.range(0, dimension())
                                        .mapToDouble(j -> kinetic(i, j))
                                        .toArray()))
                                .collect(Collectors.joining(", ", "Kinetic matrix A: ", "")));
        lines.addAll(linesOnK);
        lines.add("Units: " + (energyUnit().equals(lengthUnit()) ? energyUnit() : energyUnit() + ", " + lengthUnit()));
        return String.join("\n", lines);
    }
}
