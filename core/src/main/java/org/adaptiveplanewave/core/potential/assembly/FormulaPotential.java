package org.adaptiveplanewave.core.potential.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.ExpansionSum;
import org.adaptiveplanewave.core.potential.Memo;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.Repetition;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.JumpDetector;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * A formula as a potential: its values on the cell, repeated periodically. It is split into {@link Term}s once, and its
 * expansion at a level is the sum of theirs. Everything is computed when first asked for, and remembered.
 */
final class FormulaPotential implements Potential {
    /** The lower bound may lie below the true minimum by this share of the range. */
    private static final double LOOSENESS = 0.04;

    /** No term needs more levels than this, since each level doubles the highest index, and indices are limited. */
    private static final int LAST_LEVEL = 40;

    /** Coefficients that all terms together may compute at one level: some seconds' work. */
    private static final double MOST_COEFFICIENTS = 6e7;

    /**
     * The expansion at one level, and what the next level can reuse of it.
     *
     * @param sum of all terms
     * @param finished the sum of the terms that have reached their finest level
     * @param unfinished the other terms, which the next level expands again
     */
    private record LevelSum(Expansion sum, Expansion finished, List<Term> unfinished) {}

    private final Cell cell;
    private final Program program;
    private final Memo<List<Term>> terms;
    private final Memo<ValueRange> range;
    private final Memo<List<Warning>> warnings;
    private final Memo<Optional<Potential>> square;
    private final Memo<Optional<Repetition>> repetition;
    private final List<Memo<LevelSum>> levels = new ArrayList<>();

    FormulaPotential(Expr expression, Cell cell) {
        this.cell = cell;
        program = new Program(expression);
        terms = new Memo<>(this::split);
        range = new Memo<>(this::bound);
        square = new Memo<>(work -> derived(expression.times(expression), work));
        repetition = new Memo<>(work -> ShorterPeriod.of(expression, cell, expand(0, work)));
        warnings = new Memo<>(this::findJumps);
        for (int i = 0; i <= LAST_LEVEL; i++) {
            int level = i;
            levels.add(new Memo<>(work -> level(level, work)));
        }
    }

    private List<Term> split(Work work) {
        FinitenessCheck.require(program, cell, work);
        return TermSplitter.of(program.expression(), cell, work);
    }

    private ValueRange bound(Work work) {
        ValueRange sum = terms.get(work).stream().map(Term::range).reduce(new ValueRange(0, 0), ValueRange::plus);
        double low = new RangeBounder(program).lowest(sum.low(), LOOSENESS, work);
        double rounding = 4 * Math.ulp(sum.magnitude());
        // The intervals lose the same digits as the values do, but the terms' ranges allow for that.
        low = Math.max(Math.min(low, sum.low()), low - RangeBounder.typicalRounding(program));
        return sum.width() == 0 ? sum : new ValueRange(low - rounding, sum.high() + rounding);
    }

    private List<Warning> findJumps(Work work) {
        return JumpDetector.warnings(program, cell, range.get(work), work);
    }

    /** Another formula on this cell, unless it is too large to expand. */
    private Optional<Potential> derived(Expr expression, Work work) {
        Potential derived = new FormulaPotential(expression, cell);
        try {
            derived.expand(0, work);
            return Optional.of(derived);
        } catch (InputException tooLarge) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Potential> levelledOff(double height, Work work) {
        Expr floor = Expr.constant(lowerBound(work));
        return derived(
                floor.plus(Expr.of(Op.TANH, program.expression().minus(floor).times(1 / height))
                        .times(height)),
                work);
    }

    @Override
    public Optional<Potential> square(Work work) {
        return square.get(work);
    }

    @Override
    public Optional<Repetition> repetition(Work work) {
        return repetition.get(work);
    }

    private LevelSum level(int level, Work work) {
        ExpansionSum finished = new ExpansionSum();
        List<Term> open = terms.get(work);
        if (level > 0) {
            LevelSum before = levels.get(level - 1).get(work);
            finished.add(before.finished());
            open = before.unfinished();
        }
        ExpansionSum sum = new ExpansionSum();
        List<Term> unfinished = new ArrayList<>();
        double computed = 0;
        for (Term term : open) {
            work.checkCancelled();
            Expansion part = term.expand(level, work);
            (part.finest() ? finished : sum).add(part);
            if (!part.finest()) {
                unfinished.add(term);
                computed += part.keys().length;
            }
        }
        Expansion settled = finished.toExpansion(true);
        if (unfinished.isEmpty()) {
            return new LevelSum(settled, settled, unfinished);
        }
        sum.add(settled);
        boolean last = level == LAST_LEVEL
                || Math.scalb(computed, cell.dimension()) > MOST_COEFFICIENTS
                || sum.isLimitedBy(settled);
        return new LevelSum(sum.toExpansion(last), settled, unfinished);
    }

    @Override
    public Cell cell() {
        return cell;
    }

    @Override
    public double valueAt(double... fractions) {
        double[] inside = new double[cell.dimension()];
        for (int i = 0; i < inside.length; i++) {
            inside[i] = fractions[i] - Math.floor(fractions[i]);
        }
        return FinitenessCheck.valueAt(program, inside);
    }

    @Override
    public double lowerBound(Work work) {
        return range.get(work).low();
    }

    @Override
    public double upperBound(Work work) {
        return range.get(work).high();
    }

    @Override
    public Expansion expand(int level, Work work) {
        Expansion expansion = levels.get(0).get(work).sum();
        for (int i = 1; i <= level && !expansion.finest(); i++) {
            expansion = levels.get(i).get(work).sum();
        }
        return expansion;
    }

    @Override
    public List<Warning> warnings(Work work) {
        return warnings.get(work);
    }
}
