package org.dual.lang.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.dual.lang.calculus.Budget;
import org.dual.lang.jvm.emit.Generator;
import org.dual.lang.jvm.emit.Supervision;
import org.dual.lang.run.Engine;
import org.dual.lang.run.Invocation;
import org.dual.lang.run.Outcome;
import org.dual.lang.runtime.Ending;
import org.dual.lang.runtime.Start;
import org.dual.lang.runtime.World;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.Origin;

/** Runs a program by compiling it to JVM bytecode. Its fuel counts entries to routines, closures and thunks. */
public final class FastEngine implements Engine {
    private final Supervision withoutFuel;

    public FastEngine() {
        this(Supervision.CANCELLATION);
    }

    private FastEngine(Supervision withoutFuel) {
        this.withoutFuel = withoutFuel;
    }

    /** An engine for a process that ends with the run. It is faster, since its code does not watch for interruption. */
    public static FastEngine uninterruptible() {
        return new FastEngine(Supervision.NONE);
    }

    @Override
    public Outcome run(Invocation invocation, World world) {
        List<Origin> sites = new ArrayList<>();
        Supervision supervision = invocation.fuel().isPresent() ? Supervision.FUEL : withoutFuel;
        Start start;
        try {
            Generator generator =
                    DeepStack.call(() -> Pipeline.compile(invocation, Map.of(), "program", supervision, sites));
            start = new Loader(generator.classes()).start(generator.startClass());
        } catch (CancellationException | Budget.Exceeded e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            return new Outcome.Failed(Ending.internalError(e).getMessage(), Origin.NONE);
        }
        start.machine().setFuel(invocation.fuel().orElse(0));
        if (withoutFuel == Supervision.NONE) {
            start.machine().watchMemory();
        }
        world.setArguments(invocation.words());
        Ending ending = start.machine().run(start, world);
        return switch (ending.reason()) {
            case FINISHED -> new Outcome.Finished(ending.getMessage());
            case FAILED ->
                new Outcome.Failed(
                        ending.getMessage(), ending.site() == Ending.NOWHERE ? Origin.NONE : sites.get(ending.site()));
            case OUT_OF_FUEL -> new Outcome.OutOfFuel();
            case CANCELLED -> throw new CancellationException();
        };
    }
}
