package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.typing.Typing;

/** What may stand where a producer or a consumer is wanted. */
record ExpressionOffers(Visible visible, Caret caret) {
    /** First what fits as it is, then what can begin something that fits. */
    List<Offer> fitting(Typing wanted) {
        List<Offer> offers = new ArrayList<>(variables(wanted));
        offers.addAll(structures(wanted));
        offers.addAll(match(wanted));
        offers.addAll(calls(wanted));
        offers.add(new Offer(
                abstraction(wanted.side()),
                wanted.side().noun() + " that runs a command",
                Category.KEYWORD,
                abstraction(wanted.side()) + " "
                        + Structures.freshName(wanted.side().flip(), visible::isTaken) + ". " + Offer.COMMAND));
        for (Typing start : beginnings(wanted)) {
            offers.addAll(variables(start));
            offers.addAll(structures(start));
            offers.addAll(calls(start));
        }
        return offers;
    }

    /** A comparison begins with an integer, and a call stack with its argument. */
    private static List<Typing> beginnings(Typing wanted) {
        Head head = Shapes.head(wanted.type()).orElse(null);
        if (wanted.side() == Side.PRODUCER) {
            return head == Primitive.BOOL ? List.of(new Typing(Side.PRODUCER, Primitive.INT.applied())) : List.of();
        }
        if (head == Core.FUNCTION) {
            return List.of(new Typing(
                    Side.PRODUCER, Core.FUNCTION.argumentsIn(wanted.type()).get(0)));
        }
        boolean mayBeFunction = Shapes.isOpen(head) && wanted.discipline().orElse(Discipline.NAME) == Discipline.NAME;
        return mayBeFunction ? List.of(new Typing(Side.PRODUCER, Erased.of(Discipline.VALUE))) : List.of();
    }

    private List<Offer> variables(Typing wanted) {
        List<Offer> offers = new ArrayList<>();
        visible.variables().forEach((name, typing) -> {
            if (Fit.isPossible(wanted, typing.side(), typing.type(), List.of())) {
                Category category = typing.side().pick(Category.PRODUCER, Category.CONSUMER);
                offers.add(Offer.word(name, Descriptions.typed(name, typing.side(), typing.type()), category));
            }
        });
        return offers;
    }

    private List<Offer> structures(Typing wanted) {
        List<Offer> offers = new ArrayList<>();
        for (Xtor xtor : visible.xtorsFor(wanted)) {
            offers.add(Structures.offer(xtor, caret.hasArguments() ? xtor.text() : Structures.withHoles(xtor)));
        }
        if (Fit.isPossible(wanted, Side.PRODUCER, Primitive.BOOL.applied(), List.of())) {
            offers.addAll(Offer.keywords(List.of("true", "false")));
        }
        return offers;
    }

    private List<Offer> match(Typing wanted) {
        if (Shapes.head(wanted.type()).filter(Shapes::isOpen).isPresent()) {
            String keyword = wanted.side().pick("cocase", "case");
            return List.of(new Offer(keyword, "", Category.SKELETON, keyword + " { ? => " + Offer.COMMAND + " }"));
        }
        return Shapes.connective(wanted.type())
                .filter(connective -> connective.side() != wanted.side())
                .map(connective -> Structures.skeleton(connective, visible::isTaken))
                .stream()
                .toList();
    }

    /** A call that is one argument short stands opposite its last parameter. */
    private List<Offer> calls(Typing wanted) {
        return visible.definitions().stream()
                .filter(signature -> !signature.parameters().isEmpty())
                .filter(signature -> {
                    Name last = Lists.last(signature.parameters());
                    return Fit.isPossible(wanted, last.side().flip(), last.type(), signature.typeParameters());
                })
                .map(signature -> call(signature, signature.parameters().size() - 1, ""))
                .toList();
    }

    List<Offer> commands() {
        List<Offer> offers = new ArrayList<>();
        offers.add(new Offer("<… || …>", "cut", Category.SKELETON, Offer.COMMAND));
        offers.add(new Offer(
                "let",
                "name a producer",
                Category.KEYWORD,
                "let " + Structures.freshName(Side.PRODUCER, visible::isTaken) + " = ? in"));
        offers.add(new Offer(
                "let out",
                "name a consumer",
                Category.KEYWORD,
                "let out " + Structures.freshName(Side.CONSUMER, visible::isTaken) + " = ? in"));
        offers.add(new Offer("if", "", Category.KEYWORD, "if ? then " + Offer.COMMAND + " else " + Offer.COMMAND));
        for (Signature signature : visible.definitions()) {
            int count = signature.parameters().size();
            offers.add(returnsNothing(signature) ? call(signature, count - 1, ";") : call(signature, count, ""));
        }
        return offers;
    }

    private static boolean returnsNothing(Signature signature) {
        List<Name> parameters = signature.parameters();
        return !parameters.isEmpty()
                && Lists.last(parameters).side() == Side.CONSUMER
                && Shapes.connective(Lists.last(parameters).type()).equals(Optional.of(Core.unit(Side.PRODUCER)));
    }

    private Offer call(Signature signature, int arguments, String after) {
        String rest = Descriptions.enclosed("(", Collections.nCopies(arguments, Offer.HOLE), ")") + after;
        return new Offer(
                signature.text(),
                Descriptions.parameters(signature),
                Category.DEFINITION,
                signature.text() + (caret.hasArguments() ? "" : rest));
    }

    private static String abstraction(Side side) {
        return side.pick("mu", "mu~");
    }
}
