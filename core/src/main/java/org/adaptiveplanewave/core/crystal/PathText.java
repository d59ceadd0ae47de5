package org.adaptiveplanewave.core.crystal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.lattice.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A path as it is typed: labels, points such as (1/3, 0) or Q=(1/3, 0), and jumps. A bar is a jump. So is a comma, as in
 * ASE's GXWKGLUWLK,UX, except in a list such as G, X, M, where jumps would leave no line.
 */
public final class PathText {
    private static final Pattern LABEL = Pattern.compile("(?i)\\\\?gamma|\\p{L}[\\d'′’]*+");
    private static final Pattern NAMED = Pattern.compile("(\\\\?\\p{L}[\\p{L}\\d'′’]*+)\\s*+=\\s*+(?=[(\\[])");
    private static final String LINKS = "-−–—>→;";

    /**
     * A corner of the path.
     *
     * @param label empty for a typed point without a name
     * @param typed what stands in its brackets, if it has any
     * @param mark the comma or bar before it, or a space
     * @param declared whether "=" gives the label to the typed point
     */
    private record Corner(String label, @Nullable String typed, char mark, boolean declared) {}

    private final Cell cell;
    private final Map<String, Double> constants;
    private final List<Corner> corners = new ArrayList<>();
    private final BravaisLattice lattice;

    /** Reads a path, whose typed points may use these constants. A blank one is the lattice's usual path. */
    public PathText(Cell cell, String path, Map<String, Double> constants) {
        this.cell = cell;
        this.constants = constants;
        if (path.length() > Limits.FORMULA_LENGTH) {
            throw new InputException("The path (--path) is too long. Give so many k-points as a table.");
        }
        BravaisLattice found = BravaisLattice.of(cell);
        read(path.isBlank() ? found.usualPath() : path);
        if (corners.isEmpty()) {
            throw new InputException("The path (--path) names no point. Write it like " + found.examplePath() + ".");
        }
        lattice = found.knowing(latticeLabels());
    }

    /** A label in capitals, and with Γ for G and Gamma. */
    static String canonical(String label) {
        return label.toUpperCase(Locale.ROOT)
                .replaceAll("^(\\\\?GAMMA|G)(?!\\p{L})", "Γ")
                .replaceAll("[′’]", "'");
    }

    private void read(String path) {
        char mark = ' ';
        int at = 0;
        while (at < path.length()) {
            char c = path.charAt(at);
            Matcher named = NAMED.matcher(path).region(at, path.length());
            Matcher label = LABEL.matcher(path).region(at, path.length());
            if (c == '|'
                    || c == ','
                    || LINKS.indexOf(c) >= 0
                    || Character.isWhitespace(c)
                    || Character.isSpaceChar(c)) {
                mark = c == '|' || (c == ',' && mark != '|') ? c : mark;
                at++;
                continue;
            }
            boolean declared = named.lookingAt();
            boolean alone = at == 0 || !Character.isLetter(path.charAt(at - 1));
            String name = declared ? named.group(1) : label.lookingAt() ? label.group() : "";
            at = declared ? named.end() : at + name.length();
            String typed = null;
            if (at < path.length() && "([".indexOf(path.charAt(at)) >= 0 && (declared || alone || name.isEmpty())) {
                int end = closing(path, at);
                typed = path.substring(at + 1, end).strip();
                at = end + 1;
            } else if (name.isEmpty()) {
                throw new InputException("The path (--path) has \"" + c + "\" at character " + (at + 1)
                        + ", which starts no point. Write labels, or fractions in brackets, as in G-"
                        + examplePoint(cell.dimension()) + ".");
            }
            corners.add(new Corner(canonical(name), typed, mark, declared));
            mark = ' ';
        }
    }

    static String examplePoint(int dimension) {
        return "(1/2" + ", 0".repeat(dimension - 1) + ")";
    }

    private static int closing(String path, int open) {
        int depth = 0;
        for (int at = open; at < path.length(); at++) {
            depth += "([".indexOf(path.charAt(at)) >= 0 ? 1 : ")]".indexOf(path.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw new InputException("In the path (--path), the bracket at character " + (open + 1)
                + " is never closed. Add the missing one.");
    }

    /** The labels that no typed point defines. */
    private List<String> latticeLabels() {
        List<String> own = corners.stream()
                .filter(corner -> corner.typed() != null)
                .map(Corner::label)
                .toList();
        return corners.stream()
                .map(Corner::label)
                .filter(label -> !own.contains(label))
                .toList();
    }

    /** The corners of each stretch between two jumps. */
    List<List<KPoint>> stretches() {
        Map<String, double[]> defined = new HashMap<>();
        List<List<KPoint>> stretches = new ArrayList<>();
        boolean commasJump = corners.stream().skip(1).anyMatch(corner -> corner.mark() == ' ');
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            if (i == 0 || corner.mark() == '|' || (corner.mark() == ',' && commasJump)) {
                stretches.add(new ArrayList<>());
            }
            String typed = corner.typed();
            String label = corner.label();
            if (typed != null) {
                defined.put(label, fractions(corner, typed));
            }
            double[] point = Objects.requireNonNullElseGet(defined.get(label), () -> lattice.ownPoint(label));
            stretches
                    .get(stretches.size() - 1)
                    .add(new KPoint(point.clone(), label.isEmpty() ? "(" + typed + ")" : label, 0, Double.NaN));
        }
        return stretches;
    }

    private double[] fractions(Corner corner, String typed) {
        // Where something else separates the components, or there is only one, a comma is a decimal comma.
        boolean decimalCommas = typed.contains(";") || (cell.dimension() == 1 && typed.matches("-?\\d+,\\d*[1-9]\\d*"));
        String[] parts = decimalCommas ? typed.replace(',', '.').split(";") : typed.split(",", -1);
        if (parts.length == 1 && cell.dimension() > 1) {
            parts = parts[0].split("\\s+");
        }
        String point = "The point (" + typed + ") of the path (--path)";
        if (parts.length != cell.dimension()) {
            throw new InputException(point + " does not fit a problem of dimension " + cell.dimension()
                    + ". Give one fraction for each reciprocal vector, as in " + examplePoint(cell.dimension()) + ".");
        }
        double[] fractions;
        try {
            fractions = Arrays.stream(parts)
                    .mapToDouble(part -> ParsedFormula.evaluateStrictly(part, constants))
                    .toArray();
        } catch (InputException e) {
            throw new InputException(point + " cannot be read. " + e.getMessage(), e);
        }
        String label = corner.label();
        if (!corner.declared()
                && lattice.has(label)
                && Vectors.length(Vectors.add(lattice.ownPoint(label), -1, fractions)) > 1e-3) {
            throw new InputException(point + " is not the lattice's " + label + ". Write " + label + "=(" + typed
                    + ") to give it that name, or " + label + "-(" + typed + ") for a line between the two.");
        }
        return fractions;
    }

    /** A warning if the labels may have been meant for the cell's own axes. */
    public Optional<String> doubt() {
        List<String> labels = latticeLabels();
        boolean eitherLattice = labels.stream().allMatch(label -> label.matches("[ΓXZR]"));
        return lattice.isTurned() && eitherLattice && labels.stream().anyMatch(label -> label.matches("[XZ]"))
                ? Optional.of(
                        "The lattice is tetragonal, so Z lies along its fourfold axis and X across it, although that"
                                + " axis is not the cell's third vector. For other directions, type the points of the path"
                                + " (--path), as in G-" + examplePoint(3) + ".")
                : Optional.empty();
    }
}
