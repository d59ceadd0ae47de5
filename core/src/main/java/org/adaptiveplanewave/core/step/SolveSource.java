package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Galerkin solutions of H u = f on an index set. */
public final class SolveSource {
  public record Options(List<String> rightHandSides) {}
  public record Result(Table norms, Table coefficients, List<String> warnings) {}

  private SolveSource() {}

  public static List<ColumnSpec> normColumns() {
    throw new UnsupportedOperationException();
  }

  public static List<ColumnSpec> coefficientColumns(int dimension, Options options) {
    throw new UnsupportedOperationException();
  }

  public static Result run(Problem problem, Table basis, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
