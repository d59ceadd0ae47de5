package org.adaptiveplanewave.core.potential.range;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Program;
import org.jspecify.annotations.Nullable;

/**
 * Locates a feature of a formula, such as a pole or a jump, by halving the boxes in which interval arithmetic cannot
 * rule it out.
 *
 * <p>Such features fill curves and surfaces, so the number of suspect boxes would double for ever. All of them are
 * halved only until there are some hundred. From then on each is followed along its more suspect half alone, down to a
 * point; that is a <em>trail</em>. So among very many candidates a feature can be overlooked.
 */
final class BisectionSearch {
    /** The width at which a box counts as a point. */
    static final double POINT = 0x1p-40;

    private static final int MOST_TRAILS = 256;

    /** The most trails times steps of the program. It keeps the search in a long formula to about a second. */
    private static final int EFFORT = 100_000;

    private BisectionSearch() {}

    /**
     * A box of the size of a point that holds the feature, or null if none is found.
     *
     * @param suspicion negative for a box that cannot hold the feature, and otherwise the larger the more likely it
     *     does
     * @param confirmed the final test at the end of a trail, since intervals also suspect what is not there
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
