package org.adaptiveplanewave.core.potential.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.box.BoxTerm;
import org.adaptiveplanewave.core.potential.product.SeparableTerm;
import org.adaptiveplanewave.core.potential.product.SeriesConvolution;
import org.adaptiveplanewave.core.potential.radial.RadialShape;
import org.adaptiveplanewave.core.potential.radial.RadialTerm;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.sampling.SampledTerm;
import org.adaptiveplanewave.core.potential.symbolic.Degree;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.adaptiveplanewave.core.potential.symbolic.ReducedFunction;
import org.adaptiveplanewave.core.potential.symbolic.SumOfProducts;
import org.adaptiveplanewave.core.potential.symbolic.SumOfProducts.ScaledProduct;
import org.adaptiveplanewave.core.potential.trigonometric.FiniteSumPotential;
import org.adaptiveplanewave.core.potential.trigonometric.PolynomialExpander;
import org.jspecify.annotations.Nullable;

/**
 * Splits a formula into terms, and gives each the best method that suits it. This is the table "How a formula is
 * expanded" of {@code docs/potentials.md}. For each summand it tries, in this order:
 *
 * <ul>
 * <li>a trigonometric polynomial, which is exact;
 * <li>a radial shape;
 * <li>a sum of products of functions of one variable each: by panels for one factor, by {@link SeparableTerm} for
 *     independent directions, and by {@link SeriesConvolution} for dependent ones;
 * <li>sampling, if it is analytic and periodic;
 *   <li>boxes, which take anything.
 * </ul>
 */
final class TermSplitter {
    /** How many boxes interval arithmetic may examine to show that a product is zero everywhere. */
    private static final int MOST_BOXES = 2_000;

    /**
     * A polynomial in the coordinates is not multiplied out into more mixed products than this. Each would have all its
     * coefficients and a tail of its own, while one box holds the whole.
     */
    private static final int FEW_PRODUCTS = 3;

    /** The rounding in a polynomial's coefficients, relative to their size before anything cancels. */
    private static final double POLYNOMIAL_ROUNDING = 8 * RoundingError.UNIT;

    /** The error bars allow for that rounding by themselves, unless the size is this many times what is left of it. */
    private static final double HARMLESS_CANCELLATION = 8;

    /** A term that is expanded to rounding at once, and so is the same at every level. */
    private record Complete(Expansion sum) implements Term {
        @Override
        public ValueRange range() {
            return FiniteSumPotential.crudeRange(sum).widened(sum.noise());
        }

        @Override
        public Expansion expand(int level, Work work) {
            return sum;
        }
    }

    /**
     * Summands that are expanded as one.
     *
     * @param kind keeps apart those that would cost the others a better method
     */
    private record Group(IntegerFrame frame, int kind) {}

    private final Cell cell;
    private final Work work;
    private final CoefficientCollector polynomial = new CoefficientCollector();
    private final List<Term> terms = new ArrayList<>();

    /**
     * Summands that are functions of the same variables, to be expanded as one so that their jumps and poles can
     * cancel.
     */
    private final Map<Group, List<Expr>> byFrame = new LinkedHashMap<>();

    /** The sum of the polynomial summands' sizes, before anything cancels. */
    private double polynomialSize;

    private TermSplitter(Cell cell, Work work) {
        this.cell = cell;
        this.work = work;
    }

    /**
     * The terms of a function of the fractions that is known to be finite. If a group of its summands is not finite by
     * itself, because poles cancel between groups, the whole function becomes one term.
     */
    static List<Term> of(Expr function, Cell cell, Work work) {
        TermSplitter split = new TermSplitter(cell, work);
        split.addSummands(function, 1);
        for (Map.Entry<Group, List<Expr>> entry : split.byFrame.entrySet()) {
            Program program = new Program(Expr.fold(Op.ADD, entry.getValue()));
            if (!FinitenessCheck.holds(program, work)) {
                ReducedFunction whole = ReducedFunction.of(function);
                return List.of(split.term(whole.frame(), new Program(whole.function())));
            }
            split.terms.add(split.term(entry.getKey().frame(), program));
        }
        split.terms.add(split.polynomialTerm());
        return List.copyOf(split.terms);
    }

    private Term term(IntegerFrame frame, Program program) {
        if (frame.rank() == 1) {
            return new SeparableTerm(cell, frame, List.of(program), work);
        }
        Term sampled = SampledTerm.of(cell, frame, program, work);
        return sampled != null ? sampled : new BoxTerm(cell, frame, program, work);
    }

    /** Walks down sums and constant multiples, and adds {@code factor} times each summand that it reaches. */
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

    /** Nothing is added until every product of the summand is known to have a method; otherwise it is taken whole. */
    private void addSummand(Expr e) {
        if (addPolynomial(e) || addRadial(e)) {
            return;
        }
        List<ScaledProduct> products = new SumOfProducts(work).of(e);
        if (Double.isFinite(Degree.of(e, e.variables()))
                && products.stream()
                                .filter(p -> Integer.bitCount(p.toExpr().variables()) > 1)
                                .count()
                        > FEW_PRODUCTS) {
            addByFrame(e);
            return;
        }
        List<Runnable> plan = new ArrayList<>();
        for (ScaledProduct product : products) {
            Runnable step = plan(product);
            if (step == null) {
                addByFrame(e);
                return;
            }
            plan.add(step);
        }
        plan.forEach(Runnable::run);
    }

    private boolean addPolynomial(Expr e) {
        boolean added = PolynomialExpander.add(e, polynomial, work);
        polynomialSize += added ? PolynomialExpander.size(e) : 0;
        return added;
    }

    private Term polynomialTerm() {
        Expansion sum = polynomial.toExpansion();
        boolean cancels = polynomialSize
                > HARMLESS_CANCELLATION * FiniteSumPotential.crudeRange(sum).magnitude();
        double noise = cancels ? POLYNOMIAL_ROUNDING * polynomialSize : 0;
        return new Complete(
                new Expansion(sum.keys(), sum.re(), sum.im(), noise, 0, 0, 0, Double.POSITIVE_INFINITY, true, true));
    }

    private boolean addRadial(Expr e) {
        RadialShape shape = RadialShape.of(e, work);
        if (shape != null) {
            addPolynomial(Expr.constant(shape.outside()));
            terms.add(new RadialTerm(cell, shape, work));
        }
        return shape != null;
    }

    private void addByFrame(Expr e) {
        if (!addPolynomial(e)) {
            ReducedFunction reduced = ReducedFunction.of(e);
            byFrame.computeIfAbsent(new Group(reduced.frame(), kind(reduced)), group -> new ArrayList<>())
                    .add(reduced.function());
        }
    }

    /**
     * Zero for most summands. Smooth periodic ones form a group of their own, which can be sampled. In three variables
     * each one with a switch does, since boxes are less accurate where two surfaces cross.
     */
    private int kind(ReducedFunction summand) {
        if (summand.frame().rank() == 1 || !FinitenessCheck.holds(new Program(summand.function()), work)) {
            return 0;
        }
        if (summand.function().nodes().stream().noneMatch(node -> node.op().switches())) {
            return summand.repeats() ? -1 : 0;
        }
        return summand.frame().rank() == 3 ? byFrame.size() + 1 : 0;
    }

    /** The action that adds a product by a method for products, or null if there is no such method. */
    private @Nullable Runnable plan(ScaledProduct product) {
        Expr whole = product.toExpr();
        List<Expr> lines = SumOfProducts.groupByDirection(product.factors(), Op.MULTIPLY);
        if (lines == null) {
            if (RadialShape.of(whole, work) != null) {
                return () -> addRadial(whole);
            }
            return vanishes(whole) ? () -> {} : null;
        }
        if (lines.size() <= 1) {
            return FinitenessCheck.holds(new Program(whole), work) ? () -> addByFrame(whole) : null;
        }
        List<IntegerFrame.Direction> directions = new ArrayList<>();
        List<Program> factors = new ArrayList<>();
        for (Expr line : lines) {
            ReducedFunction reduced = ReducedFunction.of(line);
            directions.addAll(reduced.frame().directions());
            factors.add(new Program(reduced.function().times(factors.isEmpty() ? product.coefficient() : 1)));
        }
        IntegerFrame frame = new IntegerFrame(directions);
        if (frame.rank() != lines.size() || !factors.stream().allMatch(f -> FinitenessCheck.holds(f, work))) {
            return null;
        }
        if (frame.dual() == null) {
            Expansion sum = SeriesConvolution.of(directions, factors, work);
            return sum == null ? null : () -> terms.add(new Complete(sum));
        }
        return () -> {
            if (!addPolynomial(whole)) {
                terms.add(new SeparableTerm(cell, frame, factors, work));
            }
        };
    }

    /** Whether it is provably zero, as is the overlap of two discs that lie apart. */
    private boolean vanishes(Expr e) {
        Program program = new Program(e);
        IntervalArithmetic intervals = new IntervalArithmetic(program);
        List<SearchBox> open = new ArrayList<>(List.of(SearchBox.spanning(e.variables())));
        for (int i = 0; i < open.size(); i++) {
            work.checkCancelled();
            SearchBox box = open.get(i);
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
