package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.Basis;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.adapt.SourceEquation;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.residual.RightHandSides;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.step.codec.IndexRows;
import org.adaptiveplanewave.core.step.codec.ResultTables;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Galerkin solutions of H u = f on an index set, which may be empty. */
public final class SolveSource {
    /**
     * The step's options.
     *
     * @param rightHandSides the formulas f
     */
    public record Options(List<String> rightHandSides) {
        /** Checks that there are some, and puts each on one line, since it becomes part of a heading. */
        public Options {
            rightHandSides = rightHandSides.stream()
                    .map(formula -> formula.strip().replaceAll("\\s+", " "))
                    .toList();
            if (rightHandSides.isEmpty() || rightHandSides.contains("")) {
                throw new InputException(
                        "A right-hand side is missing or blank. Enter a formula for f, such as cos(x).");
            } else if (rightHandSides.size() > Limits.CLUSTER) {
                throw new LimitException("There are more right-hand sides than the limit of " + Limits.CLUSTER
                        + ". Solve them in groups.");
            }
        }
    }

    /**
     * The step's output.
     *
     * @param norms a row for each solution
     * @param coefficients the basis, with the solutions as further columns
     * @param warnings repairs that the basis needed
     */
    public record Result(Table norms, Table coefficients, List<String> warnings) {}

    private SolveSource() {}

    /** The columns of the norms. */
    public static List<ColumnSpec> normColumns() {
        return ResultTables.NORMS.subList(0, 3);
    }

    /** The columns of the coefficients. */
    public static List<ColumnSpec> coefficientColumns(int dimension, Options options) {
        FunctionColumns functions = FunctionColumns.ofSources(options.rightHandSides());
        List<ColumnSpec> specs = BasisTable.specs(dimension, functions);
        specs.addAll(functions.sourceSpecs());
        return specs;
    }

    /** Solves. */
    public static Result run(Problem problem, Table basis, Options options, Work work) {
        BasisTable.checkBasis(problem.dimension(), basis.specs());
        FunctionColumns functions = FunctionColumns.ofSources(options.rightHandSides());
        SourceEquation equation = Equations.source(problem, functions);
        List<String> warnings = new ArrayList<>();
        Equation.Solution solution = Equations.solve(equation, basis, warnings, work);
        Table norms = Table.ofRows(
                normColumns(),
                IntStream.range(0, solution.values().length)
                        .mapToObj(j ->
                                List.<Object>of(j + 1, options.rightHandSides().get(j), solution.values()[j]))
                        .toList());
        return new Result(norms, coefficients(solution.basis(), equation, functions, work), warnings);
    }

    /** The table of a solved basis. The column of each right-hand side holds the sizes of its coefficients. */
    static Table coefficients(Basis basis, SourceEquation equation, FunctionColumns functions, Work work) {
        IndexSet set = basis.set();
        int dimension = equation.hamiltonian().dispersion().cell().dimension();
        List<Column> columns = new ArrayList<>(
                BasisTable.write(basis, dimension, functions, work).columns());
        RightHandSides sides = equation.rightSidesFor(basis, work);
        List<ColumnSpec> specs = functions.sourceSpecs();
        for (int j = 0; j < specs.size(); j++) {
            double[] f = sides.vector(j, set);
            columns.add(Column.of(
                    specs.get(j),
                    IndexRows.cells(
                            set, 1, row -> Math.hypot(f[2 * row], f[2 * row + 1]) / Math.sqrt(set.sizeOf(row)))));
        }
        return new Table(columns);
    }
}
