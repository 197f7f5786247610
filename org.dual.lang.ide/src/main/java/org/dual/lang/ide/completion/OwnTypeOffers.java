package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Nodes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.scoping.SourceFacts;
import org.dual.lang.scoping.SourceFacts.Usage;
import org.dual.lang.scoping.SourceFacts.Usage.Match;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;

/** The names and literals that may stand at an expression, in a language with types of its own. */
final class OwnTypeOffers {
    private record Ranked(Offer offer, Match match) {}

    private final EObject node;
    private final Snapshot snapshot;
    private final Visible visible;
    private final Caret caret;
    private final List<Ranked> names = new ArrayList<>();

    OwnTypeOffers(EObject node, Snapshot snapshot, Visible visible, Caret caret) {
        this.node = node;
        this.snapshot = snapshot;
        this.visible = visible;
        this.caret = caret;
        Stream.of(Namespace.VALUES, Namespace.XTORS)
                .forEach(namespace -> visible.usable(namespace).forEach(this::rank));
    }

    private void rank(String name, EObject declaration) {
        Category category = Category.of(declaration, snapshot.facts());
        if (category == Category.DESTRUCTOR || !Proposal.matches(name, caret.prefix())) {
            return;
        }
        Usage usage = snapshot.sourceFacts().usageAt(node, declaration, name);
        String detail = declaration instanceof Variable
                ? name
                        + snapshot.sourceFacts()
                                .typeOf(declaration)
                                .map(type -> ": " + type)
                                .orElse("")
                : Descriptions.detailOfUse(declaration, name, snapshot)
                        + (category == Category.CONSTRUCTOR ? " of " + Nodes.nameOf(declaration.eContainer()) : "");
        String arguments = caret.hasArguments() ? "" : Offer.holes(usage.arguments());
        names.add(new Ranked(new Offer(name, detail, category, name + arguments), usage.match()));
    }

    List<Offer> variables(Match match) {
        return named(Category.PRODUCER, match);
    }

    List<Offer> definitions(Match match) {
        return named(Category.DEFINITION, match);
    }

    List<Offer> constructors(Match match) {
        return named(Category.CONSTRUCTOR, match);
    }

    /** The constructors that fit, with the lists, tuples and truth values. */
    List<Offer> structures() {
        SourceFacts facts = snapshot.sourceFacts();
        List<Offer> offers = new ArrayList<>(constructors(Match.FITS));
        if (offers.stream().anyMatch(offer -> offer.label().equals("Nil"))
                && visible.usable(Namespace.XTORS).containsKey("Cons")) {
            offers.add(new Offer("[…]", "a list", Category.CONSTRUCTOR, "[?]"));
        }
        facts.tupleSizeOf(node).map(Structure::tuple).ifPresent(tuple -> offers.add(tuple.offer(tuple.withHoles())));
        if (facts.mayBeBool(node)) {
            offers.addAll(Offer.keywords(List.of("true", "false")));
        }
        return offers;
    }

    private List<Offer> named(Category category, Match match) {
        return names.stream()
                .filter(name -> name.offer().category() == category && name.match() == match)
                .map(Ranked::offer)
                .toList();
    }
}
