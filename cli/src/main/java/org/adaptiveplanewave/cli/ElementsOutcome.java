package org.adaptiveplanewave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.picture.Pictures;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;

/** A finished loop, with the matrix elements between its eigenfunctions. */
record ElementsOutcome(LoopOutcome loop, Table elements) implements Outcome {
    /** A part of an element below this share of its error bound is printed as zero. */
    private static final double NOISE = 1e-5;

    @Override
    public Problem problem() {
        return loop.problem();
    }

    @Override
    public boolean converged() {
        return loop.converged();
    }

    @Override
    public void print(PrintWriter out, String time) {
        loop.print(out, time);
        Column left = elements.column(MatrixElements.LEFT);
        Column right = elements.column(MatrixElements.RIGHT);
        List<String> headings = new ArrayList<>(List.of(
                MatrixElements.OPERATOR,
                MatrixElements.LEFT,
                MatrixElements.RIGHT,
                MatrixElements.TRANSITION_ENERGY,
                MatrixElements.REAL,
                MatrixElements.IMAGINARY,
                MatrixElements.MAGNITUDE,
                MatrixElements.ERROR_BOUND));
        if (Arrays.stream(elements.column(MatrixElements.ARBITRARY).numbers()).anyMatch(flag -> flag == 1)) {
            headings.addAll(List.of(MatrixElements.ARBITRARY, MatrixElements.LINE_STRENGTH));
        }
        out.println();
        out.println("Matrix elements <i|F|j> for i <= j; the others are their conjugates.");
        TextLayout.print(
                withoutNoise()
                        .select(IntStream.range(0, elements.rowCount())
                                .filter(row -> left.number(row) <= right.number(row))
                                .toArray()),
                headings,
                out);
        out.println(TextLayout.explain(Findings.Certainty.weakest(
                Json.cells(elements.column(Columns.BOUNDS)).stream().map(Object::toString))));
    }

    /** The elements, with zero for what lies far below its own error bound. */
    private Table withoutNoise() {
        double[] bounds = elements.column(MatrixElements.ERROR_BOUND).numbers();
        List<String> parts = List.of(MatrixElements.REAL, MatrixElements.IMAGINARY, MatrixElements.MAGNITUDE);
        return new Table(elements.columns().stream()
                .map(column -> !parts.contains(column.name())
                        ? column
                        : Column.of(
                                column.spec(),
                                IntStream.range(0, bounds.length)
                                        .mapToDouble(row -> Math.abs(column.number(row)) < NOISE * bounds[row]
                                                ? 0
                                                : column.number(row))
                                        .toArray()))
                .toList());
    }

    @Override
    public void describe(Json json) throws IOException {
        loop.describe(json);
        int count = loop.result().results().rowCount();
        List<Map<String, Object>> operators = new ArrayList<>();
        for (int first = 0; first < elements.rowCount(); first += count * count) {
            Map<String, Object> operator = new LinkedHashMap<>();
            operator.put("operator", elements.column(MatrixElements.OPERATOR).text(first));
            operator.put("re", matrix(MatrixElements.REAL, first, count));
            operator.put("im", matrix(MatrixElements.IMAGINARY, first, count));
            operator.put("errorBounds", matrix(MatrixElements.ERROR_BOUND, first, count));
            operator.put("arbitrary", matrix(MatrixElements.ARBITRARY, first, count));
            operator.put("lineStrengths", matrix(MatrixElements.LINE_STRENGTH, first, count));
            operator.put("bounds", elements.column(Columns.BOUNDS).text(first));
            operators.add(operator);
        }
        json.put("matrixElements", operators);
        json.put("transitionEnergies", matrix(MatrixElements.TRANSITION_ENERGY, 0, count));
    }

    private List<List<Object>> matrix(String heading, int first, int count) {
        Column column = elements.column(heading);
        return IntStream.range(0, count)
                .mapToObj(i -> Json.cells(column.select(IntStream.range(first + i * count, first + (i + 1) * count)
                        .toArray())))
                .toList();
    }

    @Override
    public void save(OutputFolder folder, Work work) {
        loop.save(folder, work);
        folder.table("matrix-elements", elements);
        folder.picture("matrix-elements", () -> Pictures.matrixElements(problem(), elements));
    }
}
