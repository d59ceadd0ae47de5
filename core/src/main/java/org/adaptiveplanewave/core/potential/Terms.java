package org.adaptiveplanewave.core.potential;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Intervals;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Products.Product;
import org.jspecify.annotations.Nullable;

/** Splits a function of the fractions into terms, and gives each the best method that suits it. */
final class Terms {
    /** Boxes that may be spent on showing that a product vanishes. */
    private static final int MOST_BOXES = 2_000;

    /** A term that has nothing but noise left out. */
    private record Complete(Expansion sum) implements Term {
        @Override
        public Range range() {
            return FiniteSum.crudeRange(sum).plus(new Range(-sum.noise(), sum.noise()));
        }

        @Override
        public Expansion expand(int level, Work work) {
            return sum;
        }
    }

    private final Cell cell;
    private final Work work;
    private final Spectrum polynomial = new Spectrum();
    private final List<Term> terms = new ArrayList<>();

    /** Summands that share a frame are expanded together, so that their jumps and poles can cancel. */
    private final Map<Frame, List<Expr>> byFrame = new LinkedHashMap<>();

    private Terms(Cell cell, Work work) {
        this.cell = cell;
        this.work = work;
    }

    /** The terms of a function that is known to be finite. */
    static List<Term> of(Expr function, Cell cell, Work work) {
        Terms split = new Terms(cell, work);
        split.addSummands(function, 1);
        for (Map.Entry<Frame, List<Expr>> entry : split.byFrame.entrySet()) {
            Program program = new Program(Expr.fold(Op.ADD, entry.getValue()));
            if (!Finiteness.holds(program, work)) {
                Reduced whole = Reduced.of(function);
                return List.of(split.term(whole.frame(), new Program(whole.function())));
            }
            split.terms.add(split.term(entry.getKey(), program));
        }
        split.terms.add(new Complete(split.polynomial.toExpansion()));
        return List.copyOf(split.terms);
    }

    private Term term(Frame frame, Program program) {
        return frame.rank() == 1
                ? new Separable(cell, frame, List.of(program), work)
                : new Sampled(cell, frame, program, work);
    }

    private void addSummands(Expr e, double factor) {
        work.checkCancelled();
        if (e.op() == Op.ADD) {
            addSummands(e.operand(0), factor);
            addSummands(e.operand(1), factor);
        } else if (e.op() == Op.MULTIPLY && e.operand(0).isConstant()) {
            addSummands(e.operand(1), factor * e.operand(0).offset());
        } else if ((e.op() == Op.MULTIPLY || e.op() == Op.DIVIDE)
                && e.operand(1).isConstant()) {
            double constant = e.operand(1).offset();
            addSummands(e.operand(0), e.op() == Op.MULTIPLY ? factor * constant : factor / constant);
        } else if (factor != 0) {
            addSummand(e.times(factor));
        }
    }

    private void addSummand(Expr e) {
        if (Polynomials.add(e, polynomial, work) || addRadial(e)) {
            return;
        }
        List<Runnable> plan = new ArrayList<>();
        for (Product product : new Products(work).of(e)) {
            Runnable step = plan(product);
            if (step == null) {
                addByFrame(e);
                return;
            }
            plan.add(step);
        }
        plan.forEach(Runnable::run);
    }

    private boolean addRadial(Expr e) {
        RadialShape shape = RadialShape.of(e, work);
        if (shape != null) {
            polynomial.add(0, shape.outside(), 0);
            terms.add(new Radial(cell, shape, work));
        }
        return shape != null;
    }

    private void addByFrame(Expr e) {
        if (!Polynomials.add(e, polynomial, work)) {
            Reduced reduced = Reduced.of(e);
            byFrame.computeIfAbsent(reduced.frame(), frame -> new ArrayList<>()).add(reduced.function());
        }
    }

    /** What adds a product without sampling it on a grid, or null if nothing does. */
    private @Nullable Runnable plan(Product product) {
        Expr whole = product.toExpr();
        List<Expr> lines = Products.byLine(product.factors(), Op.MULTIPLY);
        if (lines == null) {
            if (RadialShape.of(whole, work) != null) {
                return () -> addRadial(whole);
            }
            return vanishes(whole) ? () -> {} : null;
        }
        if (lines.size() <= 1) {
            return Finiteness.holds(new Program(whole), work) ? () -> addByFrame(whole) : null;
        }
        List<Frame.Direction> directions = new ArrayList<>();
        List<Program> factors = new ArrayList<>();
        for (Expr line : lines) {
            Reduced reduced = Reduced.of(line);
            directions.addAll(reduced.frame().directions());
            factors.add(new Program(reduced.function().times(factors.isEmpty() ? product.coefficient() : 1)));
        }
        Frame frame = new Frame(directions);
        if (frame.rank() != lines.size() || !factors.stream().allMatch(f -> Finiteness.holds(f, work))) {
            return null;
        }
        if (frame.dual() == null) {
            Expansion sum = Convolution.of(directions, factors, work);
            return sum == null ? null : () -> terms.add(new Complete(sum));
        }
        return () -> {
            if (!Polynomials.add(whole, polynomial, work)) {
                terms.add(new Separable(cell, frame, factors, work));
            }
        };
    }

    /** Whether it is provably zero, as is the overlap of two discs that lie apart. */
    private boolean vanishes(Expr e) {
        Program program = new Program(e);
        Intervals intervals = new Intervals(program);
        List<Box> open = new ArrayList<>(List.of(Box.spanning(e.variables())));
        for (int i = 0; i < open.size(); i++) {
            work.checkCancelled();
            Box box = open.get(i);
            if (i > MOST_BOXES || program.valueAt(box.at(0.5)) != 0) {
                return false;
            }
            if (intervals.over(box.from(), box.to()).low() != 0 || intervals.high() != 0) {
                open.addAll(box.halves(box.widest(1, 1, 1)));
            }
        }
        return true;
    }
}
