package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.warning.Warning;

/** Sums up the warnings of a band structure, where many k-points raise the same ones. */
public final class SweepWarnings {
    private final List<KPoint> points;
    private final Map<Warning.Kind, Warning> firstOfKind = new LinkedHashMap<>();
    private final Map<Warning.Kind, List<KPoint>> raisedAt = new EnumMap<>(Warning.Kind.class);

    /** Takes, for each k-point, the warnings of its loop. */
    public SweepWarnings(List<KPoint> points, List<List<Warning>> raised) {
        this.points = points;
        for (int i = 0; i < points.size(); i++) {
            for (Warning warning : raised.get(i)) {
                firstOfKind.putIfAbsent(warning.kind(), warning);
                raisedAt.computeIfAbsent(warning.kind(), kind -> new ArrayList<>())
                        .add(points.get(i));
            }
        }
        // A sweep returns no eigenfunctions, and its top band nearly always touches the next one somewhere.
        firstOfKind.remove(Warning.Kind.MULTIPLE_EIGENVALUE_SPLIT);
    }

    /** The first warning of each kind, located. */
    public List<String> all() {
        return firstOfKind.values().stream().map(this::located).toList();
    }

    /** The text of a warning, after the points that raised its kind unless all did. */
    public String located(Warning warning) {
        List<KPoint> at = raisedAt.getOrDefault(warning.kind(), points);
        if (at.size() == points.size()) {
            return warning.text();
        }
        String others = at.size() > 1 ? " and " + (at.size() - 1) + " more of " + points.size() + " k-points" : "";
        return "At k = " + GapTable.name(at.get(0)) + others + ": " + warning.text();
    }
}
