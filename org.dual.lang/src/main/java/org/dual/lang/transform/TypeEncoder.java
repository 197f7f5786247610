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
import org.dual.lang.calculus.Alias;
import org.dual.lang.calculus.Connective;
import org.dual.lang.calculus.Core;
import org.dual.lang.calculus.Cycles;
import org.dual.lang.calculus.DeclaredType;
import org.dual.lang.calculus.Family;
import org.dual.lang.calculus.Head;
import org.dual.lang.calculus.HeadMap;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Side;
import org.dual.lang.calculus.Type;
import org.dual.lang.calculus.Xtor;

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
    private final Map<Xtor, Template> templates = new HashMap<>();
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

    /** The template of a declared xtor. */
    public Template template(Xtor xtor) {
        if (!templates.containsKey(xtor)) {
            declaration(xtor.owner());
        }
        return templates.get(xtor);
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
        if (recursive.contains(connective)) {
            return namedShift(connective, encoding);
        }
        connective
                .xtors()
                .forEach(xtor -> templates.put(xtor, encoding.templates().get(xtor.index())));
        String text = connective == Core.FUNCTION ? FUNCTION_NAME : connective.text();
        return new Alias(text, connective.parameters(), heads.apply(encoding.type()));
    }

    /** Its xtor is added later, when every declaration on the cycle has its encoded head. */
    private Connective namedShift(Connective connective, Encoding encoding) {
        Side side = connective.side();
        Connective shift = new Connective(connective.text(), side, connective.parameters(), connective.discipline());
        Connective replaced = Family.shiftFrom(side).at(connective.discipline());
        boolean replaces = encoding.type() instanceof Type.Apply apply && apply.head() == replaced;
        Type body = replaces ? replaced.argumentsIn(encoding.type()).get(0) : encoding.type();
        shiftsToFill.add(() -> {
            Xtor named = shift.addXtor(shift.text(), List.of(), List.of(new Xtor.Field(side, heads.apply(body))));
            for (Xtor xtor : connective.xtors()) {
                Template whole = encoding.templates().get(xtor.index());
                templates.put(
                        xtor,
                        Template.Node.of(
                                named,
                                replaces ? ((Template.Node) whole).parts().get(0) : whole));
            }
        });
        return shift;
    }
}
