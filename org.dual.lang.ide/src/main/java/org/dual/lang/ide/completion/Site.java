package org.dual.lang.ide.completion;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Sides;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Keywords;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.scoping.Names;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.CaseExpression;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.FieldDeclaration;
import org.dual.lang.syntax.LambdaParameter;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.PlaceType;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.TuplePattern;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The piece of syntax that stands at the caret in the repaired file, and what could take its place. */
record Site(EObject node, Repair.Filler filler, Snapshot snapshot, Caret caret) {
    static List<Offer> offers(Path file, Repair repair, Map<Path, String> unsaved, Caret caret) {
        Optional<Site> site = in(Snapshot.of(file, repair.text(), unsaved), repair, caret);
        List<TextChange> padding =
                site.map(found -> Padding.around(found.node, found.snapshot)).orElse(List.of());
        if (!padding.isEmpty()) {
            site = in(Snapshot.of(file, TextChange.apply(repair.text(), padding), unsaved), repair, caret);
        }
        return site.map(Site::allowedOffers).orElse(List.of());
    }

    private static Optional<Site> in(Snapshot repaired, Repair repair, Caret caret) {
        return Nodes.ownerAt(repaired.analysis().syntax(), repair.offset())
                .map(node -> new Site(node, repair.filler(), repaired, caret));
    }

    private List<Offer> allowedOffers() {
        Visible visible = new Visible(node, snapshot);
        return offers(visible).stream()
                .filter(offer -> offer.category() != Category.KEYWORD
                        || snapshot.allows(offer.label().split(" ", -1)[0]))
                .map(visible::documented)
                .toList();
    }

    private List<Offer> offers(Visible visible) {
        ExpressionOffers expressions = new ExpressionOffers(node, snapshot, visible, caret);
        return switch (filler) {
            case EXPRESSION ->
                wanted(node).stream()
                        .flatMap(typing -> expressions.fitting(typing).stream())
                        .toList();
            case COMMAND -> expressions.commands();
            case TYPE -> types(visible);
            case DISCIPLINE -> disciplines();
            case BINDER -> binders(visible);
            case SUBJECT -> destructors(visible);
        };
    }

    /** Where nothing was inferred, any type will do. Without consumers, only a copattern is on their side. */
    private List<Typing> wanted(EObject place) {
        List<Side> sides = snapshot.allows("mu~") ? List.of(Side.values()) : List.of(Side.PRODUCER);
        return snapshot.facts()
                .typing(place)
                .map(this::withFirstComponent)
                .orElseGet(() -> Lists.map(
                        Sides.byPosition(place).map(List::of).orElse(sides), side -> new Typing(side, Fit.ANY_TYPE)));
    }

    /** What stands alone in parentheses may become the first part of a pair. */
    private List<Typing> withFirstComponent(Typing whole) {
        Connective pair = Core.product(Side.PRODUCER);
        boolean begun = caret.follows("(")
                && node.eContainer() instanceof Tuple tuple
                && tuple.getArguments().size() == 1;
        return begun
                        && whole.side() == pair.side()
                        && Shapes.connective(whole.type()).equals(Optional.of(pair))
                ? List.of(
                        new Typing(whole.side(), pair.argumentsIn(whole.type()).get(0)), whole)
                : List.of(whole);
    }

    /** A language without kinds has the words for the strategies instead. */
    private List<Offer> disciplines() {
        return Lists.map(
                List.of(Discipline.values()),
                discipline -> Offer.word(
                        snapshot.hasKinds() ? discipline.toString() : discipline.strategy(),
                        Descriptions.strategy(discipline),
                        Category.KEYWORD));
    }

    private List<Offer> types(Visible visible) {
        List<Offer> offers = new ArrayList<>();
        visible.usable(Namespace.TYPES)
                .forEach((name, declaration) -> offers.add(Offer.word(
                        name, Descriptions.detail(declaration, snapshot), Category.of(declaration, snapshot.facts()))));
        if (caret.nesting().isAfterOperand()) {
            return Lists.append(offers, Offer.word("par", "", Category.KEYWORD));
        }
        offers.addAll(Offer.keywords(Sets.difference(Keywords.TYPE_FORMERS, Set.of("par"))));
        EObject parent = node.eContainer();
        if (parent instanceof FieldDeclaration field
                && !field.isOut()
                && (snapshot.allows("mu~")
                        || (field.eContainer().eContainer() instanceof DataDeclaration data && data.isCodata()))) {
            offers.addAll(Offer.keywords(List.of("out")));
        }
        boolean annotates = parent instanceof CutCommand
                || parent instanceof Construction
                || parent instanceof Variable
                || parent instanceof LambdaParameter
                || parent instanceof Tuple;
        if (annotates || (!snapshot.hasKinds() && !(parent instanceof DefDeclaration || parent instanceof PlaceType))) {
            offers.addAll(disciplines());
        }
        return offers;
    }

    private List<Offer> destructors(Visible visible) {
        Type subject = visible.typing((Variable) node).type();
        return visible.structuresFor(new Typing(Side.CONSUMER, subject)).stream()
                .filter(structure -> structure.returns() && !Keywords.ALL.contains(structure.name()))
                .map(structure -> structure.offer(
                        caret.hasArguments()
                                ? structure.name()
                                : structure.withoutResult().withHoles()))
                .toList();
    }

    private List<Offer> binders(Visible visible) {
        if (node.eContainer() instanceof VariablePattern pattern) {
            return patterns(pattern, visible);
        }
        if (snapshot.hasOwnTypes() && caret.follows("let")) {
            return List.of(new Offer("def", "a local function", Category.KEYWORD, "def «go»(«x») = ? in"));
        }
        boolean mayBeOut =
                node instanceof Variable variable && !variable.isOut() && !(node.eContainer() instanceof Abstraction);
        return mayBeOut && snapshot.allows("mu~") ? Offer.keywords(List.of("out")) : List.of();
    }

    private List<Offer> patterns(VariablePattern pattern, Visible visible) {
        boolean wholeBranch = pattern.eContainer() instanceof MatchClause && !caret.precedes("=", "⇒", ".", "·", "if ");
        EObject match = pattern.eContainer().eContainer();
        List<MatchClause> branches = pattern.eContainer() instanceof MatchClause
                ? EcoreUtil2.typeSelect(match.eContents(), MatchClause.class)
                : List.of();
        List<MatchClause> earlier = branches.stream()
                .takeWhile(branch -> branch.getPattern() != pattern)
                .toList();
        boolean commands = snapshot.allows("<")
                && !(match instanceof CaseExpression)
                && earlier.stream().allMatch(branch -> branch.getResult() == null);
        boolean copattern =
                !commands && pattern.eContainer() instanceof MatchClause && match instanceof MatchExpression;
        Predicate<String> taken = visible::isTaken;
        List<Offer> offers = new ArrayList<>(wanted(pattern).stream()
                .flatMap(typing -> visible.structuresFor(typing).stream())
                .filter(structure -> !isCovered(structure, earlier))
                .sorted(Comparator.comparing(structure -> isCovered(structure, branches)))
                .map(structure -> structure.offer(
                        caret.hasArguments()
                                ? structure.name()
                                : wholeBranch
                                        ? structure.branch(taken, commands)
                                        : (copattern && structure.returns() ? structure.withoutResult() : structure)
                                                .pattern(taken)))
                .toList());
        if (snapshot.sourceFacts()
                .typeOf(node)
                .or(() -> snapshot.facts().typing(pattern).map(typing -> typing.type()
                        .toString()))
                .equals(Optional.of("Bool"))) {
            offers.addAll(Offer.keywords(List.of("true", "false")));
        }
        return offers;
    }

    /** Whether one of the branches takes everything that starts with the structure. */
    private static boolean isCovered(Structure structure, List<MatchClause> branches) {
        return branches.stream()
                .filter(clause -> clause.getGuard() == null)
                .map(MatchClause::getPattern)
                .anyMatch(pattern -> pattern instanceof ConstructionPattern other
                        ? structure
                                        .name()
                                        .equals(other.getCoreXtor() == null ? Names.usedBy(other) : other.getCoreXtor())
                                && other.getParts().stream().allMatch(VariablePattern.class::isInstance)
                        : pattern instanceof TuplePattern list
                                && list.isSquare()
                                && list.getParts().isEmpty()
                                && structure.name().equals("Nil"));
    }
}
