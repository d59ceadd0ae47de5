package org.adaptiveplanewave.core.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.eigen.ConjugateGradient;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.linear.Blocks;
import org.adaptiveplanewave.core.operator.FourierSeries;
import org.adaptiveplanewave.core.operator.FourierTerms;
import org.adaptiveplanewave.core.operator.GalerkinOperator;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.operator.SpectralProfile;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.residual.RightHandSides;
import org.jspecify.annotations.Nullable;

/** The source problem H u = f for a positive H. */
public final class SourceEquation implements Equation {
    /** About how often a solve applies H to each vector. The cost model of the products needs it. */
    private static final int USUAL_STEPS = 10;

    private final Hamiltonian hamiltonian;
    private final List<FourierSeries> sources;
    private @Nullable Positivity proof;

    /** The problem with this operator and these right-hand sides. */
    public SourceEquation(Hamiltonian hamiltonian, List<FourierSeries> sources) {
        this.hamiltonian = hamiltonian;
        this.sources = sources;
    }

    private Positivity positivity(Work work) {
        if (proof == null) {
            proof = Positivity.prove(hamiltonian, work);
        }
        return proof;
    }

    /**
     * Bounds the L2 error of a solution whose residual has norm 1. H is at least its lowest eigenvalue lambda, and also
     * at least alpha (1 + c|k+G|^2), so the bound is 1 / sqrt(alpha lambda); see {@code docs/error-bars.md}.
     */
    private double errorPerEta(Work work) {
        double least = positivity(work).least();
        return Math.sqrt(least + Math.max(0, hamiltonian.dispersion().normShift() - hamiltonian.floor(work))) / least;
    }

    @Override
    public double slack(Work work) {
        return Math.max(1, 2 * errorPerEta(work));
    }

    @Override
    public Hamiltonian hamiltonian() {
        return hamiltonian;
    }

    @Override
    public int vectors() {
        return sources.size();
    }

    @Override
    public Solution solve(Basis basis, Work work) {
        if (basis.iteration() == 0) {
            positivity(work);
        }
        Davidson.requireMemory(basis.set().rows(), basis.set().size(), vectors());
        PlanewaveSpace space = hamiltonian.on(basis.set());
        double[][] solutions =
                basis.vectors().length == vectors() ? basis.vectors() : new double[vectors()][space.length()];
        double target = INNER_SHARE * basis.expected();
        if (target >= 0) {
            solutions = iterate(space, solutions, target, work);
        }
        for (double next = FIRST_SHARE * size(work);
                space.length() > 0 && !(target <= 2 * next) && Double.isNaN(basis.expected()); ) {
            target = next;
            solutions = iterate(space, solutions, target, work);
            double rounding = rounding(solutions, work);
            Residual residual = Residual.relative(subject(space, solutions), 0.3, target, rounding, work);
            next = Math.max(rounding, FIRST_SHARE * Math.sqrt(residual.outsideSquare()));
        }
        return new Solution(
                basis.with(solutions),
                Arrays.stream(solutions).mapToDouble(SourceEquation::norm).toArray(),
                List.of());
    }

    /** The right-hand sides, about as accurately as a solve on this basis takes them. */
    public RightHandSides rightSidesFor(Basis basis, Work work) {
        double eta = basis.expected() >= 0 ? basis.expected() : FIRST_SHARE * size(work);
        return RightHandSides.of(sources, hamiltonian.dispersion(), INNER_SHARE * eta / 4, work);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Blocks.dot(vector, vector));
    }

    /** At least the L2 norm of the right-hand sides together. */
    private double size(Work work) {
        double squares = sources.stream()
                .mapToDouble(f -> Math.pow(f.function().largest(work), 2))
                .sum();
        return Math.sqrt(squares * hamiltonian.dispersion().cell().volume());
    }

    private double rounding(double[][] solutions, Work work) {
        double norms = Math.sqrt(
                Arrays.stream(solutions).mapToDouble(u -> Blocks.dot(u, u)).sum());
        return hamiltonian.rounding(0, work) * norms + 4 * Math.ulp(1.0) * size(work);
    }

    private Residual.Subject subject(PlanewaveSpace space, double[][] solutions) {
        return new Residual.Subject(hamiltonian, sources, space, solutions);
    }

    /**
     * Conjugate gradients from a start. How many terms of V are needed depends on the solutions, so it solves again
     * with more if they turn out to need them.
     */
    private double[][] iterate(PlanewaveSpace space, double[][] start, double accuracy, Work work) {
        double target = Math.max(accuracy, rounding(start, work) / 2);
        RightHandSides sides = RightHandSides.of(sources, hamiltonian.dispersion(), target / 4, work);
        double[][] residuals = new double[vectors()][];
        Arrays.setAll(residuals, j -> sides.vector(j, space.set()));
        double shift = Math.max(
                hamiltonian.potential().mean(work),
                1e-3 * hamiltonian.dispersion().quantum());
        double[][] shape = Arrays.stream(residuals)
                .map(f -> space.dividedByKinetic(f, shift))
                .toArray(double[][]::new);
        double budget = target / 4;
        while (true) {
            FourierSeries.Cut cut = hamiltonian
                    .potential()
                    .cut(new SpectralProfile(space, Blocks.join(start, shape))::projectedError, budget, work);
            ConjugateGradient.Iterates outcome = correct(space, cut.terms(), start, residuals, shift, target, work);
            boolean exhausted = cut.cost() > budget || cut.cost() == 0 || budget < rounding(start, work);
            if (outcome.ending() == ConjugateGradient.Ending.INDEFINITE) {
                if (exhausted) {
                    positivity(work);
                    throw Positivity.tooCloseToZero();
                }
            } else if (exhausted
                    || new SpectralProfile(space, outcome.vectors()).projectedError(cut.omitted()) <= target) {
                return outcome.vectors();
            }
            budget /= 30;
        }
    }

    /** Solves for the correction to a start, and adds it. */
    private ConjugateGradient.Iterates correct(
            PlanewaveSpace space,
            FourierTerms terms,
            double[][] start,
            double[][] sides,
            double shift,
            double target,
            Work work) {
        GalerkinOperator operator = GalerkinOperator.of(space, terms, USUAL_STEPS * vectors(), work);
        double[][] residuals = operator.apply(start);
        for (int j = 0; j < residuals.length; j++) {
            residuals[j] = Blocks.scaled(-1, residuals[j]);
            Blocks.add(residuals[j], 1, sides[j]);
        }
        ConjugateGradient.Iterates outcome = new ConjugateGradient(space, operator::apply, shift)
                .solve(residuals, target / Math.sqrt(vectors() * Math.max(1, shift)));
        for (int j = 0; outcome.ending() != ConjugateGradient.Ending.INDEFINITE && j < start.length; j++) {
            Blocks.add(outcome.vectors()[j], 1, start[j]);
        }
        return outcome;
    }

    @Override
    public Assessment assess(Basis solved, Goal goal, Work work) {
        double expected = solved.expected() >= 0 ? solved.expected() : FIRST_SHARE * size(work);
        double rounding = rounding(solved.vectors(), work);
        double negligible = Math.max(goal.zeta() * goal.threshold() / 100, rounding);
        Residual residual = Residual.relative(
                subject(hamiltonian.on(solved.set()), solved.vectors()), goal.zeta(), 0.8 * expected, negligible, work);
        List<Findings.Value> values = new ArrayList<>();
        for (int j = 0; j < vectors(); j++) {
            double norm = norm(solved.vectors()[j]);
            double error = (residual.eta(j) + residual.neglected() + rounding) * errorPerEta(work) + 8 * Math.ulp(norm);
            values.add(new Findings.Value(norm, Math.max(0, norm - error), norm + error, 1));
        }
        Certainty certainty = Certainty.of(positivity(work).guaranteed() && residual.guaranteed());
        Findings findings = new Findings(values, certainty, new Findings.None(), List.of());
        double accuracy = goal.accuracyAt(
                () -> values.stream().mapToDouble(Findings.Value::value).max().orElse(0));
        return new Assessment(
                residual,
                rounding,
                goal.threshold(),
                accuracy,
                findings::widestBar,
                1,
                () -> findings,
                () -> findings,
                () -> findings);
    }
}
