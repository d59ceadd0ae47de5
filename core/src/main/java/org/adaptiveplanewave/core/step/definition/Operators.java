package org.adaptiveplanewave.core.step.definition;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.observable.Momentum;
import org.adaptiveplanewave.core.observable.Multiplication;
import org.adaptiveplanewave.core.observable.Observable;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.problem.Problem;

/** Reads an operator: a formula in the coordinates, a component of the momentum, or the product of two components. */
public final class Operators {
    private static final Pattern MOMENTUM = Pattern.compile("(?i)p_?([xyz])(?:(\\^2|\\*\\*2|²)|[*·]?p_?([xyz]))?");

    /** A name that is likely to stand for a momentum. */
    private static final Pattern LIKE_MOMENTUM = Pattern.compile("(?i)(?<![a-z])(p_?[xyz]?|d/d[xyz])(?![a-z])");

    private Operators() {}

    /** The operator of this text. A formula is checked to be finite on the cell. */
    public static Observable parse(String text, Problem problem, Work work) {
        Matcher momentum = MOMENTUM.matcher(text.replace(" ", ""));
        try {
            if (momentum.matches()) {
                String second = momentum.group(2) == null ? momentum.group(3) : momentum.group(1);
                List<Integer> axes = Stream.concat(Stream.of(momentum.group(1)), Stream.ofNullable(second))
                        .map(name -> axis(name, problem))
                        .toList();
                return new Momentum(axes, problem.blochVector());
            }
            Potential function = problem.function(text);
            function.lowerBound(work);
            return new Multiplication(new FourierSeries(function));
        } catch (InputException e) {
            String hint = !momentum.matches() && LIKE_MOMENTUM.matcher(text).find()
                    ? " A momentum is px, py or pz, alone or as a product of two such as px^2; it cannot be part of a formula."
                    : "";
            throw new InputException(
                    "In the operator (--operator) " + NumberText.quote(text) + ": " + e.getMessage() + hint, e);
        }
    }

    private static int axis(String name, Problem problem) {
        int axis = "xyz".indexOf(name.toLowerCase(Locale.ROOT));
        if (axis >= problem.dimension()) {
            throw new InputException(
                    "The problem has dimension " + problem.dimension() + ", so there is no momentum along " + name
                            + ". Choose another component, or raise the dimension (--dim).");
        }
        return axis;
    }
}
