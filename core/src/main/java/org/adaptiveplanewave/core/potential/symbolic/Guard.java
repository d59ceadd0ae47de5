package org.adaptiveplanewave.core.potential.symbolic;

import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.range.SearchBox;

/**
 * An expression without switches that vanishes where one changes its branch: for max(a, b), a multiple of a - b.
 *
 * @param gradient its derivatives by the three variables
 */
public record Guard(Program program, List<Program> gradient) {
    /** Only its zeros matter, so it is scaled such that two switches on one curve share it, as those of sign(g) do. */
    static Guard of(Expr decider) {
        Expr e = new LinearCombination(decider).normalised();
        return new Guard(
                new Program(e),
                IntStream.range(0, 3)
                        .mapToObj(j -> new Program(Derivative.of(e, j)))
                        .toList());
    }

    /** Whether the variable occurs in it. */
    public boolean dependsOn(int variable) {
        return (program.expression().variables() >> variable & 1) != 0;
    }

    /** Whether it provably has one sign on a box, zeros aside. */
    public boolean keepsSign(SearchBox box) {
        IntervalArithmetic values = new IntervalArithmetic(program).over(box.from(), box.to());
        return values.low() >= 0 || values.high() <= 0;
    }
}
