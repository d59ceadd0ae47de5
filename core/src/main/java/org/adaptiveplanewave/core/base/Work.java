package org.adaptiveplanewave.core.base;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How work is run: on how many threads, and who watches it. No result depends on either, because
 * work is always cut into the same pieces.
 *
 * @param threads the most threads to use, the caller's included
 * @param monitor takes progress and may cancel
 */
public record Work(int threads, Monitor monitor) {
    private static final int MOST_THREADS = 1024;
    private static final int SPINS_BEFORE_PARKING = 20_000;
    private static final long PARK_NANOS = 50_000;
    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "planewave-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Checks the thread count. */
    public Work {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("The number of threads is " + threads + ". Choose 1 to " + MOST_THREADS + ".");
        }
    }

    /** All processors, watched by this monitor. */
    public static Work watchedBy(Monitor monitor) {
        return new Work(Runtime.getRuntime().availableProcessors(), monitor);
    }

    /** All processors, unwatched. */
    public static Work silent() {
        return watchedBy(Monitor.SILENT);
    }

    /** The same, on the calling thread alone. */
    public Work serial() {
        return threads == 1 ? this : new Work(1, monitor);
    }

    /** The same, with cancellation but without progress reports. */
    public Work quiet() {
        return new Work(threads, new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        });
    }

    /** Throws {@link CancellationException} if the user has cancelled. */
    public void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** Runs pieces 0 to count - 1 in any order, checking for cancellation before each. */
    public void forEach(int count, IntConsumer piece) {
        if (threads == 1 || count <= 1) {
            for (int i = 0; i < count; i++) {
                checkCancelled();
                piece.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        checkCancelled();
                        piece.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    done.incrementAndGet();
                }
            }
        };
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            POOL.execute(drain);
        }
        drain.run();
        for (long spins = 0; done.get() < count; spins++) {
            if (spins < SPINS_BEFORE_PARKING) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(PARK_NANOS);
            }
        }
        rethrow(failure.get());
    }

    /** The result of a library call that cannot be interrupted. On cancellation it is left to end on its own. */
    public <T> T abandonable(Supplier<T> call) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(call, POOL);
        while (!result.isDone()) {
            checkCancelled();
            LockSupport.parkNanos(PARK_NANOS * 20);
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            rethrow(e.getCause());
            throw e;
        }
    }

    private static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof RuntimeException e) {
            throw e;
        } else if (thrown instanceof Error e) {
            throw e;
        }
    }
}
