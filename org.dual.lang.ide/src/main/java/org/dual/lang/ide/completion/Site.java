package org.dual.lang.ide.completion;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.frontend.FrontEnd;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Sides;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Keywords;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.syntax.Abstraction;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.FieldDeclaration;
import org.dual.lang.syntax.MatchClause;
import org.dual.lang.syntax.MatchExpression;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.Tuple;
import org.dual.lang.syntax.Variable;
import org.dual.lang.syntax.VariablePattern;
import org.dual.lang.typing.Facts;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The piece of syntax that stands at the caret in the repaired file, and what could take its place. */
record Site(EObject node, Repair.Filler filler, Facts facts, Caret caret) {
    private static final List<Offer> DISCIPLINES = Lists.map(
            List.of(Discipline.values()),
            discipline -> Offer.word(discipline.toString(), Descriptions.strategy(discipline), Category.KEYWORD));

    private static final Set<Category> LANGUAGE_GIVEN =
            Set.of(Category.KEYWORD, Category.CONSTRUCTOR, Category.DESTRUCTOR);
    private static final Pattern IN_LAMBDAMU = Pattern.compile("mu~?|let( out)?|out|inl|inr|.* \\. .*");

    static List<Offer> offers(Path file, Repair repair, Map<Path, String> unsaved, Caret caret) {
        Optional<Site> site = in(Snapshot.of(file, repair.text(), unsaved), repair, caret);
        List<TextChange> padding =
                site.map(found -> Padding.around(found.node, found.facts)).orElse(List.of());
        if (!padding.isEmpty()) {
            site = in(Snapshot.of(file, TextChange.apply(repair.text(), padding), unsaved), repair, caret);
        }
        return site.map(Site::allowedOffers).orElse(List.of());
    }

    private static Optional<Site> in(Snapshot repaired, Repair repair, Caret caret) {
        return Nodes.ownerAt(repaired.analysis().syntax(), repair.offset())
                .map(node -> new Site(node, repair.filler(), repaired.facts(), caret));
    }

    private List<Offer> allowedOffers() {
        boolean lambdamu =
                !FrontEnd.of((SourceFile) EcoreUtil.getRootContainer(node)).isSystemCd();
        Visible visible = new Visible(node, facts);
        return offers(visible).stream()
                .map(visible::documented)
                .filter(offer -> !lambdamu
                        || !LANGUAGE_GIVEN.contains(offer.category())
                        || IN_LAMBDAMU.matcher(offer.label()).matches())
                .toList();
    }

    private List<Offer> offers(Visible visible) {
        ExpressionOffers expressions = new ExpressionOffers(visible, caret);
        return switch (filler) {
            case EXPRESSION ->
                wanted(node).stream()
                        .flatMap(typing -> expressions.fitting(typing).stream())
                        .toList();
            case COMMAND -> expressions.commands();
            case TYPE -> types(visible);
            case DISCIPLINE -> DISCIPLINES;
            case BINDER -> binders(visible);
        };
    }

    /** Where nothing was inferred, any type will do. */
    private List<Typing> wanted(EObject place) {
        return facts.typing(place)
                .map(this::withFirstComponent)
                .orElseGet(() -> Lists.map(
                        Sides.byPosition(place).map(List::of).orElse(List.of(Side.values())),
                        side -> new Typing(side, Fit.ANY_TYPE)));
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

    private List<Offer> types(Visible visible) {
        List<Offer> offers = new ArrayList<>();
        visible.types()
                .forEach((name, declaration) -> offers.add(
                        Offer.word(name, Descriptions.detail(declaration, facts), Category.of(declaration, facts))));
        if (caret.nesting().isAfterOperand()) {
            return Lists.append(offers, Offer.word("par", "", Category.KEYWORD));
        }
        offers.addAll(Offer.keywords(Sets.difference(Keywords.TYPE_FORMERS, Set.of("par"))));
        EObject parent = node.eContainer();
        if (parent instanceof FieldDeclaration field && !field.isOut()) {
            offers.addAll(Offer.keywords(List.of("out")));
        }
        if (parent instanceof CutCommand || parent instanceof Construction || parent instanceof Variable) {
            offers.addAll(DISCIPLINES);
        }
        return offers;
    }

    private List<Offer> binders(Visible visible) {
        if (node.eContainer() instanceof VariablePattern pattern) {
            return patterns(pattern, visible);
        }
        boolean mayBeOut =
                node instanceof Variable variable && !variable.isOut() && !(node.eContainer() instanceof Abstraction);
        return mayBeOut ? Offer.keywords(List.of("out")) : List.of();
    }

    private List<Offer> patterns(VariablePattern pattern, Visible visible) {
        boolean wholeBranch = pattern.eContainer() instanceof MatchClause && !caret.precedes("=>", "⇒", ".", "·");
        List<MatchClause> branches =
                pattern.eContainer().eContainer() instanceof MatchExpression match ? match.getClauses() : List.of();
        List<MatchClause> earlier = branches.stream()
                .takeWhile(branch -> branch.getPattern() != pattern)
                .toList();
        return wanted(pattern).stream()
                .flatMap(typing -> visible.xtorsFor(typing).stream())
                .filter(xtor -> !isCovered(xtor, earlier))
                .sorted(Comparator.comparing(xtor -> isCovered(xtor, branches)))
                .map(xtor -> Structures.offer(
                        xtor,
                        caret.hasArguments()
                                ? xtor.text()
                                : Structures.pattern(xtor, visible::isTaken)
                                        + (wholeBranch ? " => " + Offer.COMMAND : "")))
                .toList();
    }

    /** Whether one of the branches takes every structure that starts with the xtor. */
    private static boolean isCovered(Xtor xtor, List<MatchClause> branches) {
        return branches.stream()
                .anyMatch(clause -> clause.getPattern() instanceof ConstructionPattern other
                        && xtor.text()
                                .equals(
                                        other.getXtor() == null
                                                ? other.getCoreXtor()
                                                : other.getXtor().getName())
                        && other.getParts().stream().allMatch(VariablePattern.class::isInstance));
    }
}
