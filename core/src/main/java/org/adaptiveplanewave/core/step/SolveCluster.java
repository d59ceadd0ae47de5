package org.adaptiveplanewave.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.Equation;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.codec.BasisTable;
import org.adaptiveplanewave.core.step.codec.FunctionColumns;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Galerkin eigenpairs on an index set, started from the functions that the set's table carries. */
public final class SolveCluster {
    /**
     * Which eigenvalues: the numbers skip + 1 to skip + count.
     *
     * @param count how many
     * @param skip how many lower ones to pass over
     */
    public record Options(int count, int skip) {
        /** The lowest five. */
        public static final Options DEFAULT = new Options(5, 0);

        /** Checks the sizes. */
        public Options {
            Cluster.check(count, skip);
        }

        FunctionColumns functions() {
            return FunctionColumns.of(new Cluster(count, skip));
        }
    }

    /**
     * The step's output.
     *
     * @param eigenvalues a row for each wanted eigenvalue
     * @param coefficients the basis, with the eigenvectors as further columns
     * @param warnings repairs that the basis needed
     */
    public record Result(Table eigenvalues, Table coefficients, List<String> warnings) {}

    private SolveCluster() {}

    /** Refuses the columns of a table that is no basis in this dimension. */
    public static void checkBasis(int dimension, List<ColumnSpec> basis) {
        BasisTable.checkBasis(dimension, basis);
    }

    /** The columns of the eigenvalues. */
    public static List<ColumnSpec> eigenvalueColumns() {
        return List.of(
                ColumnSpec.integer(Columns.NUMBER), ColumnSpec.real(Columns.EIGENVALUE), ColumnSpec.text(Columns.UNIT));
    }

    /** The columns of the coefficients. */
    public static List<ColumnSpec> coefficientColumns(int dimension, Options options) {
        return BasisTable.specs(dimension, options.functions());
    }

    /** Solves. */
    public static Result run(Problem problem, Table basis, Options options, Work work) {
        checkBasis(problem.dimension(), basis.specs());
        FunctionColumns functions = options.functions();
        Equation equation = Equations.of(problem, functions);
        List<String> warnings = new ArrayList<>();
        Equation.Solution solution = Equations.solve(equation, basis, warnings, work);
        Table eigenvalues = Table.ofRows(
                eigenvalueColumns(),
                IntStream.range(0, options.count())
                        .mapToObj(j ->
                                List.<Object>of(options.skip() + j + 1, solution.values()[j], problem.energyUnit()))
                        .toList());
        return new Result(
                eigenvalues, BasisTable.write(solution.basis(), problem.dimension(), functions, work), warnings);
    }
}
