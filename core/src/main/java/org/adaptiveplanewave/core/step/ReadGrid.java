package org.adaptiveplanewave.core.step;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Reads a Gaussian cube or XSF file into a table of samples. */
public final class ReadGrid {
    public enum LengthUnit {
        AUTOMATIC,
        BOHR,
        ANGSTROM
    }

    public record Options(int dimension, LengthUnit lengthUnit, EndPoints endPoints, int dataSet) {
        public static final Options DEFAULT = new Options(3, LengthUnit.AUTOMATIC, EndPoints.AUTOMATIC, 0);
    }

    public record Result(Table samples, List<String> report, List<String> warnings) {}

    private ReadGrid() {}

    public static List<ColumnSpec> columns(Options options) {
        throw new UnsupportedOperationException();
    }

    public static Result run(InputStream file, Options options, Work work) throws IOException {
        throw new UnsupportedOperationException();
    }
}
