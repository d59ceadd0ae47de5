package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Galerkin eigenpairs on an index set. */
public final class SolveCluster {
  public record Options(int count, int skip) {
    public static final Options DEFAULT = new Options(5, 0);
  }
  public record Result(Table eigenvalues, Table coefficients, List<String> warnings) {}

  private SolveCluster() {}

  public static void checkBasis(int dimension, List<ColumnSpec> basis) {
    throw new UnsupportedOperationException();
  }

  public static List<ColumnSpec> eigenvalueColumns() {
    throw new UnsupportedOperationException();
  }

  public static List<ColumnSpec> coefficientColumns(int dimension, Options options) {
    throw new UnsupportedOperationException();
  }

  public static Result run(Problem problem, Table basis, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
