package org.dual.lang.calculus.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Callees;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.layout.Doc;
import org.dual.lang.calculus.layout.Forms;
import org.dual.lang.calculus.layout.Forms.Piece;
import org.dual.lang.calculus.types.Alias;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.DeclaredType;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Mutable;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;

/** Writes the declarations of types and the definitions. */
final class DeclarationPrinter {
    private static final String RESULT = "result";

    private final Vocabulary vocabulary;
    private final TypePrinter types;
    private final CommandPrinter commands;

    DeclarationPrinter(Vocabulary vocabulary, TypePrinter types, Printer.Style style) {
        this.vocabulary = vocabulary;
        this.types = types;
        this.commands = new CommandPrinter(vocabulary, types, style, Sketch.Detail.ALL);
    }

    Doc declaration(DeclaredType declared) {
        String keyword =
                declared instanceof Connective connective ? connective.side().pick("data ", "codata ") : "type ";
        List<Doc> parts = new ArrayList<>(List.of(Doc.text(keyword + vocabulary.text(declared))));
        List<DistinctTexts.Binding<Head>> bound = Lists.map(declared.parameters(), vocabulary::bind);
        for (TypeVar parameter : declared.parameters()) {
            parts.add(Doc.flow(Doc.text("("), types.kinded(parameter), Doc.text(")")));
        }
        if (declared instanceof Connective connective) {
            Doc opening = Doc.text(" : " + connective.discipline() + " {");
            Doc xtors = Doc.join(Doc.of(Doc.text(","), Doc.LINE), Lists.map(connective.xtors(), this::xtor));
            Doc close = Doc.text("}");
            parts.add(connective.xtors().isEmpty() ? Doc.of(opening, close) : Forms.braced(opening, xtors, close));
        } else {
            parts.add(Doc.of(Doc.text(" ="), Doc.hang(types.inFull(((Alias) declared).body()))));
        }
        vocabulary.typeVariables.unbind(bound);
        return Doc.of(parts);
    }

    Doc primitive(Mutable type) {
        return Doc.text("type " + vocabulary.text(type) + " (A : +)" + body(type.text()));
    }

    Doc primitive(Builtin row) {
        Signature signature = row.signature();
        List<DistinctTexts.Binding<Head>> typeParameters = Lists.map(signature.typeParameters(), vocabulary::bind);
        List<DistinctTexts.Binding<Name>> parameters = Lists.map(signature.parameters(), vocabulary::bind);
        Doc doc = Doc.of(head(signature, signature.parameters()), Doc.text(body(row.name())));
        vocabulary.names.unbind(parameters);
        vocabulary.typeVariables.unbind(typeParameters);
        return doc;
    }

    private static String body(String primitive) {
        return " = primitive " + Printer.literal(primitive);
    }

    private Doc xtor(Xtor xtor) {
        List<DistinctTexts.Binding<Head>> bound = Lists.map(xtor.hidden(), vocabulary::bind);
        List<Piece> fields = Lists.map(
                xtor.fields(),
                field -> Piece.plain(Doc.of(Doc.text(field.side().pick("", "out ")), types.type(field.type()))));
        Doc doc = XtorForms.applied(Doc.text(vocabulary.text(xtor)), Lists.map(xtor.hidden(), types::kinded), fields);
        vocabulary.typeVariables.unbind(bound);
        return doc;
    }

    Doc signature(Signature signature) {
        signature.typeParameters().forEach(vocabulary::bind);
        return head(signature, signature.parameters());
    }

    Doc definition(Definition definition) {
        Signature signature = definition.signature();
        commands.uses.command(definition.body());
        List<DistinctTexts.Binding<Head>> typeParameters = Lists.map(signature.typeParameters(), vocabulary::bind);
        Optional<Supplier<Phrase>> result = result(definition);
        List<Name> written = result.isPresent() ? Lists.withoutLast(signature.parameters()) : signature.parameters();
        List<DistinctTexts.Binding<Name>> parameters = bindParameters(written, definition.body());
        Doc head = head(signature, written);
        Doc doc = result.isPresent()
                ? Doc.of(
                        head,
                        Doc.text(": "),
                        types.annotation(Lists.last(signature.parameters()).type()),
                        Doc.text(" ="),
                        Forms.value(result.get().get().at(Phrase.Level.OPEN)))
                : Forms.introducing(Doc.of(head, Doc.text(" =")), commands.command(definition.body()));
        vocabulary.names.unbind(parameters);
        vocabulary.typeVariables.unbind(typeParameters);
        return doc.marked(definition);
    }

    /** The {@code v} of a definition that can be written {@code def f(…): A = v}. */
    private Optional<Supplier<Phrase>> result(Definition definition) {
        List<Name> parameters = definition.signature().parameters();
        Name last = parameters.isEmpty() ? null : Lists.last(parameters);
        if (last == null
                || last.side() == Side.PRODUCER
                || !(last.text().equals(RESULT)
                        || (commands.direct.isPresent()
                                && definition.signature().isGenerated()))) {
            return Optional.empty();
        }
        Command body = definition.body();
        if (commands.direct.isPresent() && commands.direct.get().onlyReturns(body, last)) {
            return Optional.of(() -> commands.direct.get().value(body, last));
        }
        return body instanceof Command.Cut cut && cut.consumer() == last && !commands.mentions(cut.producer(), last)
                ? Optional.of(() -> commands.terms.phrase(cut.producer()).marked(cut))
                : Optional.empty();
    }

    /** A parameter keeps its text unless an earlier one has it or it would hide something that the body calls. */
    private List<DistinctTexts.Binding<Name>> bindParameters(List<Name> parameters, Command body) {
        Set<String> called = new HashSet<>();
        for (Signature callee : Callees.of(body)) {
            if (vocabulary.operator(callee).isEmpty()) {
                called.add(vocabulary.text(callee));
            }
        }
        List<DistinctTexts.Binding<Name>> bound = new ArrayList<>();
        List<Name> clashing = new ArrayList<>();
        for (Name parameter : parameters) {
            if (vocabulary.names.grants(parameter.text(), called::contains)) {
                bound.add(vocabulary.names.bind(parameter, parameter.text(), called::contains));
            } else {
                clashing.add(parameter);
            }
        }
        clashing.forEach(parameter -> bound.add(vocabulary.bind(parameter)));
        return bound;
    }

    private Doc head(Signature signature, List<Name> parameters) {
        List<Piece> pieces = Lists.map(
                parameters,
                name -> Piece.plain(Doc.of(
                        Doc.text(name.side().pick("", "out ") + vocabulary.text(name) + ": "),
                        types.annotation(name.type()))));
        List<Doc> typeParameters = Lists.map(signature.typeParameters(), types::kinded);
        return Doc.indent(XtorForms.applied(Doc.text("def " + vocabulary.text(signature)), typeParameters, pieces));
    }
}
