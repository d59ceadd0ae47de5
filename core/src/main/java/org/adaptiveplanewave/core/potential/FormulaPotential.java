package org.adaptiveplanewave.core.potential;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;

/** A formula in the fractions, taken on the cell and repeated: the sum of its {@link Terms}. */
final class FormulaPotential implements Potential {
    /** The share of the range by which the lower bound may be loose. */
    private static final double LOOSENESS = 0.04;

    /** No term has more levels: each doubles an index that is limited. */
    private static final int LAST_LEVEL = 40;

    /** One level's sum, and the terms' own expansions that no later level changes. */
    private record Level(Expansion sum, List<Expansion> finished, List<Term> unfinished) {}

    private final Cell cell;
    private final Program program;
    private final Memo<List<Term>> terms;
    private final Memo<Range> range;
    private final Memo<List<String>> warnings;
    private final List<Memo<Level>> levels = new ArrayList<>();

    FormulaPotential(Expr expression, Cell cell) {
        this.cell = cell;
        program = new Program(expression);
        terms = new Memo<>(this::split);
        range = new Memo<>(this::bound);
        warnings = new Memo<>(this::findJumps);
        for (int i = 0; i <= LAST_LEVEL; i++) {
            int level = i;
            levels.add(new Memo<>(work -> level(level, work)));
        }
    }

    private List<Term> split(Work work) {
        Finiteness.require(program, cell, work);
        return Terms.of(program.expression(), cell, work);
    }

    private Range bound(Work work) {
        Range sum = terms.get(work).stream().map(Term::range).reduce(new Range(0, 0), Range::plus);
        double low = new Extremes(program).lowest(sum.low(), LOOSENESS, work);
        double rounding = 4 * Math.ulp(sum.magnitude());
        return sum.width() == 0 ? sum : new Range(low - rounding, sum.high() + rounding);
    }

    private List<String> findJumps(Work work) {
        return Jumps.warnings(program, cell, range.get(work), work);
    }

    private Level level(int level, Work work) {
        List<Expansion> finished = new ArrayList<>();
        List<Term> open = terms.get(work);
        if (level > 0) {
            Level before = levels.get(level - 1).get(work);
            finished.addAll(before.finished());
            open = before.unfinished();
        }
        List<Expansion> parts = new ArrayList<>(finished);
        List<Term> unfinished = new ArrayList<>();
        for (Term term : open) {
            Expansion part = term.expand(level, work);
            parts.add(part);
            if (part.finest()) {
                finished.add(part);
            } else {
                unfinished.add(term);
            }
        }
        double keys = parts.stream().mapToDouble(part -> part.keys().length).sum();
        boolean last = unfinished.isEmpty() || level == LAST_LEVEL || parts.size() > 2 && !Term.affordable(keys * 2);
        return new Level(sum(parts, last, work), finished, unfinished);
    }

    private static Expansion sum(List<Expansion> parts, boolean finest, Work work) {
        Spectrum spectrum = new Spectrum();
        double noise = 0;
        double aliasing = 0;
        double aliasingReach = 0;
        double tail = 0;
        double reach = Double.POSITIVE_INFINITY;
        boolean guaranteed = true;
        for (Expansion part : parts) {
            work.checkCancelled();
            spectrum.addAll(part);
            noise += part.noise();
            aliasing += part.aliasing();
            aliasingReach = Math.max(aliasingReach, part.aliasingReach());
            tail += part.tail();
            reach = Math.min(reach, part.reach());
            guaranteed &= part.guaranteed();
        }
        Expansion all = spectrum.toExpansion();
        return new Expansion(
                all.keys(), all.re(), all.im(), noise, aliasing, aliasingReach, tail, reach, guaranteed, finest);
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
        return Finiteness.valueAt(program, inside);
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
    public List<String> warnings(Work work) {
        return warnings.get(work);
    }
}
