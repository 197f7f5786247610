package org.dual.lang.ui.common;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.dual.lang.calculus.Budget;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Joins Eclipse's way to cancel, a monitor, to the language's, an interrupt. */
public final class Cancellable {
    private static final long POLL_MILLISECONDS = 10;

    private Cancellable() {}

    /**
     * Throws {@link OperationCanceledException} as soon as the monitor is cancelled. The work has a thread of its own,
     * since an interrupt must not reach one that holds the workspace's locks.
     */
    public static <T> T call(IProgressMonitor monitor, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> DeepStack.call(work));
        Thread thread = new Thread(task, "Dual");
        thread.setDaemon(true);
        thread.start();
        try {
            while (!task.isDone() && !monitor.isCanceled()) {
                thread.join(POLL_MILLISECONDS);
            }
            if (!task.cancel(true)) {
                return task.get();
            }
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
        throw new OperationCanceledException();
    }

    /** A job that runs on every change of a text. Its faults go to the log, where a dialog would interrupt each key. */
    public static Job quietJob(String name, ICoreRunnable work) {
        return Job.create(name, (ICoreRunnable) monitor -> {
            try {
                work.run(monitor);
            } catch (OperationCanceledException cancelled) {
                throw cancelled;
            } catch (CoreException | RuntimeException | VirtualMachineError fault) {
                Plugin.log(fault);
            }
        });
    }

    /**
     * For a command on the UI thread. The workbench goes on painting, and slow work gets a Cancel button. The result is
     * empty if the user cancels, or if the work is refused, which a dialog with this title then explains.
     */
    public static <T> Optional<T> busy(String title, Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                result.set(call(monitor, work));
            });
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            if (!(cause instanceof UsageException || cause instanceof Budget.Exceeded)) {
                Plugin.log(cause);
            }
            Dialogs.refuse(title, Dialogs.sentence(Objects.requireNonNullElse(cause.getMessage(), cause.toString())));
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }
}
