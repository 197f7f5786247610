package org.dual.lang.runtime;

import java.util.List;

/** The state of one run. Compiled code holds its machine in a constant. */
public final class Machine {
    /** How many tail calls may lie on the JVM's stack before it is unwound. */
    public static final int TAIL_DEPTH = 40;

    /** After a capture, so many calls keep their continuations in the heap, where the next capture is free. */
    private static final int UNREST = 500;

    private static final long LOOK_MILLISECONDS = 50;

    /** The call for which the stack is being unwound, if any. */
    public Pending pending;

    /** Whether that call abandons the whole stack, and not only the tail calls on its top. */
    private boolean escaping;

    /** What ended the run. Recursive code puts it here at once, since millions of frames take seconds to unwind. */
    public volatile Throwable thrown;

    private final Heap heap = new Heap(this);
    private volatile boolean cancelled;
    private long fuel = Long.MAX_VALUE;
    private int unrest;
    private MemoryWatch memory;
    private World world;

    private List<Object> arguments = List.of();

    public Heap heap() {
        return heap;
    }

    public void setFuel(long steps) {
        fuel = steps;
    }

    /** Only for a process that ends with the run, since the program's thread is not stopped. */
    public void watchMemory() {
        memory = new MemoryWatch();
    }

    void setArguments(List<Object> values) {
        arguments = values;
    }

    /** An argument from the command line, or the free variable if there are too few. */
    public Object argument(int index, String name) {
        return index < arguments.size() ? arguments.get(index) : new Free(name, false);
    }

    public World world() {
        return world;
    }

    public void poll() {
        if (cancelled) {
            throw new Ending(Ending.Reason.CANCELLED, "cancelled", Ending.NOWHERE);
        }
    }

    public void step() {
        if (--fuel < 0) {
            throw new Ending(Ending.Reason.OUT_OF_FUEL, "out of fuel", Ending.NOWHERE);
        }
        poll();
    }

    /** Notes that a continuation had to be taken from the JVM's stack. Gives what {@link #isCalm} now would. */
    public boolean disturb() {
        unrest = UNREST;
        return false;
    }

    /** Counts a call, and tells whether enough were made since the last disturbance to try the JVM's stack again. */
    public boolean isCalm() {
        return unrest == 0 || --unrest == 0;
    }

    public void escape(Pending call) {
        pending = call;
        escaping = true;
    }

    /** Finishes a chain of tail calls that has unwound to its caller. An escape stays pending. */
    public Object settle() {
        Object result = null;
        while (pending != null && !escaping) {
            result = take().run();
        }
        return result;
    }

    private Pending take() {
        Pending call = pending;
        pending = null;
        escaping = false;
        return call;
    }

    /** Runs a program on a deep stack of its own. Interrupting the caller cancels code that polls. */
    public Ending run(Pending start, World outside) {
        world = outside;
        pending = start;
        Thread runner = new Thread(null, this::loop, "dual-run", Stacks.BYTES);
        runner.setDaemon(true);
        runner.start();
        while (thrown == null) {
            try {
                runner.join(LOOK_MILLISECONDS);
            } catch (InterruptedException e) {
                cancelled = true;
            }
            if (thrown == null && memory != null && memory.isExhausted()) {
                thrown = new OutOfMemoryError();
            }
        }
        if (cancelled) {
            Thread.currentThread().interrupt();
        }
        return ending();
    }

    private void loop() {
        try {
            while (true) {
                take().run();
            }
        } catch (RuntimeException | Error e) {
            pending = null;
            heap.top = null;
            thrown = e;
        }
    }

    private Ending ending() {
        if (thrown instanceof Ending ending) {
            return ending;
        }
        if (thrown instanceof StackOverflowError) {
            return Ending.tooDeep();
        }
        if (thrown instanceof OutOfMemoryError) {
            return Ending.failure("out of memory", Ending.NOWHERE);
        }
        if (!world.threw(thrown)) {
            return Ending.internalError(thrown);
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) thrown;
    }
}
