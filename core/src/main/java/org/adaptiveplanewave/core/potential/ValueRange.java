package org.adaptiveplanewave.core.potential;

/** Two numbers between which a function's values lie. */
public record ValueRange(double low, double high) {
    public ValueRange plus(ValueRange other) {
        return new ValueRange(low + other.low, high + other.high);
    }

    public ValueRange times(ValueRange other) {
        double a = low * other.low;
        double b = low * other.high;
        double c = high * other.low;
        double d = high * other.high;
        return new ValueRange(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** The intersection of two ranges that both hold. */
    public ValueRange meet(ValueRange other) {
        return new ValueRange(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** The least range that holds both. */
    public ValueRange join(ValueRange other) {
        return new ValueRange(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The same, with each end moved out by a margin. */
    public ValueRange widened(double margin) {
        return new ValueRange(low - margin, high + margin);
    }

    public double width() {
        return high - low;
    }

    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }
}
