package org.dual.lang.scoping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.Fix;
import org.dual.lang.source.Span;
import org.dual.lang.source.Spelling;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The messages for names that are unknown, ambiguous or declared twice. */
final class NameErrors {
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
        if (namespace == Namespace.XTORS && !scope.find(Namespace.TYPES, name).isEmpty()) {
            return unknown.withHelp("`" + name + "` is a type; write one of its constructors or destructors");
        }
        if (namespace == Namespace.TYPES && !scope.find(Namespace.XTORS, name).isEmpty()) {
            return unknown.withHelp("`" + name + "` is a constructor or destructor; write its type");
        }
        Diagnostic spelled = Spelling.suggest(
                unknown, name, Scopes.visibleAt(reference, namespace).keySet());
        Optional<String> module = Library.declaring(namespace, name)
                .filter(found -> scope.prelude().isPresent());
        if (module.isPresent()) {
            return withImport(spelled, file, "import \"" + Library.PREFIX + module.get() + "\"");
        }
        if (spelled.fixes().isEmpty()) {
            return unknown.withHelp(
                    namespace == Namespace.TYPES
                            ? "declare or import it; a type variable is declared with its kind, as in `def f[" + name
                                    + " : +]`"
                            : "declare it, or import the file that does");
        }
        return foreignLetter(name).map(spelled::withHelp).orElse(spelled);
    }

    private static Diagnostic withImport(Diagnostic unknown, SourceFile file, String statement) {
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
                .withHelp("rename one of them, or drop an import");
    }

    static Diagnostic duplicate(EObject second, EObject first, String name) {
        return new Diagnostic(Code.DUPLICATE, Spans.name(second), "`" + name + "` is declared twice")
                .withHelp("the first is on line " + Spans.name(first).line() + "; rename one of them");
    }
}
