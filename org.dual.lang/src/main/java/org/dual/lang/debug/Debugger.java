package org.dual.lang.debug;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Walker;
import org.dual.lang.debug.Trail.Point;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.World;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;
import org.dual.lang.steps.Rule;
import org.dual.lang.steps.Snapshot;
import org.dual.lang.steps.Stepper;

/**
 * A run that moves by source lines, in both directions. One thread at a time may move it or its {@link #stepper}; any
 * may look. Interrupting a move cancels it where it has got to.
 */
public final class Debugger {
    /** Why a move has ended. */
    public enum Stop {
        STEP,
        BREAKPOINT,
        SUSPENDED,
        END
    }

    /** Asked as the run goes, so they may change meanwhile. */
    public interface Breakpoints {
        Breakpoints NONE = span -> false;

        /** Whether to stop when control comes to the line on which a command starts. */
        boolean atLineOf(Span command);

        default boolean onEntering(Signature definition) {
            return false;
        }
    }

    /** One of the points of a moment. */
    private record Position(Snapshot moment, int point) {
        List<Point> points() {
            return trail().points();
        }

        Trail trail() {
            return (Trail) moment.shadow();
        }

        Point current() {
            return points().get(point);
        }

        static Position eyeOf(Snapshot moment) {
            return new Position(moment, ((Trail) moment.shadow()).points().size() - 1);
        }
    }

    private static final int LONGEST_PREAMBLE = 16;

    private final Stepper stepper;
    private final Position beginning;
    private final Function<Source, Dialect> dialects;
    private volatile Position chosen;
    private volatile boolean suspended;

    /** Starts a run, which waits before its first command. Values are shown in the dialect of the frame's file. */
    public Debugger(Invocation invocation, World world, Function<Source, Dialect> dialects) {
        this.stepper = new Stepper(invocation, world, body -> Trail.start(invocation, body, dialects));
        this.dialects = dialects;
        this.chosen = new Position(stepper.current(), 0);
        DeepStack.run(this::passPreamble);
        this.beginning = chosen;
    }

    /** A translation may start with code of its own, which only calls the entry. */
    private void passPreamble() {
        while (chosen.current().site().span().isEmpty()
                && chosen.moment().index() < LONGEST_PREAMBLE
                && chosen.moment()
                        .step()
                        .filter(step -> step.rule() != Rule.PRIM)
                        .isPresent()) {
            advance();
        }
    }

    /** The lines of a file on which a breakpoint can stop the run. */
    public static NavigableSet<Integer> breakableLines(Program program, Source source) {
        NavigableSet<Integer> lines = new TreeSet<>();
        Walker walker = new Walker() {
            @Override
            public void command(Command command) {
                command.origin()
                        .span()
                        .filter(span -> span.source() == source)
                        .ifPresent(span -> lines.add(span.line()));
                super.command(command);
            }
        };
        DeepStack.run(() -> program.definitions().forEach(definition -> walker.command(definition.body())));
        return lines;
    }

    /** The same run, rule by rule. When it is moved, this debugger follows. */
    public Stepper stepper() {
        return stepper;
    }

    /** How the run has ended, if it has. */
    public Optional<Outcome> outcome() {
        Position here = position();
        return here.point() == here.points().size() - 1 ? here.moment().outcome() : Optional.empty();
    }

    /** Whether a breakpoint is set where the run waits. A launch asks this before its first move. */
    public boolean isAt(Breakpoints breakpoints) {
        return hits(position().current(), breakpoints);
    }

    /** The continuation, innermost first, as far as a limit. A tail call takes the place of its caller. There is no frame while a result is being shown. */
    public List<StackFrame> frames(int limit) {
        Position here = position();
        List<StackFrame> frames = new ArrayList<>();
        for (RunSite site = here.current().site();
                site != null && frames.size() < limit;
                site = site.activation().caller()) {
            if (site.span().isPresent()) {
                Dialect dialect = dialects.apply(site.span().get().source());
                frames.add(new StackFrame(
                        site,
                        new ValueReader(
                                here.trail().shared(), here.moment().state().store(), dialect)));
            }
        }
        return frames;
    }

    /** Runs to another line, in whatever frame. */
    public Stop stepInto(Breakpoints breakpoints) {
        RunSite start = position().current().site();
        return move(breakpoints, site -> !site.isOnLineOf(start));
    }

    /** Runs to another line of this frame, or until control passes to an older one. */
    public Stop stepOver(Breakpoints breakpoints) {
        return frames(1).stream()
                .findFirst()
                .map(top -> stepOver(top, breakpoints))
                .orElseGet(() -> stepInto(breakpoints));
    }

    /** Steps over in one of the current frames. */
    public Stop stepOver(StackFrame frame, Breakpoints breakpoints) {
        Predicate<RunSite> outside = outside(frame);
        return move(breakpoints, site -> outside.test(site) && !site.isOnLineOf(frame.site));
    }

    /** Runs until control passes from this frame to an older one, by a return or by a jump. */
    public Stop stepReturn(Breakpoints breakpoints) {
        return frames(1).stream()
                .findFirst()
                .map(top -> stepReturn(top, breakpoints))
                .orElseGet(() -> stepInto(breakpoints));
    }

    public Stop stepReturn(StackFrame frame, Breakpoints breakpoints) {
        Predicate<RunSite> outside = outside(frame);
        return move(breakpoints, site -> outside.test(site) && site.activation().born() != frame.id());
    }

    /** Whether a site is in no frame that runs on behalf of the given one, now or later. */
    private Predicate<RunSite> outside(StackFrame frame) {
        long now = position().moment().index();
        Set<Long> above = new HashSet<>();
        RunSite site = position().current().site();
        for (;
                site != null && site.activation().born() != frame.id();
                site = site.activation().caller()) {
            above.add(site.activation().born());
        }
        return other -> other.activation().born() <= now
                && !above.contains(other.activation().born());
    }

    public Stop resume(Breakpoints breakpoints) {
        return move(breakpoints, site -> false);
    }

    /** Ends the move that is under way or about to start, at the next command that has a place. Any thread may call it. */
    public void suspend() {
        suspended = true;
    }

    public boolean canStepBack() {
        long since = position().moment().index() - beginning.moment().index();
        return since > 0 || (since == 0 && position().point() > beginning.point());
    }

    /** Undoes a {@link #stepInto}: goes to where the last stay on a line began. */
    public Stop stepBack() {
        DeepStack.run(() -> {
            retreat();
            Position first = position();
            RunSite line = first.current().site();
            while (retreat() && position().current().site().isOnLineOf(line)) {
                first = position();
            }
            stepper.goTo(first.moment().index());
            chosen = new Position(stepper.current(), first.point());
        });
        return Stop.STEP;
    }

    /** Goes to the last point before this one that has a place, unless the run is at its start. */
    private boolean retreat() {
        while (canStepBack()) {
            Position here = position();
            if (here.point() > 0) {
                chosen = new Position(here.moment(), here.point() - 1);
            } else {
                stepper.back();
                chosen = Position.eyeOf(stepper.current());
            }
            if (chosen.current().site().span().isPresent()) {
                return true;
            }
        }
        return false;
    }

    private Stop move(Breakpoints breakpoints, Predicate<RunSite> goal) {
        try {
            return DeepStack.call(() -> runUntil(breakpoints, goal));
        } finally {
            suspended = false;
        }
    }

    private Stop runUntil(Breakpoints breakpoints, Predicate<RunSite> goal) {
        while (advance()) {
            Point point = chosen.current();
            if (hits(point, breakpoints)) {
                return Stop.BREAKPOINT;
            }
            if (point.site().span().isPresent() && (suspended || goal.test(point.site()))) {
                return suspended ? Stop.SUSPENDED : Stop.STEP;
            }
        }
        return Stop.END;
    }

    private boolean advance() {
        Position here = position();
        if (here.point() + 1 < here.points().size()) {
            chosen = new Position(here.moment(), here.point() + 1);
        } else if (here.moment().step().isPresent()) {
            stepper.step();
            chosen = new Position(stepper.current(), 0);
        } else {
            return false;
        }
        return true;
    }

    private Position position() {
        Position last = chosen;
        Snapshot moment = stepper.current();
        return last.moment() == moment ? last : Position.eyeOf(moment);
    }

    private static boolean hits(Point point, Breakpoints breakpoints) {
        return point.entered().filter(breakpoints::onEntering).isPresent()
                || (point.arrives()
                        && point.site().span().filter(breakpoints::atLineOf).isPresent());
    }
}
