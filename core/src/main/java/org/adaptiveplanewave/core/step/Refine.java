package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The union of the basis and the marked indices. */
public final class Refine {
  public record Options(boolean emptyWhenDone) {
    public static final Options DEFAULT = new Options(true);
  }
  public record Result(Table basis, List<String> warnings) {}

  private Refine() {}

  public static List<ColumnSpec> columns(List<ColumnSpec> coefficients, List<ColumnSpec> marked) {
    throw new UnsupportedOperationException();
  }

  public static Result run(Table coefficients, Table marked, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
