package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Residual indicators, error bars and the decision to stop. */
public final class EstimateError {
  public record Options(double tolerance, double zeta, int maxBasis, boolean checkMissed) {
    public static final Options DEFAULT = new Options(1e-6, 0.1, 1_000_000, true);
  }
  /** Indicators have no rows once the loop is over; results are eigenvalues or norms with bounds. */
  public record Result(Table indicators, Table summary, Table results, List<String> warnings) {}

  private EstimateError() {}

  public static List<ColumnSpec> indicatorColumns(int dimension) {
    throw new UnsupportedOperationException();
  }

  public static List<ColumnSpec> summaryColumns() {
    throw new UnsupportedOperationException();
  }

  public static List<ColumnSpec> resultColumns(int dimension, List<ColumnSpec> coefficients) {
    throw new UnsupportedOperationException();
  }

  public static Result run(Problem problem, Table coefficients, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
