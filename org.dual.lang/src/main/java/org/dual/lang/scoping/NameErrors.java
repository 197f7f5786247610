package org.dual.lang.scoping;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.Lambda;
import org.dual.lang.syntax.LetExpression;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.VariablePattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The messages for names that are unknown, ambiguous or declared twice. */
public final class NameErrors {
    /** What other languages call the same. */
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("True", "true"),
            Map.entry("False", "false"),
            Map.entry("Just", "Some"),
            Map.entry("Nothing", "None"),
            Map.entry("Maybe", "Option"),
            Map.entry("Unit", "1"),
            Map.entry("Integer", "Int"),
            Map.entry("Double", "Float"),
            Map.entry("putStrLn", "print"),
            Map.entry("print_endline", "print"),
            Map.entry("error", "fail"),
            Map.entry("failwith", "fail"),
            Map.entry("string_of_int", "show"),
            Map.entry("otherwise", "true"));

    private NameErrors() {}

    static Diagnostic unknown(EObject reference, Namespace namespace, String name, boolean suggest) {
        Span span = Spans.name(reference);
        if (name.equals(Name.WILDCARD)) {
            return new Diagnostic(Code.UNKNOWN_NAME, span, "`_` binds nothing, so it cannot be used")
                    .withHelp("give the binder a name, or write the hole `?` to see what is wanted here");
        }
        Diagnostic unknown = new Diagnostic(Code.UNKNOWN_NAME, span, "unknown " + namespace.noun() + " `" + name + "`");
        if (!suggest) {
            return unknown;
        }
        SourceFile file = (SourceFile) EcoreUtil.getRootContainer(reference);
        FileScope scope = FileScope.of(file);
        Optional<Diagnostic> qualified = aboutQualifiers(unknown, file, namespace, name);
        if (qualified.isPresent()) {
            return qualified.get();
        }
        if (namespace == Namespace.XTORS && !scope.find(Namespace.TYPES, name).isEmpty()) {
            return unknown.withHelp("`" + name + "` is a type; write one of its constructors or destructors");
        }
        if (namespace == Namespace.TYPES && !scope.find(Namespace.XTORS, name).isEmpty()) {
            return unknown.withHelp("`" + name + "` is a constructor or destructor; write its type");
        }
        Optional<String> order =
                Headers.pragmasOf(file).functional() ? boundTooLate(reference, name) : Optional.empty();
        if (order.isPresent()) {
            return unknown.withHelp(order.get());
        }
        Diagnostic spelled = Spelling.suggest(
                unknown, name, Scopes.visibleAt(reference, namespace).keySet());
        Optional<String> module = Library.declaring(
                        namespace, name, Headers.pragmasOf(file).functional())
                .filter(found -> scope.prelude().isPresent());
        if (module.isPresent()) {
            return withImport(spelled, file, "import \"" + Library.PREFIX + module.get() + "\"");
        }
        if (OTHER_NAMES.containsKey(name)) {
            String own = OTHER_NAMES.get(name);
            return unknown.withHelp("Dual calls it `" + own + "`").withFix(Fix.replace("Change to " + own, span, own));
        }
        if (spelled.fixes().isEmpty()) {
            return unknown.withHelp(
                    namespace == Namespace.TYPES
                            ? "declare or import it; a type variable is declared as in `def f[" + name
                                    + (Headers.pragmasOf(file).functional() ? "]`" : " : +]`")
                            : "declare it, or import the file that does");
        }
        return foreignLetter(name).map(spelled::withHelp).orElse(spelled);
    }

    /** In ML and Haskell a `let` may see itself, and those that follow it. */
    private static Optional<String> boundTooLate(EObject use, String name) {
        for (EObject inner = use; inner.eContainer() != null; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof LetExpression let && let.getBody() != inner) {
                if (binds(let, name)) {
                    return Optional.of(
                            let.getValue() instanceof Lambda
                                    ? "a `let` does not see itself; write `let def " + name + "(…) = …`"
                                    : "a `let` does not see itself; `knot(\\" + name
                                            + " => …)` of \"std:base\" defines a value by itself");
                }
                for (EObject next = let.getBody(); next instanceof LetExpression later; next = later.getBody()) {
                    if (binds(later, name)) {
                        return Optional.of("it is defined further down; for two local functions to call each other,"
                                + " define one inside the other");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean binds(LetExpression let, String name) {
        return Stream.of(let.getVariable(), let.getDefinition())
                .anyMatch(binder -> binder != null && name.equals(Names.of(binder)));
    }

    /** A name that lacks its qualifier, or has one that no import gives. */
    private static Optional<Diagnostic> aboutQualifiers(
            Diagnostic unknown, SourceFile file, Namespace namespace, String name) {
        FileScope scope = FileScope.of(file);
        String bare = Names.unqualified(name);
        List<String> prefixes = file.getImports().stream()
                .filter(statement -> statement.getQualifier() != null)
                .map(statement -> statement.getQualifier() + Names.QUALIFIER)
                .toList();
        Optional<String> meant = prefixes.stream()
                .map(prefix -> prefix + bare)
                .filter(candidate -> !scope.find(namespace, candidate).isEmpty())
                .findFirst();
        if (meant.isPresent()) {
            return Optional.of(unknown.withHelp("it is imported as `" + meant.get() + "`")
                    .withFix(Fix.replace("Change to " + meant.get(), unknown.span(), meant.get())));
        }
        if (!Names.isQualified(name) || prefixes.stream().anyMatch(name::startsWith)) {
            return Optional.empty();
        }
        String qualifier = name.substring(0, name.indexOf(':'));
        return Optional.of(
                Library.modules().contains(qualifier)
                        ? withImport(unknown, file, "import \"" + Library.PREFIX + qualifier + "\" as " + qualifier)
                        : unknown.withHelp("no import ends in `as " + qualifier + "`")
                                .withHelp(asListCell(name)));
    }

    static Diagnostic qualifiedBinder(EObject binder) {
        String name = Names.of(binder);
        Diagnostic error = new Diagnostic(Code.SYNTAX, Spans.name(binder), "a new name cannot have a qualifier");
        return error.withHelp(
                binder.eContainer() instanceof VariablePattern
                        ? asListCell(name)
                        : "a file that imports this one gives the qualifier, with `as`");
    }

    private static String asListCell(String name) {
        return "a list cell is written `Cons(" + name.replace(Names.QUALIFIER, ", ") + ")`";
    }

    public static Diagnostic withImport(Diagnostic unknown, SourceFile file, String statement) {
        List<EObject> header = Lists.concat(file.getPragmas(), file.getImports());
        Fix fix = header.isEmpty()
                ? Fix.replace("Add " + statement, new Span(unknown.span().source(), 0, 0), statement + "\n")
                : Fix.replace("Add " + statement, Spans.of(Lists.last(header)).atEnd(), "\n" + statement);
        return unknown.withHelp("the standard library has it: `" + statement + "`")
                .withFix(fix);
    }

    /** A Greek or Cyrillic letter in a Latin name is most likely a look-alike. */
    private static Optional<String> foreignLetter(String name) {
        return name.codePoints()
                .filter(letter -> letter >= 0x370 && Character.isLetter(letter))
                .mapToObj(letter -> String.format(
                        Locale.ROOT,
                        "the `%s` here is U+%04X %s",
                        Character.toString(letter),
                        letter,
                        Character.getName(letter)))
                .findFirst();
    }

    static Diagnostic ambiguous(EObject reference, String name, List<EObject> targets) {
        String files =
                targets.stream().map(target -> Spans.sourceOf(target).name()).collect(Collectors.joining(" and "));
        return new Diagnostic(Code.AMBIGUOUS, Spans.name(reference), "`" + name + "` is declared by " + files)
                .withHelp("rename one of them, or drop an import, or qualify it with `as`");
    }

    static Diagnostic duplicate(EObject second, EObject first, String name) {
        return new Diagnostic(Code.DUPLICATE, Spans.name(second), "`" + name + "` is declared twice")
                .withHelp("the first is on line " + Spans.name(first).line() + "; rename one of them");
    }
}
