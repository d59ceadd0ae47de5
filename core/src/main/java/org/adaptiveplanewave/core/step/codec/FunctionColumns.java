package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.ColumnSpec;

/**
 * What the headings of a table say about the functions in it. They say all that a later step needs, even without rows.
 *
 * @param names such as "skipped1", "u2" and "spare3", by their number
 * @param rightHandSides the formulas of a source problem, or none
 */
public record FunctionColumns(List<String> names, List<String> rightHandSides) {
    private static final Pattern PART = Pattern.compile("(?:re|im) (skipped|u|spare)(\\d{1,6})");
    private static final Pattern SOURCE = Pattern.compile("[fF](\\d{1,6}) = (.*)", Pattern.DOTALL);
    private static final String REMEDY =
            "Connect the coefficients of Solve Cluster or Solve Source, with all their columns.";

    public static FunctionColumns of(Cluster cluster) {
        return new FunctionColumns(
                IntStream.rangeClosed(1, cluster.carried())
                        .mapToObj(j -> (j <= cluster.skip() ? "skipped" : j <= cluster.top() ? "u" : "spare") + j)
                        .toList(),
                List.of());
    }

    public static FunctionColumns ofSources(List<String> formulas) {
        return new FunctionColumns(
                IntStream.rangeClosed(1, formulas.size()).mapToObj(j -> "u" + j).toList(), formulas);
    }

    /** The functions that have both their columns. */
    public static FunctionColumns in(List<ColumnSpec> specs) {
        SortedMap<Integer, String> names = new TreeMap<>();
        SortedMap<Integer, String> sources = new TreeMap<>();
        for (ColumnSpec spec : specs) {
            Matcher part = PART.matcher(spec.name().strip().toLowerCase(Locale.ROOT));
            Matcher source = SOURCE.matcher(spec.name().strip());
            if (part.matches()) {
                String name = part.group(1) + part.group(2);
                if (!IndexRows.has(specs, Columns.re(name)) || !IndexRows.has(specs, Columns.im(name))) {
                    throw new InputException(
                            "The table has only one of the columns \"%s\" and \"%s\". Keep both or remove both."
                                    .formatted(Columns.re(name), Columns.im(name)));
                }
                names.put(Integer.parseInt(part.group(2)), name);
            } else if (source.matches()) {
                sources.put(Integer.parseInt(source.group(1)), source.group(2));
            }
        }
        return new FunctionColumns(List.copyOf(names.values()), List.copyOf(sources.values()));
    }

    /** Whether a heading holds a right-hand side, as only those of a source problem's coefficients do. */
    static boolean namesRightHandSides(List<ColumnSpec> specs) {
        return specs.stream()
                .anyMatch(spec -> SOURCE.matcher(spec.name().strip()).matches());
    }

    /** The functions of a table that a solve must have made. */
    public static FunctionColumns solvedIn(List<ColumnSpec> specs) {
        FunctionColumns functions = in(specs);
        if (functions.count("u") == 0) {
            throw new InputException(
                    "The coefficients table has no columns such as \"Re u1\" and \"Im u1\". " + REMEDY);
        }
        List<String> needed = functions.isSource()
                ? ofSources(functions.rightHandSides).names
                : of(functions.cluster()).names.subList(0, functions.cluster().top());
        for (String name : needed) {
            if (!functions.names.contains(name)) {
                throw new InputException(
                        "The coefficients table lacks the column \"" + Columns.re(name) + "\". " + REMEDY);
            }
        }
        if (functions.isSource() && !functions.names.equals(needed)) {
            throw new InputException(
                    "The coefficients table lacks the column of a right-hand side, such as \"f1 = ...\". " + REMEDY);
        }
        return functions;
    }

    private int count(String prefix) {
        return (int) names.stream().filter(name -> name.startsWith(prefix)).count();
    }

    public boolean isSource() {
        return !rightHandSides.isEmpty();
    }

    public Cluster cluster() {
        return new Cluster(count("u"), count("skipped"));
    }

    /** The columns of real and imaginary parts. */
    List<ColumnSpec> partSpecs() {
        List<ColumnSpec> specs = new ArrayList<>();
        for (String name : names) {
            specs.add(ColumnSpec.real(Columns.re(name)));
            specs.add(ColumnSpec.real(Columns.im(name)));
        }
        return specs;
    }

    /** The columns whose headings hold the right-hand sides. */
    public List<ColumnSpec> sourceSpecs() {
        return IntStream.range(0, rightHandSides.size())
                .mapToObj(j -> ColumnSpec.real("f" + (j + 1) + " = " + rightHandSides.get(j)))
                .toList();
    }
}
