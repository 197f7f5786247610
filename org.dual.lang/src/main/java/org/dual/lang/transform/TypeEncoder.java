package org.dual.lang.transform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.HeadMap;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.Xtor;

/**
 * Encodes types. A declared type becomes an abbreviation of the same name, so nothing is expanded in place. A recursive
 * one becomes a named shift, which takes the place of its encoding's outermost {@code FromPos} or {@code FromNeg}.
 */
public final class TypeEncoder {
    private static final String FUNCTION_NAME = "Fun";

    private final Function<Connective, Encoding> scheme;
    private final Cycles<Head> recursive = Cycles.amongTypes();
    private final HeadMap heads = new HeadMap(this::head);
    private final Map<DeclaredType, DeclaredType> declarations = new LinkedHashMap<>();
    private final Map<Connective, Encoding> encodings = new HashMap<>();
    private final Deque<Runnable> shiftsToFill = new ArrayDeque<>();

    /** Encodes each connective as the scheme says, such as {@link Encoding#of}. */
    public TypeEncoder(Function<Connective, Encoding> scheme) {
        this.scheme = scheme;
    }

    public Type type(Type type) {
        Type encoded = heads.apply(type);
        while (!shiftsToFill.isEmpty()) {
            shiftsToFill.poll().run();
        }
        return encoded;
    }

    public DeclaredType declaration(DeclaredType declared) {
        return (DeclaredType) ((Type.Apply) type(declared.applied())).head();
    }

    /** The encoding of a declared connective, under its named shift if it has one. */
    Encoding encoding(Connective connective) {
        declaration(connective);
        return encodings.get(connective);
    }

    /** The given declarations in their order, and then the others that were met, such as that of {@code ->}. */
    List<DeclaredType> declarations(List<DeclaredType> first) {
        Set<DeclaredType> all = new LinkedHashSet<>(Lists.map(first, this::declaration));
        all.addAll(declarations.values());
        return List.copyOf(all);
    }

    private Head head(Head head) {
        if (!(head instanceof DeclaredType declared) || (head instanceof Connective core && Core.contains(core))) {
            return head;
        }
        DeclaredType encoded = declarations.get(declared);
        if (encoded == null) {
            encoded = declared instanceof Alias alias
                    ? new Alias(alias.text(), alias.parameters(), heads.apply(alias.body()))
                    : connective((Connective) declared);
            declarations.put(declared, encoded);
        }
        return encoded;
    }

    private DeclaredType connective(Connective connective) {
        Encoding encoding = scheme.apply(connective);
        if (!recursive.contains(connective)) {
            encodings.put(connective, encoding);
            String text = connective == Core.FUNCTION ? FUNCTION_NAME : connective.text();
            return new Alias(text, connective.parameters(), heads.apply(encoding.type()));
        }
        Side side = connective.side();
        Connective shift = new Connective(connective.text(), side, connective.parameters(), connective.discipline());
        encodings.put(connective, encoding.under(shift));
        // Its xtor must wait until every declaration on the cycle has its encoded head.
        shiftsToFill.add(() ->
                shift.addXtor(shift.text(), List.of(), List.of(new Xtor.Field(side, heads.apply(encoding.sum())))));
        return shift;
    }
}
