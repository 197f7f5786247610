package org.dual.lang.source;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.dual.lang.runtime.Stacks;

/** Runs recursive work on a stack that is deep enough for any program within the nesting limit. */
public final class DeepStack {

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "dual", Stacks.BYTES);
            setDaemon(true);
        }
    }

    private DeepStack() {}

    public static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Waits for the work, and passes on its result, its exception, and an interruption of the caller. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread worker = new Worker(task);
        worker.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    worker.interrupt();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
