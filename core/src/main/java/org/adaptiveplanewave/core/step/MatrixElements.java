package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.lattice.FourierSum;
import org.adaptiveplanewave.core.observable.FunctionErrors;
import org.adaptiveplanewave.core.observable.MultipletBlock;
import org.adaptiveplanewave.core.observable.Multiplets;
import org.adaptiveplanewave.core.observable.Multiplication;
import org.adaptiveplanewave.core.observable.Observable;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.step.codec.BlochFunctionReader;
import org.adaptiveplanewave.core.step.codec.ClusterVectors;
import org.adaptiveplanewave.core.step.codec.ListedLevels;
import org.adaptiveplanewave.core.step.definition.Operators;
import org.adaptiveplanewave.core.step.placement.FormulaWarnings;
import org.adaptiveplanewave.core.step.placement.OperatorEdges;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The matrix elements of operators between the eigenfunctions of a solve, with bounds on their errors. */
public final class MatrixElements {
    /** The operator F, as it was typed. */
    public static final String OPERATOR = "Operator";

    /** The number of the eigenfunction on the left of F. */
    public static final String LEFT = "State i";

    /** The number of the one on its right. */
    public static final String RIGHT = "State j";

    /** Eigenvalue j minus eigenvalue i. */
    public static final String TRANSITION_ENERGY = "Transition energy";

    /** The element's absolute value, which does not depend on the phases of the functions. */
    public static final String MAGNITUDE = "Magnitude";

    /** Its real part. */
    public static final String REAL = "Real part";

    /** Its imaginary part. */
    public static final String IMAGINARY = "Imaginary part";

    /** The exact element lies within this distance. */
    public static final String ERROR_BOUND = "Error bound";

    /** Whether the element depends on the choice of eigenfunctions for a multiple eigenvalue. */
    public static final String ARBITRARY = "Arbitrary";

    /** The sum of the squared magnitudes over the multiplets of i and j, which does not. */
    public static final String LINE_STRENGTH = "Line strength";

    /** The exact transition energy lies within this distance. */
    public static final String TRANSITION_ERROR = "Transition energy error";

    private static final List<ColumnSpec> COLUMNS = List.of(
            ColumnSpec.text(OPERATOR),
            ColumnSpec.integer(LEFT),
            ColumnSpec.integer(RIGHT),
            ColumnSpec.real(TRANSITION_ENERGY),
            ColumnSpec.real(MAGNITUDE),
            ColumnSpec.real(REAL),
            ColumnSpec.real(IMAGINARY),
            ColumnSpec.real(ERROR_BOUND),
            ColumnSpec.bool(ARBITRARY),
            ColumnSpec.real(LINE_STRENGTH),
            ColumnSpec.real(TRANSITION_ERROR),
            ColumnSpec.text(Columns.BOUNDS),
            ColumnSpec.text(Columns.UNIT));

    /** About the memory of one row while the table is made. */
    private static final double ROW_BYTES = 500;

    /** A function that may be this far from any eigenfunction deserves a warning. */
    private static final double TOO_FAR = 0.5;

    /**
     * The step's options.
     *
     * @param operators formulas in the coordinates; or px, py or pz, alone or as a product of two
     */
    public record Options(List<String> operators) {
        /** Checks that there are some, and puts each on one line. */
        public Options {
            operators = operators.stream()
                    .map(text -> text.strip().replaceAll("\\s+", " "))
                    .toList();
            if (operators.isEmpty() || operators.contains("")) {
                throw new InputException("An operator (--operator) is missing or blank. Enter a formula such as x or"
                        + " cos(x), a region such as x>0, or px.");
            }
        }
    }

    /**
     * The step's output.
     *
     * @param elements for each operator in turn, a row for each pair of listed functions, with j running fastest
     * @param warnings for the user
     */
    public record Result(Table elements, List<String> warnings) {}

    private MatrixElements() {}

    /** The columns of the elements. */
    public static List<ColumnSpec> columns() {
        return COLUMNS;
    }

    /** Refuses operators that this problem cannot have, which is worth knowing before a long solve. */
    public static void check(Problem problem, Options options, Work work) {
        options.operators().forEach(text -> Operators.parse(text, problem, work));
    }

    /** The elements between the functions that the results list. */
    public static Result run(Problem problem, Table results, Table coefficients, Options options, Work work) {
        List<Observable> operators = options.operators().stream()
                .map(text -> Operators.parse(text, problem, work))
                .toList();
        List<String> warnings = new ArrayList<>();
        Hamiltonian hamiltonian = Equations.hamiltonian(problem);
        ClusterVectors functions = ClusterVectors.read(coefficients, hamiltonian, warnings, work);
        int skip = functions.cluster().skip();
        ListedLevels listed = ListedLevels.read(results, functions.cluster());
        Limits.requireMemory(
                ROW_BYTES * operators.size() * Math.pow(listed.positions().size(), 2),
                "The table of matrix elements",
                "Choose fewer eigenvalues (--count) or fewer operators (--operator)");

        work.monitor().progress(0, "Bounding the errors of the eigenfunctions");
        Multiplets spectrum =
                Multiplets.around(hamiltonian, listed.bounds(), Equations.roughSolver(work.quiet()), work);
        Residual.Subject subject = functions.subject();
        FunctionErrors errors = new FunctionErrors(subject, skip, spectrum, work);
        listed.positions().stream()
                .filter(position -> errors.distances()[position - skip] > TOO_FAR)
                .findFirst()
                .ifPresent(position -> warnings.add("Function " + (position + 1) + " is too rough, for the distance of"
                        + " its eigenvalue from the next, to bound its matrix elements usefully. Solve with a smaller"
                        + " tolerance (--tol), or for more eigenvalues (--count)."));
        FourierSum lowest = BlochFunctionReader.read(
                        problem, coefficients, List.of(listed.positions().get(0) + 1), new ArrayList<>())
                .get(0)
                .sum();

        List<List<Object>> rows = new ArrayList<>();
        for (int n = 0; n < operators.size(); n++) {
            String text = options.operators().get(n);
            work.monitor().progress((n + 1.0) / (operators.size() + 1), "Matrix elements of " + text);
            if (operators.get(n) instanceof Multiplication) {
                warnings.addAll(FormulaWarnings.ofReading(text, problem));
                OperatorEdges.warning(text, problem, lowest, work).ifPresent(warnings::add);
            }
            Observable.BoundedMatrix matrix =
                    operators.get(n).between(subject.space(), subject.vectors(), errors, work);
            Findings.Certainty certainty = Collections.max(
                    List.of(spectrum.certainty(), Findings.Certainty.of(errors.guaranteed() && matrix.guaranteed())));
            for (int i : listed.positions()) {
                work.checkCancelled();
                for (int j : listed.positions()) {
                    rows.add(Stream.of(
                                    List.of(text),
                                    cells(matrix, spectrum, skip, i, j),
                                    List.of(certainty.label(), problem.energyUnit()))
                            .<Object>flatMap(List::stream)
                            .toList());
                }
            }
        }
        Table elements = Table.ofRows(COLUMNS, rows);
        arbitraryWarning(elements, spectrum).ifPresent(warnings::add);
        return new Result(elements, List.copyOf(warnings));
    }

    /** The numbers in the row for two positions in the spectrum. */
    private static List<Object> cells(Observable.BoundedMatrix matrix, Multiplets spectrum, int skip, int i, int j) {
        MultipletBlock block = MultipletBlock.of(matrix, spectrum, skip, i - skip, j - skip);
        // Adding zero turns -0 into 0.
        double re = matrix.values().re(i - skip, j - skip) + 0.0;
        double im = matrix.values().im(i - skip, j - skip) + 0.0;
        Findings.Value from = spectrum.levels().get(i);
        Findings.Value to = spectrum.levels().get(j);
        double energy = to.value() - from.value();
        return List.of(
                i + 1,
                j + 1,
                energy,
                Math.hypot(re, im),
                re,
                im,
                Math.max(matrix.bounds()[i - skip][j - skip], block.spread()),
                block.arbitrary(),
                block.strength(),
                i == j ? 0 : Math.max(to.upper() - from.lower() - energy, energy - (to.lower() - from.upper())));
    }

    private static Optional<String> arbitraryWarning(Table elements, Multiplets spectrum) {
        Column arbitrary = elements.column(ARBITRARY);
        Column left = elements.column(LEFT);
        List<String> multiplets = IntStream.range(0, elements.rowCount())
                .filter(row -> arbitrary.number(row) == 1)
                .map(row -> spectrum.start((int) left.number(row) - 1))
                .distinct()
                .sorted()
                .filter(start -> spectrum.end(start) > start + 1)
                .mapToObj(start ->
                        (start + 1) + (spectrum.end(start) == start + 2 ? " and " : " to ") + spectrum.end(start))
                .toList();
        if (multiplets.isEmpty()) {
            return Optional.empty();
        }
        boolean cut = Arrays.stream(elements.column(LINE_STRENGTH).numbers()).anyMatch(Double::isNaN);
        return Optional.of("Eigenvalues " + multiplets.get(0) + " are multiple, as far as their error bars tell"
                + (multiplets.size() > 1 ? ", and so are others" : "")
                + ". Any mixture of their eigenfunctions would do, so the single matrix elements marked \"" + ARBITRARY
                + "\" have no meaning of their own. Use the \"" + LINE_STRENGTH + "\", which sums over the multiplets."
                + (cut
                        ? " It is missing where only a part of a multiplet was solved: choose more eigenvalues (--count)."
                        : ""));
    }
}
