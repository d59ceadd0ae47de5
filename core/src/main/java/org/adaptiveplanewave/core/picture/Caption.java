package org.adaptiveplanewave.core.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.ParsedFormula;
import org.adaptiveplanewave.core.io.PhysicalUnit;
import org.adaptiveplanewave.core.problem.Problem;
import org.adaptiveplanewave.core.problem.Units;
import org.jfree.data.Range;

/**
 * The words on a picture. A unit is empty when the problem is dimensionless.
 *
 * @param variables what the user calls x, y and z
 */
record Caption(String title, String note, String energy, String length, List<String> variables) {
    /** Steps between ticks that suit angles, in degrees. */
    private static final int[] DEGREES = {15, 30, 45, 60, 90, 120, 180, 360, 720, 1440};

    Caption(String title, String note, String energy, String length) {
        this(title, note, energy, length, ParsedFormula.CARTESIAN);
    }

    /** With the units and the variables of a problem. */
    static Caption of(Problem problem, String title, String note) {
        return new Caption(title, note, unit(problem.energyUnit()), unit(problem.lengthUnit()), problem.axisNames());
    }

    /** A problem's unit as a picture names it. */
    static String unit(String name) {
        return name.equals(Units.DIMENSIONLESS.energyName()) ? "" : name.replace("-1", "⁻¹");
    }

    /** The unit of wave vectors. */
    String inverseLength() {
        return length.isEmpty() ? "" : length + "⁻¹";
    }

    /** The user's name for "x", "y" or "z". Any other name stays as it is. */
    String variable(String name) {
        int axis = ParsedFormula.CARTESIAN.indexOf(name);
        return axis < 0 || axis >= variables.size() ? name : variables.get(axis);
    }

    /** The axis of a coordinate, without a label if the name is empty. Angles are plotted in radians and marked in degrees. */
    PlotAxis position(String name, Range range, int intervals) {
        String label = name.isEmpty() ? "" : Typography.quantity(variable(name), isAngular() ? "degrees" : length);
        if (!isAngular()) {
            return PlotAxis.linear(label, range, intervals);
        }
        double least = Math.toDegrees(range.getLength()) / intervals;
        double step = IntStream.of(DEGREES)
                .filter(round -> least > 10 && round >= 0.99 * least)
                .asDoubleStream()
                .findFirst()
                .orElse(PlotAxis.roundStep(least));
        return PlotAxis.stepped(label, range, step, Math.toRadians(1));
    }

    /** Such as "z = 1.5". */
    String coordinate(int axis, double value) {
        return variable(Plane.name(axis)) + " = "
                + (isAngular() ? Typography.number(Math.toDegrees(value), 3) + "°" : Typography.number(value, 3));
    }

    private boolean isAngular() {
        return length.equals(PhysicalUnit.RADIAN.label());
    }
}
