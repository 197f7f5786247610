package org.dual.lang.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.print.TypePrinter;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.source.Span;
import org.dual.lang.source.Spelling;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.TypeTarget;
import org.dual.lang.transform.LocalEncoding;
import org.eclipse.xtext.EcoreUtil2;

/**
 * The paper's local encoding of one definition: a worker whose parameters have core types, and a wrapper with the old
 * signature. The conversions are the witnesses of new {@code iso} declarations, so checking the result proves them. It
 * edits the text, so that the body, the comments and the rest of the file stay as they were written.
 */
public final class WorkerWrapper {
    /** A parameter, its text in the new definitions, and the iso that converts it, if its type changes. */
    private record Slot(Name parameter, String text, Type encoded, Optional<String> iso) {}

    private final String source;
    private final String newline;
    private final DefDeclaration declaration;
    private final Signature signature;
    private final Set<String> taken = new HashSet<>();
    private final Map<Head, String> typeNames = new HashMap<>();
    private final List<Slot> slots;
    private final String worker;

    private WorkerWrapper(Analysis analysis, DefDeclaration declaration, boolean light) {
        this.source = analysis.source().text();
        this.newline = source.contains("\r\n") ? "\r\n" : "\n";
        this.declaration = declaration;
        this.signature = analysis.facts().signatures(declaration).get(0);
        analysis.program()
                .definitions()
                .forEach(known -> taken.add(known.signature().text()));
        taken.addAll(List.of(source.split("[^\\p{L}\\p{N}_']+")));
        signature.typeParameters().forEach(variable -> typeNames.put(variable, variable.text()));
        Scopes.visibleAt(analysis.syntax(), Namespace.TYPES).forEach((text, target) -> analysis.facts()
                .head((TypeTarget) target)
                .filter(head -> !typeNames.containsValue(text))
                .ifPresent(head -> typeNames.putIfAbsent(head, text)));
        this.worker = unused(signature.text() + "_worker");
        this.slots = Lists.map(signature.parameters(), parameter -> slot(parameter, light));
    }

    /** The whole file, with one of its own definitions split. The analysis must have no errors. */
    public static String of(Analysis analysis, String name, boolean light) {
        if (analysis.pragmas().untyped() || !analysis.frontEnd().isSystemCd()) {
            throw new UsageException(
                    "a local encoding needs types, and " + analysis.source().name() + " is not typed");
        }
        if (analysis.pragmas().functional()) {
            throw new UsageException("a worker has core types, which a functional file cannot write;"
                    + " encode the output of `dual polarize`");
        }
        List<DefDeclaration> definitions =
                EcoreUtil2.typeSelect(analysis.syntax().getDeclarations(), DefDeclaration.class);
        DefDeclaration declaration = definitions.stream()
                .filter(definition -> definition.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(analysis.source().name() + " has no definition named " + name
                        + Spelling.nearest(name, Lists.map(definitions, DefDeclaration::getName))
                                .map(near -> "; did you mean " + near + "?")
                                .orElse("")));
        return new WorkerWrapper(analysis, declaration, light).text();
    }

    private Slot slot(Name parameter, boolean light) {
        boolean written = signature.parameters().indexOf(parameter)
                < declaration.getParameters().size();
        String text = parameter.text();
        if (!written || text.equals(Name.WILDCARD)) {
            text = unused(written ? "ignored" : "result");
        }
        Type encoded = LocalEncoding.of(parameter.type(), light, head -> TypePrinter.canWrite(head, typeNames));
        Optional<String> iso =
                encoded == parameter.type() ? Optional.empty() : Optional.of(unused(signature.text() + "_" + text));
        return new Slot(parameter, text, encoded, iso);
    }

    private String unused(String wanted) {
        String name = wanted;
        for (int i = 2; taken.contains(name + "_to") || taken.contains(name + "_from") || !taken.add(name); i++) {
            name = wanted + i;
        }
        return name;
    }

    private String text() {
        boolean isExpression = declaration.getBody() == null;
        Span body = Spans.of(isExpression ? declaration.getResult() : declaration.getBody());
        List<String> wrapper = new ArrayList<>();
        if (isExpression) {
            wrapper.add("mu " + Lists.last(slots).text() + ".");
        }
        slots.forEach(slot -> conversion(slot, true).ifPresent(wrapper::add));
        wrapper.add(worker + typeArguments() + "(" + String.join(", ", Lists.map(slots, Slot::text)) + ")");

        // The worker undoes the conversions from last to first, so that each meets its inverse.
        List<String> work = new ArrayList<>();
        slots.forEach(slot -> conversion(slot, false).ifPresent(line -> work.add(0, line)));
        work.add(isExpression ? "<" + body.text() + " || " + Lists.last(slots).text() + ">" : body.text());

        StringBuilder text = new StringBuilder(header(body.start()))
                .append(indented(wrapper))
                .append(newline);
        String isos = slots.stream()
                .filter(slot -> slot.iso().isPresent())
                .map(slot -> "iso " + slot.iso().orElseThrow() + typeParameters() + " : "
                        + TypePrinter.print(slot.parameter().type(), typeNames) + " ~ "
                        + TypePrinter.print(slot.encoded(), typeNames)
                        + newline)
                .collect(Collectors.joining());
        text.append(isos.isEmpty() ? "" : newline + isos);
        List<String> parameters = Lists.map(
                slots,
                slot -> slot.parameter().side().pick("", "out ") + slot.text() + ": "
                        + TypePrinter.print(slot.encoded(), typeNames));
        text.append(newline + "def " + worker + typeParameters() + "(" + String.join(", ", parameters) + ") =");
        return text.append(indented(work))
                .append(source, body.end(), source.length())
                .toString();
    }

    /** The file up to the body, where a parameter that binds nothing now has a name. */
    private String header(int end) {
        StringBuilder text = new StringBuilder(source.substring(0, end).stripTrailing());
        for (int i = declaration.getParameters().size() - 1; i >= 0; i--) {
            Span name = Spans.name(declaration.getParameters().get(i));
            text.replace(name.start(), name.end(), slots.get(i).text());
        }
        return text.toString();
    }

    /** The {@code let} that gives a parameter its encoded type, or its old type again. */
    private Optional<String> conversion(Slot slot, boolean encodes) {
        Side side = slot.parameter().side();
        String witness = encodes == (side == Side.PRODUCER) ? "_to" : "_from";
        String name = slot.text();
        String value = name.equals("v") ? "w" : "v";
        return slot.iso()
                .map(iso -> iso + witness + typeArguments())
                .map(call -> side.pick(
                        "let " + name + " = " + call + "(" + name + ") in",
                        "let out " + name + " = mu~ " + value + ". " + call + "(" + value + ", " + name + ") in"));
    }

    private String indented(List<String> lines) {
        return newline + "  " + String.join(newline + "  ", lines);
    }

    private String typeParameters() {
        return bracketed(variable -> variable + ": " + variable.kind());
    }

    private String typeArguments() {
        return bracketed(TypeVar::text);
    }

    private String bracketed(Function<TypeVar, String> show) {
        List<TypeVar> variables = signature.typeParameters();
        return variables.isEmpty() ? "" : "[" + String.join(", ", Lists.map(variables, show)) + "]";
    }
}
