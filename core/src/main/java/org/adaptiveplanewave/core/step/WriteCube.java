package org.adaptiveplanewave.core.step;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Writes an eigenfunction as a Gaussian cube file. */
public final class WriteCube {
    public enum Quantity {
        REAL_PART,
        IMAGINARY_PART,
        DENSITY
    }

    public record Options(int number, Quantity quantity, int points) {
        public static final Options DEFAULT = new Options(0, Quantity.DENSITY, 48);
    }

    private WriteCube() {}

    public static void check(int dimension, List<ColumnSpec> coefficients, Options options) {
        throw new UnsupportedOperationException();
    }

    public static List<String> run(Problem problem, Table coefficients, Options options, OutputStream out, Work work)
            throws IOException {
        throw new UnsupportedOperationException();
    }
}
