package org.dual.lang.ui.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dual.lang.debug.Debugger;
import org.dual.lang.run.Outcome;
import org.dual.lang.steps.Stepper;
import org.dual.lang.steps.View;
import org.dual.lang.ui.common.Cancellable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;

/**
 * The run itself. It moves by lines for the Debug view and by rules for the Stepper, and both show where it has got to.
 * Its moves are a job, so the workbench never waits for one, and each can be suspended.
 */
public final class DualThread extends SteppingElement implements IThread {
    private static final int MOST_FRAMES = 500;

    enum State {
        SUSPENDED,
        STEPPING,
        RUNNING,
        TERMINATED
    }

    /** Who asked for a move. Only Resume lets go of a run that finishes; after the others it can still go back. */
    private enum Asker {
        RESUME,
        STEP,
        STEPPER
    }

    private record Move(Asker asker, BiFunction<Debugger, Debugger.Breakpoints, Debugger.Stop> work) {}

    private final DualTarget target;
    private final String entry;
    private final Debugger debugger;
    private final Stops stops;
    private final DebugConsole console;
    private final Queue<Move> moves = new ConcurrentLinkedQueue<>();
    private final Job mover = Job.create("Stepping", (ICoreRunnable) this::move);

    private volatile State state = State.STEPPING;

    private volatile Debugger.Stop stop = Debugger.Stop.STEP;
    private volatile List<DualFrame> frames = List.of();
    private volatile View view;

    DualThread(DualTarget target, String entry, Debugger debugger, Stops stops, DebugConsole console) {
        super(target);
        this.target = target;
        this.entry = entry;
        this.debugger = debugger;
        this.stops = stops;
        this.console = console;
        view = debugger.stepper().view();
    }

    /** Runs to the first breakpoint, or with none waits at the start: at the first rule if the Stepper leads. */
    public void begin(boolean byRules) {
        if (target.hasBreakpoints()) {
            enqueue(
                    State.RUNNING,
                    DebugEvent.CLIENT_REQUEST,
                    new Move(Asker.RESUME, (run, at) -> run.isAt(at) ? Debugger.Stop.BREAKPOINT : run.resume(at)));
        } else {
            enqueue(
                    State.STEPPING,
                    DebugEvent.CLIENT_REQUEST,
                    new Move(byRules ? Asker.STEPPER : Asker.STEP, (run, at) -> Debugger.Stop.SUSPENDED));
        }
    }

    /** The moment at which the last move stopped, in the calculus. */
    public View view() {
        return view;
    }

    /** Whether a move is under way that may take long. */
    public boolean isRunning() {
        return state == State.RUNNING || isReading();
    }

    /** Whether the program waits for a line from the console. */
    public boolean isReading() {
        return console.isReading();
    }

    /** A short move of the Stepper's. */
    public void moveByRules(Consumer<Stepper> move) {
        enqueue(State.STEPPING, DebugEvent.STEP_INTO, new Move(Asker.STEPPER, (run, at) -> {
            move.accept(run.stepper());
            return run.outcome().isPresent() ? Debugger.Stop.END : Debugger.Stop.STEP;
        }));
    }

    /** The Stepper's Resume. */
    public void runByRules() {
        enqueue(State.RUNNING, DebugEvent.CLIENT_REQUEST, new Move(Asker.STEPPER, Debugger::resume));
    }

    void run() {
        if (outcome().isPresent()) {
            end();
        } else {
            enqueue(State.RUNNING, DebugEvent.CLIENT_REQUEST, new Move(Asker.RESUME, Debugger::resume));
        }
    }

    void runTo(Path file, int line) {
        stops.aimAt(file, line);
        run();
    }

    void step(int kind, BiFunction<Debugger, Debugger.Breakpoints, Debugger.Stop> work) {
        enqueue(State.STEPPING, kind, new Move(Asker.STEP, work));
    }

    void stepBack() {
        if (isSuspended() && debugger.canStepBack()) {
            step(DebugEvent.STEP_OVER, (run, at) -> run.stepBack());
        }
    }

    void pause() {
        if (canSuspend()) {
            debugger.suspend();
        }
    }

    void end() {
        synchronized (this) {
            if (isTerminated()) {
                return;
            }
            state = State.TERMINATED;
            frames = List.of();
        }
        fireTerminateEvent();
        target.ended();
    }

    State state() {
        return state;
    }

    /** A run that has stopped on its last command has not ended before it is moved on. */
    Optional<Outcome> outcome() {
        return debugger.outcome().filter(ended -> stop == Debugger.Stop.END);
    }

    private synchronized void enqueue(State during, int kind, Move move) {
        if (!isTerminated()) {

            state = during;
            moves.add(move);
            fireResumeEvent(kind);
            mover.schedule();
        }
    }

    /** Cancelling the job in the Progress view suspends the run. */
    private void move(IProgressMonitor monitor) {
        IProgressMonitor untilTerminated = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                if (monitor.isCanceled()) {
                    monitor.setCanceled(false);
                    pause();
                }
                return isTerminated();
            }
        };
        try {
            while (!moves.isEmpty()) {
                Move move = moves.remove();
                view = Cancellable.call(untilTerminated, () -> {
                    stop = move.work().apply(debugger, stops);
                    outcome().ifPresent(console::conclude);
                    return debugger.stepper().view();
                });
                arrive(move.asker());
            }
        } catch (CancellationException consoleClosed) {
            end();
        } catch (RuntimeException | VirtualMachineError fault) {
            end();
            throw fault;
        }
    }

    private void arrive(Asker asker) {
        stops.arrived();
        if (asker == Asker.RESUME
                && outcome().filter(Outcome.Finished.class::isInstance).isPresent()) {
            end();
        }
        synchronized (this) {
            if (!isTerminated() && moves.isEmpty()) {
                frames = DualFrame.after(
                        frames,
                        debugger.frames(MOST_FRAMES),
                        this,
                        asker == Asker.STEPPER ? view.span() : Optional.empty());
                state = State.SUSPENDED;
                fireSuspendEvent(
                        switch (stop) {
                            case STEP -> DebugEvent.STEP_END;
                            case BREAKPOINT -> DebugEvent.BREAKPOINT;
                            case SUSPENDED, END -> DebugEvent.CLIENT_REQUEST;
                        });
            }
        }
    }

    @Override
    DualThread thread() {
        return this;
    }

    @Override
    int depth() {
        return 0;
    }

    @Override
    String label() {
        String doing =
                switch (state) {
                    case TERMINATED -> "Terminated";
                    case STEPPING, RUNNING -> isReading() ? "Waiting for input in the Console" : "Running";
                    case SUSPENDED ->
                        outcome()
                                .map(ended -> "Ended: "
                                        + view.ending()
                                                .orElse("")
                                                .lines()
                                                .findFirst()
                                                .orElse(""))
                                .orElse(stop == Debugger.Stop.BREAKPOINT ? "Suspended at a breakpoint" : "Suspended");
                };
        return entry + " (" + doing
                + (isSuspended() && frames.size() == MOST_FRAMES ? "; the innermost " + MOST_FRAMES + " frames" : "")
                + ")";
    }

    @Override
    public String getName() {
        return entry;
    }

    @Override
    public IStackFrame[] getStackFrames() {
        return isSuspended() ? frames.toArray(IStackFrame[]::new) : new IStackFrame[0];
    }

    @Override
    public boolean hasStackFrames() {
        return getTopStackFrame() != null;
    }

    @Override
    public IStackFrame getTopStackFrame() {
        return Stream.of(getStackFrames()).findFirst().orElse(null);
    }

    @Override
    public int getPriority() {
        return 0;
    }

    @Override
    public IBreakpoint[] getBreakpoints() {
        return new IBreakpoint[0];
    }
}
