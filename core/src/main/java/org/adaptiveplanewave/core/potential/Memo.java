package org.adaptiveplanewave.core.potential;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.adaptiveplanewave.core.base.Work;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first who asks. Those who wait for it can still cancel. */
public final class Memo<T> {
    private static final long WAIT_MILLIS = 100;

    private final Function<Work, T> compute;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile @Nullable T value;

    public Memo(Function<Work, T> compute) {
        this.compute = compute;
    }

    public T get(Work work) {
        T known = value;
        if (known != null) {
            return known;
        }
        acquire(work);
        try {
            known = value;
            if (known == null) {
                known = compute.apply(work);
                value = known;
            }
            return known;
        } finally {
            lock.unlock();
        }
    }

    private void acquire(Work work) {
        try {
            while (!lock.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                work.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (CancellationException) new CancellationException("Cancelled.").initCause(e);
        }
    }
}
