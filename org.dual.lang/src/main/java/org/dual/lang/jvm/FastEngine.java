package org.dual.lang.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.dual.lang.calculus.Budget;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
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
import org.dual.lang.transform.Focus;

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

    /** Compiles a small program and drops it, so that the compiler is loaded by the time that it is needed. */
    public static void warmUp() {
        Name result = Name.fresh(Side.CONSUMER, Primitive.INT.applied());
        Name input = Name.fresh(Side.PRODUCER, result.type());
        Signature entry = new Signature("warm", List.of(), List.of(input, result));
        Term again = new Term.Mu(input, entry.selfCall(Origin.NONE));
        Command halve = new Command.Call(
                Builtin.DIV.signature(), List.of(), List.of(new Term.Literal(1L), input, again), Origin.NONE);
        Program program = Focus.of(new Program(List.of(), List.of(new Definition(entry, halve)), false));
        Invocation invocation =
                new Invocation(program, entry, List.of(new Term.Literal(1L), result), OptionalLong.empty(), List.of());
        Generator generator = Pipeline.compile(invocation, Map.of(), "program", Supervision.NONE, new ArrayList<>());
        generator.classes().write(generator.startClass());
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
