package org.dual.lang.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Pattern;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.Scopes;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.XtorDeclaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Writes the branches that a match lacks, so that each hole left in them has a type. */
final class NewBranches {
    private static final List<String> CONSUMER_NAMES = List.of("k", "j", "h");

    private final EObject match;
    private final Facts facts;
    private final Map<String, EObject> values;
    private final Map<Xtor, String> xtorNames = new HashMap<>();
    private final Optional<String> destination;

    NewBranches(EObject match, Facts facts) {
        this.match = match;
        this.facts = facts;
        values = Scopes.visibleAt(match, Namespace.VALUES);
        Scopes.visibleAt(match, Namespace.XTORS).forEach((name, declaration) -> facts.xtorNamed(
                        (XtorDeclaration) declaration, (SourceFile) EcoreUtil2.getRootContainer(match), name)
                .ifPresent(xtor ->
                        xtorNames.merge(xtor, name, (one, other) -> one.length() <= other.length() ? one : other)));
        destination = destination();
    }

    /** A pattern with the qualifiers that its constructors have here. */
    String written(Pattern pattern) {
        Map<String, String> qualified = new HashMap<>();
        parts(pattern).forEach(part -> {
            if (part instanceof Pattern.Shape shape && xtorNames.containsKey(shape.xtor())) {
                qualified.put(shape.xtor().text(), xtorNames.get(shape.xtor()));
            }
        });
        return Tokens.of(Printer.pattern(pattern)).stream()
                .map(token -> qualified.getOrDefault(token.getText(), token.getText()))
                .collect(Collectors.joining());
    }

    /**
     * A branch that gives a hole to the consumer that its pattern ends in, or else to the one that the other branches
     * use. With no consumer in reach, all it can do is fail.
     */
    String command(Pattern pattern) {
        String text = written(pattern);
        boolean endsInConsumer =
                parts(pattern).reduce((earlier, later) -> later).orElseThrow() instanceof Pattern.Bind last
                        && last.name().side() == Side.CONSUMER;
        if (!endsInConsumer) {
            return text + " => "
                    + destination.map(consumer -> "<? || " + consumer + ">").orElse("fail(?)");
        }
        String own = Stream.concat(
                        CONSUMER_NAMES.stream(),
                        Stream.iterate(1, number -> number + 1).map(number -> "k" + number))
                .filter(name -> !values.containsKey(name))
                .findFirst()
                .orElseThrow();
        int wildcard = text.lastIndexOf(Name.WILDCARD);
        return text.substring(0, wildcard) + own + text.substring(wildcard + 1) + " => <? || " + own + ">";
    }

    /** The covariable from outside that the match uses last, or else the nearest one. */
    private Optional<String> destination() {
        List<EObject> candidates = new ArrayList<>();
        EcoreUtil2.getAllContentsOfType(match, Reference.class).forEach(use -> candidates.add(use.getTarget()));
        Collections.reverse(candidates);
        candidates.addAll(values.values());
        return candidates.stream()
                .filter(candidate ->
                        candidate instanceof Variable variable && values.get(variable.getName()) == variable)
                .filter(variable -> facts.typing(variable)
                        .filter(typing -> typing.side() == Side.CONSUMER && !typing.isOpen())
                        .isPresent())
                .map(Names::of)
                .findFirst();
    }

    private static Stream<Pattern> parts(Pattern pattern) {
        return Stream.concat(
                Stream.of(pattern),
                pattern instanceof Pattern.Shape shape
                        ? shape.parts().stream().flatMap(NewBranches::parts)
                        : Stream.empty());
    }
}
