package org.dual.lang.calculus.print;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Callees;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** The texts under which one printed whole refers to its types, xtors, definitions and names. */
final class Vocabulary {
    private static final Set<String> BUILT_IN_TYPES = Set.of("Int", "Float", "Bool", "String", "Top", "Bot");

    /** Unlike the names, these symbols cannot be hidden. */
    private static final Map<String, String> SYMBOLS = Map.of("Top", "⊤", "Bot", "⊥");

    private static final Set<String> BUILT_IN_DEFINITIONS = Builtin.all().stream()
            .filter(row -> row.isPredeclared() && !row.isNegation())
            .map(Builtin::text)
            .collect(Collectors.toUnmodifiableSet());

    final DistinctTexts<Head> typeVariables = new DistinctTexts<>();
    final DistinctTexts<Name> names = new DistinctTexts<>();

    /** The primitives that a program must declare: the rows that it calls, and the types that have been written. */
    final Set<Builtin> rows = new LinkedHashSet<>();

    final Set<Mutable> mutables = new LinkedHashSet<>();

    private final DistinctTexts<Head> types = new DistinctTexts<>();
    private final DistinctTexts<Xtor> xtors = new DistinctTexts<>();
    private final DistinctTexts<Signature> definitions = new DistinctTexts<>();
    private final Set<String> builtInsUsed = new HashSet<>();
    private final Set<String> parameterTexts = new HashSet<>();
    private final Set<Head> unnamed = new HashSet<>();
    private final boolean untyped;
    /** Whether the text must parse back, so that no name may hide a built-in. */
    private boolean parsed = true;

    private boolean declaresPrimitives;

    /** For a phrase on its own, where every declaration goes by its own text. */
    Vocabulary() {
        this.untyped = false;
    }

    static Vocabulary forPeople() {
        Vocabulary vocabulary = new Vocabulary();
        vocabulary.parsed = false;
        return vocabulary;
    }

    /** For a phrase in a file that has these names for types. */
    Vocabulary(Map<Head, String> typeNames) {
        this();
        typeNames.forEach((head, text) -> types.declare(head, text, taken -> false));
    }

    /** Whether a type can be written in a file that has no name for it. */
    static boolean needsNoName(Head head) {
        return head instanceof TypeVar
                || head == Core.FUNCTION
                || (head instanceof Connective connective && Core.contains(connective));
    }

    /** For a program, in which no declaration may hide one of the given built-ins. */
    Vocabulary(Program program, Set<String> builtInsNeeded) {
        this.untyped = program.untyped();
        nameAll(types, program.types(), Head::text, builtInsNeeded::contains);
        List<Xtor> declared = program.types().stream()
                .flatMap(type -> type instanceof Connective connective ? connective.xtors().stream() : Stream.empty())
                .filter(xtor -> Character.isLetter(xtor.text().codePointAt(0))
                        && !Character.isLowerCase(xtor.text().codePointAt(0)))
                .toList();
        nameAll(xtors, declared, Xtor::text, text -> false);

        List<Signature> signatures = Lists.map(program.definitions(), Definition::signature);
        signatures.forEach(signature -> signature.parameters().forEach(name -> parameterTexts.add(name.text())));
        for (Signature signature : signatures) {
            if (!signature.isGenerated() && definitions.grants(signature.text(), builtInsNeeded::contains)) {
                definitions.declare(signature, signature.text(), text -> false);
            }
        }
        for (Signature signature : signatures) {
            definitions.declare(
                    signature,
                    signature.text(),
                    text -> parameterTexts.contains(text) || BUILT_IN_DEFINITIONS.contains(text));
        }
        declaresPrimitives = true;
        for (Definition definition : program.definitions()) {
            Callees.of(definition.body()).forEach(callee -> Builtin.of(callee).ifPresent(this::declareIfNeeded));
        }
    }

    /** Untyped code cannot choose among overloads, so it declares all but the first. */
    private void declareIfNeeded(Builtin row) {
        if ((!row.isPredeclared() || (untyped && row.isOverload())) && rows.add(row)) {
            definitions.declare(
                    row.signature(),
                    row.text(),
                    text -> parameterTexts.contains(text) || BUILT_IN_DEFINITIONS.contains(text));
        }
    }

    /** The row of a callee that may be written as an operator. */
    Optional<Builtin> operator(Signature callee) {
        return Builtin.of(callee)
                .filter(row -> !rows.contains(row) && (row.operator().isPresent() || row.isNegation()));
    }

    /** First come those that can keep their text, so that no numbered text takes it from them. */
    private static <T> void nameAll(
            DistinctTexts<T> space, List<? extends T> things, Function<T, String> text, Predicate<String> reserved) {
        for (T thing : things) {
            if (space.grants(text.apply(thing), reserved)) {
                space.declare(thing, text.apply(thing), reserved);
            }
        }
        things.forEach(thing -> space.declare(thing, text.apply(thing), reserved));
    }

    String text(Head head) {
        if (declaresPrimitives && head instanceof Mutable mutable && mutables.add(mutable)) {
            declare(mutable);
        }
        String declared = types.textOf(head);
        if (declared == null && head instanceof TypeVar variable) {
            return typeVariables.declare(variable, variable.text(), this::isTypeName);
        }
        if (declared == null && hides(head) && SYMBOLS.containsKey(head.text())) {
            return SYMBOLS.get(head.text());
        }
        if (declared == null) {
            builtInsUsed.add(head.text());
        }
        return declared == null ? head.text() : declared;
    }

    String text(Xtor xtor) {
        return Objects.requireNonNullElse(xtors.textOf(xtor), xtor.text());
    }

    String text(Signature signature) {
        String declared = definitions.textOf(signature);
        if (declared == null) {
            builtInsUsed.add(signature.text());
        }
        return declared == null ? signature.text() : declared;
    }

    String text(Name name) {
        return names.declare(name, name.text(), text -> false);
    }

    /** Whether a list literal means this xtor. */
    boolean isList(Xtor xtor) {
        return XtorForms.isList(xtor) && text(xtor).equals(xtor.text());
    }

    Token token(Name name) {
        return new Token(name.side().pick(Token.Role.VARIABLE, Token.Role.COVARIABLE), text(name));
    }

    /** Makes the variables from now on avoid the text of a type. */
    void declare(Head type) {
        types.declare(type, type.text(), text -> BUILT_IN_TYPES.contains(text) || typeVariables.isTaken(text));
    }

    DistinctTexts.Binding<Head> bind(TypeVar variable) {
        return typeVariables.bind(variable, variable.text(), this::isTypeName);
    }

    /**
     * What a pattern writes for a hidden type that was just bound. Untyped code cannot infer which quantifier a
     * {@code pack} belongs to, so it gives the discipline and leaves the type without a name.
     */
    String hiddenText(Xtor xtor, TypeVar variable) {
        if (untyped && Core.contains(xtor.owner())) {
            unnamed.add(variable);
            return variable.kind().toString();
        }
        return text(variable);
    }

    /** Whether only the kind of a type is known to the printed code. */
    boolean isErased(Head head) {
        return head instanceof Erased || unnamed.contains(head);
    }

    DistinctTexts.Binding<Name> bind(Name name) {
        return names.bind(
                name,
                name.text(),
                text -> definitions.isTaken(text) || (parsed && BUILT_IN_DEFINITIONS.contains(text)));
    }

    private boolean isTypeName(String text) {
        return types.isTaken(text) || BUILT_IN_TYPES.contains(text);
    }

    /** Whether a declared type has taken the name of a built-in one. */
    boolean hides(Head builtIn) {
        return types.isTaken(builtIn.text());
    }

    boolean hides(Builtin builtin) {
        return definitions.isTaken(builtin.text())
                || (parsed && (builtin.isNegation() || names.isTaken(builtin.text())));
    }

    /** The built-ins that were printed by name although a declaration hides them. */
    Set<String> hiddenBuiltIns() {
        return builtInsUsed.stream()
                .filter(text -> types.isTaken(text) || definitions.isTaken(text))
                .collect(Collectors.toSet());
    }
}
