package org.dual.lang.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Family;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Kind;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.steps.Gaps;
import org.dual.lang.steps.Labels;
import org.dual.lang.steps.Phrase;
import org.dual.lang.steps.Phrase.Role;
import org.dual.lang.steps.Phrase.Token;
import org.dual.lang.steps.Sketch;

/** Writes code with its types, in the paper's signs. */
final class TypedSketch extends Sketch {
    private static final int ARROW = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int PREFIX = 3;
    private static final int ATOM = 4;
    private static final int TYPE_NODES = 400;

    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("->", "→"),
            Map.entry("+", "⊕"),
            Map.entry("&", "&"),
            Map.entry("*", "⊗"),
            Map.entry("par", "⅋"),
            Map.entry("not", "¬"),
            Map.entry("neg", "⊖"),
            Map.entry("Top", "⊤"),
            Map.entry("Bot", "⊥"),
            Map.entry("0", "0"),
            Map.entry("1", "1"),
            Map.entry("ToPos", "↓"),
            Map.entry("ToNeg", "↑"),
            Map.entry("FromPos", "⇑"),
            Map.entry("FromNeg", "⇓"),
            Map.entry("forall", "∀"),
            Map.entry("exists", "∃"));
    private static final Map<String, Integer> INFIX =
            Map.of("→", ARROW, "⊕", SUM, "&", SUM, "⊗", PRODUCT, "⅋", PRODUCT);

    private final Labels variables = new Labels();
    private final boolean typedCuts;
    private int nodesLeft;

    TypedSketch(Detail detail, boolean typedCuts) {
        super(detail);
        this.typedCuts = typedCuts;
    }

    /** Parts with spaces between them. */
    static Phrase spaced(Phrase... parts) {
        List<Phrase> joined = new ArrayList<>();
        for (Phrase part : parts) {
            if (part.width() > 0) {
                joined.addAll(joined.isEmpty() ? List.of(part) : List.of(Gaps.SPACE, part));
            }
        }
        return Phrase.group(0, joined);
    }

    /** {@code subject : classifier}. */
    static Phrase typed(Phrase subject, Phrase classifier) {
        return spaced(subject, Phrase.symbol(":"), classifier);
    }

    @Override
    protected Phrase annotation(Command.Cut cut) {
        return typedCuts && !isErased(cut.type())
                ? Phrase.of(type(cut.type()), Phrase.symbol(":"), super.annotation(cut))
                : super.annotation(cut);
    }

    @Override
    protected Phrase typeArguments(List<Type> types) {
        return types.isEmpty() ? Phrase.of() : enclosed("[", Lists.map(types, this::type), "]");
    }

    @Override
    protected Phrase typeBinders(List<TypeVar> hidden) {
        return typeArguments(Types.variables(hidden));
    }

    @Override
    protected Phrase head(Xtor xtor) {
        return Phrase.of(super.head(xtor), xtor.hidden().isEmpty() ? index(xtor.owner()) : Phrase.of());
    }

    Phrase type(Type type) {
        nodesLeft = TYPE_NODES;
        return type(type, ARROW);
    }

    /** {@code X : k}. */
    Phrase kinded(TypeVar variable) {
        return Phrase.of(constant(variable), Phrase.symbol(":"), kind(variable.kind()));
    }

    static Phrase kind(Kind kind) {
        if (!(kind instanceof Kind.Arrow arrow)) {
            return new Token(Role.DISCIPLINE, kind.toString());
        }
        Phrase from = kind(arrow.from());
        return spaced(
                arrow.from() instanceof Kind.Arrow ? parenthesized(from) : from, Phrase.symbol("→"), kind(arrow.to()));
    }

    Phrase constant(Head head) {
        if (head instanceof TypeVar variable) {
            return new Token(Role.VARIABLE, variables.of(variable, variable.text()));
        }
        if (head instanceof Erased) {
            return kind(head.kind());
        }
        return sign(head)
                .map(sign -> Phrase.of(Phrase.symbol(sign), index(head)))
                .orElse(new Token(Role.CONSTANT, head.text()));
    }

    private Phrase type(Type type, int level) {
        if (nodesLeft-- <= 0) {
            return Gaps.ELLIPSIS;
        }
        if (type instanceof Type.Lambda lambda) {
            return within(level, ARROW, binding("λ", lambda));
        }
        Type.Apply apply = (Type.Apply) type;
        List<Type> arguments = apply.arguments();
        String sign = sign(apply.head()).orElse("");
        if (INFIX.containsKey(sign) && arguments.size() == 2) {
            int own = INFIX.get(sign);
            Phrase left = spaced(type(arguments.get(0), own + 1), Phrase.symbol(sign));
            return within(level, own, Phrase.of(left, Gaps.BREAK, type(arguments.get(1), own)));
        }
        if (arguments.isEmpty()) {
            return constant(apply.head());
        }
        if ((sign.equals("∀") || sign.equals("∃")) && arguments.get(0) instanceof Type.Lambda lambda) {
            return within(level, ARROW, binding(sign, lambda));
        }
        if (!sign.isEmpty()) {
            return within(level, PREFIX, Phrase.of(constant(apply.head()), type(arguments.get(0), PREFIX)));
        }
        List<Phrase> parts =
                Lists.concat(List.of(constant(apply.head())), Lists.map(arguments, part -> type(part, ATOM)));
        return within(level, PREFIX, spaced(parts.toArray(Phrase[]::new)));
    }

    private Phrase binding(String sign, Type.Lambda lambda) {
        TypeVar variable = lambda.parameter();
        variables.bind(variable, variable.text());
        Phrase binder = Phrase.of(Phrase.symbol(sign), kinded(variable), Phrase.symbol("."));
        Phrase whole = spaced(binder, type(lambda.body(), ARROW));
        variables.unbind(variable, variable.text());
        return whole;
    }

    private static Optional<String> sign(Head head) {
        boolean predeclared =
                head instanceof Connective connective && (Core.contains(connective) || connective == Core.FUNCTION);
        return predeclared ? Optional.of(SIGNS.get(head.text())) : Optional.empty();
    }

    private static Phrase index(Head head) {
        return Family.memberOf(head)
                .<Phrase>map(member -> new Token(Role.SUBSCRIPT, member.index().toString()))
                .orElse(Phrase.of());
    }

    private static boolean isErased(Type type) {
        return type instanceof Type.Apply apply && apply.head() instanceof Erased;
    }

    private static Phrase within(int level, int own, Phrase phrase) {
        return own < level ? parenthesized(phrase) : phrase;
    }

    private static Phrase parenthesized(Phrase phrase) {
        return enclosed("(", List.of(phrase), ")");
    }
}
