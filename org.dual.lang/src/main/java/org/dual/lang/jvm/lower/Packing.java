package org.dual.lang.jvm.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.jvm.ir.Binding;
import org.dual.lang.jvm.ir.Block;
import org.dual.lang.jvm.ir.Exit;
import org.dual.lang.jvm.ir.Scope;
import org.dual.lang.jvm.ir.Tag;
import org.dual.lang.jvm.ir.Value;
import org.dual.lang.jvm.ir.Var;
import org.dual.lang.runtime.Results;
import org.dual.lang.source.Origin;

/** Keeps lists of fields and arguments short enough for the JVM, by nesting what is too long. */
final class Packing {
    private static final int MOST_PARTS = 12;

    private final Map<Xtor, List<Tag>> xtorTags = new HashMap<>();
    private final Map<Signature, List<Tag>> callTags = new HashMap<>();

    /** The xtor's own tag, and then one for each nested tuple. */
    List<Tag> tags(Xtor xtor) {
        return xtorTags.computeIfAbsent(xtor, key -> {
            String text = xtor.text().equals("(,)") ? "" : xtor.text();
            return tags(
                    text,
                    Lists.map(
                            xtor.fields(),
                            field -> field.side() == Side.PRODUCER
                                    && field.type().discipline() == Discipline.VALUE));
        });
    }

    List<Tag> tags(Signature signature) {
        return callTags.computeIfAbsent(
                signature,
                key -> tags("", Collections.nCopies(signature.parameters().size(), false)));
    }

    private static List<Tag> tags(String text, List<Boolean> written) {
        List<Tag> tags = new ArrayList<>();
        for (int from = 0; from == 0 || from < written.size(); from += MOST_PARTS) {
            tags.add(new Tag(from == 0 ? text : Results.MORE, Lists.append(chunk(written, from), true)));
        }
        return tags;
    }

    private static <T> List<T> chunk(List<T> parts, int from) {
        return parts.subList(from, Math.min(parts.size(), from + MOST_PARTS));
    }

    /** The outermost parts, of which the last may be a new tuple of the rest. */
    static List<Var> pack(List<Tag> tags, List<Var> parts, List<Binding> out) {
        List<Var> packed = chunk(parts, (tags.size() - 1) * MOST_PARTS);
        for (int level = tags.size() - 1; level > 0; level--) {
            Var rest = bind(new Value.Construct(tags.get(level), packed), out);
            packed = Lists.append(chunk(parts, (level - 1) * MOST_PARTS), rest);
        }
        return packed;
    }

    /** A scope that takes what {@link #pack} gives. */
    static Scope unpack(List<Tag> tags, Scope scope) {
        Scope packed = new Scope(chunk(scope.parameters(), (tags.size() - 1) * MOST_PARTS), scope.body());
        for (int level = tags.size() - 1; level > 0; level--) {
            Var rest = new Var(false);
            Exit open = new Exit.Switch(rest, List.of(tags.get(level)), List.of(packed), Origin.NONE);
            packed = new Scope(Lists.append(chunk(scope.parameters(), (level - 1) * MOST_PARTS), rest), Block.of(open));
        }
        return packed;
    }

    static Var bind(Value value, List<Binding> out) {
        return Var.bind(false, value, out);
    }
}
