package org.adaptiveplanewave.core.potential;

/** Two numbers between which a function's values lie. */
record Range(double low, double high) {
    Range plus(Range other) {
        return new Range(low + other.low, high + other.high);
    }

    Range times(Range other) {
        double a = low * other.low;
        double b = low * other.high;
        double c = high * other.low;
        double d = high * other.high;
        return new Range(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** What both allow. */
    Range meet(Range other) {
        return new Range(Math.max(low, other.low), Math.min(high, other.high));
    }

    double width() {
        return high - low;
    }

    double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }
}
