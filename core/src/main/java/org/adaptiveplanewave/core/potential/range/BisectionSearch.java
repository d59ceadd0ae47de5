package org.adaptiveplanewave.core.potential.range;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Program;
import org.jspecify.annotations.Nullable;

/**
 * Narrows down where interval arithmetic suspects something. It halves all suspect boxes while they
 * are few, and then follows each along its more suspect half, so a suspect surface costs no more
 * than some hundred points.
 */
final class BisectionSearch {
    /** The width at which a box counts as a point. */
    static final double POINT = 0x1p-40;

    private static final int MOST_TRAILS = 256;

    /** Trails times program steps; it keeps the hunt in a long formula to about a second. */
    private static final int EFFORT = 100_000;

    private BisectionSearch() {}

    /**
     * A box of the size of a point that is confirmed, if one is found.
     *
     * @param suspicion negative for a box that is cleared, and else the larger the more suspect
     */
    static @Nullable SearchBox find(
            Program program, ToDoubleFunction<SearchBox> suspicion, Predicate<SearchBox> confirmed, Work work) {
        int trails = Math.max(4, Math.min(MOST_TRAILS, EFFORT / program.length()));
        Deque<SearchBox> open = new ArrayDeque<>();
        SearchBox whole = SearchBox.spanning(program.expression().variables());
        if (suspicion.applyAsDouble(whole) >= 0) {
            open.add(whole);
        }
        while (!open.isEmpty() && open.size() < trails && open.getFirst().diameter() > POINT) {
            work.checkCancelled();
            SearchBox box = open.removeFirst();
            box.halves(box.widest(1, 1, 1)).stream()
                    .filter(half -> suspicion.applyAsDouble(half) >= 0)
                    .forEach(open::add);
        }
        for (SearchBox start : open) {
            SearchBox end = follow(start, suspicion, work);
            if (end != null && confirmed.test(end)) {
                return end;
            }
        }
        return null;
    }

    private static @Nullable SearchBox follow(SearchBox start, ToDoubleFunction<SearchBox> suspicion, Work work) {
        SearchBox box = start;
        while (box != null && box.diameter() > POINT) {
            work.checkCancelled();
            SearchBox next = null;
            double most = 0;
            for (SearchBox half : box.halves(box.widest(1, 1, 1))) {
                double score = suspicion.applyAsDouble(half);
                if (score >= most) {
                    most = score;
                    next = half;
                }
            }
            box = next;
        }
        return box;
    }
}
