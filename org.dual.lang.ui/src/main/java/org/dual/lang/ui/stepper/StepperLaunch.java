package org.dual.lang.ui.stepper;

import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.dual.lang.calculus.Signature;
import org.dual.lang.run.Invocation;
import org.dual.lang.steps.Snapshot;
import org.dual.lang.steps.Stepper;
import org.dual.lang.steps.View;
import org.dual.lang.ui.common.Cancellable;
import org.dual.lang.ui.common.Plugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;

/** A run in the stepper. Its moves are jobs, so the workbench never waits for one, and each can be suspended. */
public final class StepperLaunch extends Launch {
    private final Queue<Runnable> moves = new ConcurrentLinkedQueue<>();
    private final Job mover = Job.create("Stepping", (ICoreRunnable) this::move);
    private volatile Stepper stepper;
    private volatile View view;
    private volatile boolean running;
    private volatile boolean suspending;
    private volatile boolean terminated;

    public StepperLaunch(ILaunchConfiguration configuration) {
        super(configuration, ILaunchManager.DEBUG_MODE, null);
    }

    /** Shows the first moment of the run in the stepper view. */
    public void start(Invocation invocation) {
        stepper = new Stepper(invocation, line -> {});
        view = stepper.view();
        fireChanged();
        Plugin.onUiThread(() -> StepperView.open(this));
    }

    /** The moment at which the last move stopped. */
    View view() {
        return view;
    }

    boolean isRunning() {
        return running;
    }

    void step() {
        enqueue(stepper::step);
    }

    void back() {
        enqueue(stepper::back);
    }

    void restart() {
        enqueue(() -> stepper.goTo(0));
    }

    void resume() {
        running = true;
        suspending = false;
        fireChanged();
        enqueue(() -> {
            try {
                Set<Signature> stops = DefinitionBreakpoint.definitionsIn(
                        stepper.current().invocation().program());
                stepper.runUntil(moment -> suspending || entersAny(moment, stops));
            } finally {
                running = false;
            }
        });
    }

    void suspend() {
        suspending = true;
    }

    private static boolean entersAny(Snapshot moment, Set<Signature> definitions) {
        return moment.entered().filter(definitions::contains).isPresent();
    }

    private void enqueue(Runnable move) {
        moves.add(move);
        mover.schedule();
    }

    /** Cancelling the job in the Progress view suspends the run. */
    private void move(IProgressMonitor monitor) {
        IProgressMonitor untilTerminated = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                suspending |= monitor.isCanceled();
                return terminated;
            }
        };
        while (!moves.isEmpty()) {
            view = Cancellable.call(untilTerminated, () -> {
                moves.remove().run();
                return stepper.view();
            });
            fireChanged();
        }
    }

    @Override
    public boolean canTerminate() {
        return !terminated;
    }

    @Override
    public boolean isTerminated() {
        return terminated;
    }

    @Override
    public void terminate() {
        if (!terminated) {
            terminated = true;
            fireChanged();
            fireTerminate();
        }
    }

    @Override
    public boolean hasChildren() {
        return stepper != null;
    }
}
