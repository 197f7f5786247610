package org.dual.lang.run;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Callees;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.runtime.LiteralText;
import org.dual.lang.source.Spelling;
import org.dual.lang.source.UsageException;

/** Picks the definition to run and reads its arguments. */
public final class Entries {
    public static final String DEFAULT = "main";

    private Entries() {}

    /** Arguments fill the entry's inputs of primitive type in order. All other parameters stay free. There may be more only if the program asks for its arguments. */
    public static Invocation invoke(Program program, String name, List<String> arguments, OptionalLong fuel) {
        if (fuel.orElse(0) < 0) {
            throw new UsageException("fuel cannot be negative");
        }
        Signature entry = find(program, name).signature();
        Iterator<String> unused = arguments.iterator();
        List<Term> terms = new ArrayList<>();
        for (Name parameter : entry.parameters()) {
            Optional<Primitive> primitive = primitiveInput(parameter);
            boolean filled = primitive.isPresent() && unused.hasNext();
            terms.add(filled ? read(unused.next(), primitive.get(), parameter) : parameter);
        }
        if (unused.hasNext() && !readsArguments(program, entry)) {
            long most = terms.stream().filter(Term.Literal.class::isInstance).count();
            boolean others = terms.stream().anyMatch(term -> term instanceof Name && term.side() == Side.PRODUCER);
            throw new UsageException("too many arguments: `" + name + "` takes " + (most == 0 ? "none" : most)
                    + (others ? "; only inputs of type Int, Float, Bool and String can be given" : ""));
        }
        return new Invocation(program, entry, List.copyOf(terms), fuel, List.copyOf(arguments));
    }

    /** Whether the entry may come to ask for its arguments. */
    public static boolean readsArguments(Program program, Signature entry) {
        Map<Signature, Command> unread = program.bodies();
        Deque<Command> waiting = new ArrayDeque<>(List.of(unread.remove(entry)));
        Set<Signature> called = new HashSet<>();
        while (!waiting.isEmpty()) {
            for (Signature callee : Callees.of(waiting.pop())) {
                called.add(callee);
                Optional.ofNullable(unread.remove(callee)).ifPresent(waiting::push);
            }
        }
        return called.contains(Builtin.named("io.argumentCount").orElseThrow().signature());
    }

    /** The definition of a name, or a usage error that offers the others. */
    public static Definition find(Program program, String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return program.find(composed).orElseThrow(() -> {
            List<String> names = program.definitions().stream()
                    .map(Definition::signature)
                    .filter(signature -> !signature.isGenerated())
                    .map(Signature::text)
                    .toList();
            String some = String.join(", ", names.subList(0, Math.min(8, names.size())));
            String hint = Spelling.nearest(composed, names)
                    .map(near -> "; did you mean `" + near + "`?")
                    .orElse(names.isEmpty() ? "" : "; the definitions are " + some + (names.size() > 8 ? ", …" : ""));
            return new UsageException("there is no definition `" + name + "`" + hint);
        });
    }

    public static Optional<Primitive> primitiveInput(Name parameter) {
        return parameter.side() == Side.PRODUCER ? Primitive.of(parameter.type()) : Optional.empty();
    }

    private static Term read(String text, Primitive type, Name parameter) {
        Object value = LiteralText.read(text, type.text());
        if (value == null) {
            throw new UsageException(LiteralText.complaint(parameter.text(), text, type.text()));
        }
        return new Term.Literal(value);
    }
}
