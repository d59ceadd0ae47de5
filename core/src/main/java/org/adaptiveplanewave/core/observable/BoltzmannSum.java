package org.adaptiveplanewave.core.observable;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.ValueRange;

/**
 * The sum over all states, from bounds on the lowest few. Each further eigenvalue lies between the free particle's of
 * the same number plus min V and plus max V, and is estimated by Weyl's law. At high temperatures the inequalities of
 * Peierls and of Golden and Thompson bound the whole sum more closely.
 */
public final class BoltzmannSum {
    /** The allowance for rounding, as a share of a sum of up to millions of terms. */
    private static final double ROUNDING = 1e-11;

    /**
     * The thermodynamic functions at one temperature, with energies from the lowest level and no symmetry number.
     *
     * @param value the partition function
     * @param lower the exact one is at least this
     * @param upper and at most this
     * @param energy U / kT
     * @param heatCapacity C / k
     */
    public record ThermalState(double value, double lower, double upper, double energy, double heatCapacity) {
        /** The width of the error bar, as a share of the partition function. */
        public double width() {
            return (upper - lower) / lower;
        }
    }

    private final ValueRange range;
    private final ValueRange mean;
    private final boolean guaranteed;
    private final FreeSpectrum free;
    private final double[] classical;

    /** The sums for temperatures up to the hottest, given an upper bound on the lowest eigenvalue. */
    BoltzmannSum(Hamiltonian hamiltonian, PotentialSamples samples, double ground, double hottest, Work work) {
        range = new ValueRange(hamiltonian.floor(work), hamiltonian.ceiling(work));
        Expansion coarse = hamiltonian.potential().function().expand(0, work);
        double middle = hamiltonian.potential().mean(work);
        mean = new ValueRange(middle, middle).widened(coarse.noise() + coarse.aliasing());
        guaranteed = coarse.guaranteed();
        free = new FreeSpectrum(hamiltonian.dispersion(), ground - range.low(), hottest);
        classical = samples.classicalLevels(
                free.energies(), hamiltonian.dispersion().quantum(), work);
    }

    /** Whether the bounds on the mean of V are proven. */
    boolean guaranteed() {
        return guaranteed;
    }

    /** What a perfect solve for so many levels is expected to give: the known values, and then estimates. */
    List<Findings.Value> forecast(List<Findings.Value> known, int count) {
        List<Findings.Value> levels = new ArrayList<>();
        double last = known.get(known.size() - 1).value();
        for (int n = 0; n < Math.min(count, Math.max(known.size(), classical.length)); n++) {
            double value = n < known.size() ? known.get(n).value() : Math.max(last, classical[n]);
            levels.add(new Findings.Value(value, value, value, 1));
        }
        return levels;
    }

    /** The functions at a temperature of at least zero, given the lowest levels. */
    ThermalState at(double kT, List<Findings.Value> levels) {
        ThermalState state = byLevels(kT, levels);
        ValueRange bar = new ValueRange(state.lower(), state.upper()).meet(byMean(kT, levels.get(0)));
        double value = Math.max(bar.low(), Math.min(bar.high(), state.value()));
        return new ThermalState(value, bar.low(), bar.high(), state.energy(), state.heatCapacity());
    }

    /** The width that {@link #at} is expected to give. Estimated levels may put one bar beside the other. */
    double forecastWidth(double kT, List<Findings.Value> levels) {
        ValueRange whole = byMean(kT, levels.get(0));
        return Math.min(byLevels(kT, levels).width(), whole.width() / Math.max(whole.low(), Double.MIN_NORMAL));
    }

    private ThermalState byLevels(double kT, List<Findings.Value> levels) {
        Findings.Value ground = levels.get(0);
        BoltzmannMoments moments = new BoltzmannMoments();
        moments.addLevel(0);
        double lower = 1;
        double upper = 1;
        for (Findings.Value level : levels.subList(1, levels.size())) {
            // Colder than its own error bar, a level that cannot be told from the lowest counts as the same.
            boolean same = level.lower() <= ground.upper() && kT < level.upper() - level.lower();
            moments.addLevel(same ? 0 : reduced(level.value() - ground.value(), kT));
            lower += Math.exp(-reduced(level.upper() - ground.lower(), kT));
            upper += Math.exp(-reduced(level.lower() - ground.upper(), kT));
        }
        Findings.Value last = levels.get(levels.size() - 1);
        double[] energies = free.energies();
        for (int n = levels.size(); n < energies.length; n++) {
            double least = reduced(Math.max(last.lower(), energies[n] + range.low()) - ground.upper(), kT);
            if (least > FreeSpectrum.NEGLIGIBLE) {
                break;
            }
            moments.addLevel(reduced(Math.max(last.value(), classical[n]) - ground.value(), kT));
            lower += Math.exp(-reduced(energies[n] + range.high() - ground.lower(), kT));
            upper += Math.exp(-least);
        }
        BoltzmannMoments rest = free.beyond(kT);
        if (rest.sum() > 0) {
            moments.addRaised(rest, ((mean.low() + mean.high()) / 2 - ground.value()) / kT);
            lower += rest.sum() * Math.exp((ground.lower() - range.high()) / kT);
            upper += rest.sum() * Math.exp((ground.upper() - range.low()) / kT);
        }

        // Where the closed form is used, the list was subtracted from it.
        double rounding = ROUNDING * (upper + (rest.sum() == 0 ? 0 : energies.length));
        return new ThermalState(
                moments.sum(), Math.max(1, lower - rounding), upper + rounding, moments.mean(), moments.variance());
    }

    /** Bounds from the mean of V, whose distance falls like the square of V's range over kT. */
    private ValueRange byMean(double kT, Findings.Value ground) {
        if (kT <= ground.upper() - range.low()) {
            return new ValueRange(1, Double.POSITIVE_INFINITY);
        }
        double sum = free.beyond(kT).sum();
        for (double energy : free.energies()) {
            sum += Math.exp(-energy / kT);
        }
        // The exponential lies below its chord between min V and max V.
        double share = range.width() > 0 ? Math.max(0, mean.low() - range.low()) / range.width() : 0;
        double chord = 1 + share * Math.expm1(-range.width() / kT);
        return new ValueRange(
                (1 - ROUNDING) * sum * Math.exp((ground.lower() - mean.high()) / kT),
                (1 + ROUNDING) * sum * Math.exp((ground.upper() - range.low()) / kT) * chord);
    }

    /** An energy above the lowest level, which cannot be negative, over kT, which can be zero. */
    private static double reduced(double energy, double kT) {
        return energy > 0 ? energy / kT : 0;
    }
}
