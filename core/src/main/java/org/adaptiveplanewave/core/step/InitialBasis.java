package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The first index set. */
public final class InitialBasis {
  public enum Start { AUTOMATIC, BALL, EMPTY }
  /** The radius counts for BALL only: |k + G| <= radius. */
  public record Options(Start start, double radius) {
    public static final Options DEFAULT = new Options(Start.AUTOMATIC, 4);
  }

  private InitialBasis() {}

  public static List<ColumnSpec> columns(int dimension) {
    throw new UnsupportedOperationException();
  }

  public static Table run(Problem problem, Options options, Work work) {
    throw new UnsupportedOperationException();
  }
}
