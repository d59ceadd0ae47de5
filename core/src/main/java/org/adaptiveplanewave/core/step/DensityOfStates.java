package org.adaptiveplanewave.core.step;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** The density of states of a band table. */
public final class DensityOfStates {
    public record Options(double broadening, int points) {
        public static final Options DEFAULT = new Options(0, 400);
    }

    public record Result(Table density, double broadening, List<String> warnings) {}

    private DensityOfStates() {}

    public static List<ColumnSpec> columns(List<ColumnSpec> bands) {
        throw new UnsupportedOperationException();
    }

    public static Result run(Table bands, Options options, Work work) {
        throw new UnsupportedOperationException();
    }
}
