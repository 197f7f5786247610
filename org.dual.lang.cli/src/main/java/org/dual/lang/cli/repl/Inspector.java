package org.dual.lang.cli.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Types;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.CoreText;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Code;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.LetCommand;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.syntax.XtorDeclaration;
import org.dual.lang.transform.Encoder;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;

/** Answers {@code :type}, {@code :kind} and {@code :core}. */
final class Inspector {
    private final Session session;

    Inspector(Session session) {
        this.session = session;
    }

    /** The signature of a definition, the declaration of a constructor or destructor, or the type of a term. */
    String type(Input input) {
        if (!session.current().analysis().frontEnd().isSystemCd()) {
            throw new UsageException("a program under pragma lambdamu has no types");
        }
        if (session.isFunctional()) {
            return functionalType(input);
        }
        return declared(input).orElseGet(() -> typeOfTerm(input));
    }

    /** A definition keeps the strategies of its own places, which it would not as an expression. */
    private String functionalType(Input input) {
        String text = input.span().text().strip();
        EObject declaration = Stream.of(Namespace.VALUES, Namespace.XTORS)
                .map(namespace -> Scopes.visibleAt(session.current().analysis().syntax(), namespace)
                        .get(text))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (declaration instanceof XtorDeclaration
                && declaration.eContainer() instanceof DataDeclaration owner
                && owner.isCodata()) {
            return Spans.of(owner).text();
        }
        Optional<String> declared = Optional.ofNullable(declaration)
                .flatMap(found -> session.current().sourceFacts().typeOf(found));
        return text + " : " + declared.orElseGet(() -> new FunctionalQuery(session, input).type());
    }

    String kind(Input input) {
        if (session.isFunctional()) {
            throw new UsageException("functional types have no kinds; `:core TYPE` shows what one becomes");
        }
        Checked checked = abbreviation(input).orReject();
        Head alias =
                checked.analysis().facts().head((TypeTarget) checked.question()).orElseThrow();
        return input.span().text().strip() + " : " + alias.kind();
    }

    /** The encoding of the whole session, of a definition, of a type, or of a command or an expression. */
    String core(Input input) {
        Analysis analysis = session.current().analysis();
        if (!analysis.frontEnd().isSystemCd()) {
            throw new UsageException("a program under pragma lambdamu has no types to encode; see dual polarize");
        }
        String text = input.span().text().strip();
        if (text.isEmpty()) {
            return CoreText.of(analysis, false).stripTrailing();
        }
        if (analysis.program().find(text).isPresent()) {
            return coreDefinition(analysis.program(), text);
        }
        Checked type = abbreviation(input);
        if (!type.analysis().hasErrors()) {
            boolean declared = analysis.program().types().stream()
                    .anyMatch(each -> each.text().equals(text));
            return coreType(type.analysis(), declared ? text : Names.of(type.question()));
        }
        try {
            Query query = Query.of(session, input);
            return coreDefinition(query.program(), query.name());
        } catch (Checked.Rejected asTerm) {
            boolean looksLikeType =
                    DualResource.of(type.analysis().syntax()).problems().isEmpty();
            throw looksLikeType ? new Checked.Rejected(type.diagnostics()) : asTerm;
        }
    }

    private static String coreDefinition(Program program, String name) {
        return Printer.definition(Encoder.of(program).find(name).orElseThrow());
    }

    /** A type's declaration, and then those of the types that it mentions. */
    private static String coreType(Analysis analysis, String name) {
        List<DeclaredType> all = Encoder.of(analysis.program()).types();
        List<DeclaredType> shown = new ArrayList<>(
                all.stream().filter(type -> type.text().equals(name)).limit(1).toList());
        for (int i = 0; i < shown.size(); i++) {
            Set<Head> mentioned = Types.headsIn(shown.get(i).components());
            all.stream()
                    .filter(type -> mentioned.contains(type) && !shown.contains(type))
                    .forEach(shown::add);
        }
        return shown.stream().map(Printer::declaration).collect(Collectors.joining("\n"));
    }

    private Checked abbreviation(Input input) {
        return session.ask("type " + session.unusedName("It", input) + " =", input, "");
    }

    private Optional<String> declared(Input input) {
        String name = input.span().text().strip();
        Analysis analysis = session.current().analysis();
        EObject value = Scopes.visibleAt(analysis.syntax(), Namespace.VALUES).get(name);
        if (value != null) {
            return analysis.facts().signatures(value).stream()
                    .filter(signature -> signature.text().equals(name))
                    .map(Printer::signature)
                    .findFirst();
        }
        return Scopes.visibleAt(analysis.syntax(), Namespace.XTORS).get(name) instanceof XtorDeclaration xtor
                ? analysis.facts().xtor(xtor).map(found -> Printer.declaration(found.owner()))
                : Optional.empty();
    }

    /** A term is tried as a producer, and then as a consumer. A discipline may stay open, since nothing is run. */
    private String typeOfTerm(Input input) {
        if (session.read(input).orReject().way() == Reading.As.COMMAND) {
            throw new UsageException("a command has no type; `mu k. COMMAND` is a producer that has one");
        }
        String name = session.unusedName("input", input);
        List<List<Diagnostic>> failures = new ArrayList<>();
        for (Side side : Side.values()) {
            Checked checked =
                    session.ask("def " + name + " = let " + side.pick("", "out ") + "_ =", input, "in " + name);
            List<Diagnostic> errors = checked.diagnostics().stream()
                    .filter(found -> found.isError() && found.code() != Code.OPEN_DISCIPLINE)
                    .toList();
            if (errors.isEmpty()) {
                LetCommand let = (LetCommand) ((DefDeclaration) checked.question()).getBody();
                Typing typing =
                        checked.analysis().facts().typing(let.getValue()).orElseThrow();
                return side.noun() + " of " + typing.type()
                        + typing.discipline().map(kind -> " : " + kind).orElse("");
            }
            failures.add(errors);
        }
        boolean isConsumer = failures.get(0).stream()
                .anyMatch(error -> error.code() == Code.WRONG_SIDE
                        && error.span().text().equals(input.span().text().strip()));
        throw new Checked.Rejected(failures.get(isConsumer ? 1 : 0));
    }
}
