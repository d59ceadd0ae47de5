package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Chooses the indices to add. */
public final class Mark {
  public enum Strategy { DORFLER, UNIFORM }
  /** theta and stopAtTolerance count for DORFLER; growth, the factor on the cutoff, for UNIFORM. */
  public record Options(Strategy strategy, double theta, boolean stopAtTolerance, double growth) {
    public static final Options DEFAULT = new Options(Strategy.DORFLER, 0.99, true, 1.25);
  }
  public record Result(Table marked, List<String> warnings) {}

  private Mark() {}

  public static List<ColumnSpec> columns(List<ColumnSpec> indicators) {
    throw new UnsupportedOperationException();
  }

  public static Result run(Table indicators, java.util.Optional<Problem> problem, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
