package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The whole loop. */
public final class AdaptiveSolve {
  public record Options(InitialBasis.Options initial, EstimateError.Options estimate, Mark.Options mark) {
    public static final Options DEFAULT =
        new Options(InitialBasis.Options.DEFAULT, EstimateError.Options.DEFAULT, Mark.Options.DEFAULT);
  }
  /** Results as Estimate Error gives them; history has one summary row for each iteration. */
  public record Result(Table results, Table coefficients, Table history, boolean converged, String stopReason, double eta, int basisSize, List<String> warnings) {}

  private AdaptiveSolve() {}

  public static List<ColumnSpec> eigenvalueColumns() {
    throw new UnsupportedOperationException();
  }

  public static List<ColumnSpec> normColumns() {
    throw new UnsupportedOperationException();
  }

  public static Result eigenvalues(Problem problem, SolveCluster.Options cluster, Options options, Work work) {
    throw new UnsupportedOperationException();
  }

  public static Result source(Problem problem, SolveSource.Options source, Options options, Work work) {
    throw new UnsupportedOperationException();
  }

  public static List<Result> sweep(Problem problem, List<double[]> blochVectors, SolveCluster.Options cluster, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
