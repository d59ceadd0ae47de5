package org.adaptiveplanewave.core.observable;

/** Running sums of exp(-x), x exp(-x) and x^2 exp(-x) over levels, where x is an energy divided by kT. */
final class BoltzmannMoments {
    private double sum;
    private double first;
    private double second;

    /** Adds one level. */
    void addLevel(double x) {
        if (x < Double.POSITIVE_INFINITY) {
            double weight = Math.exp(-x);
            add(weight, x, weight > 0 ? x * x : 0);
        }
    }

    /** Adds levels of this total weight, with these means of x and of its square. */
    void add(double weight, double mean, double meanSquare) {
        sum += weight;
        first += weight * mean;
        second += weight * meanSquare;
    }

    /** Adds the levels of other sums, each raised by this much. */
    void addRaised(BoltzmannMoments other, double shift) {
        if (other.sum > 0) {
            double mean = other.mean();
            add(other.sum * Math.exp(-shift), mean + shift, other.second / other.sum + shift * (2 * mean + shift));
        }
    }

    double sum() {
        return sum;
    }

    double mean() {
        return first / sum;
    }

    double variance() {
        return Math.max(0, second / sum - mean() * mean());
    }
}
