package org.dual.lang.ide.completion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.types.Connective;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.calculus.types.Erased;
import org.dual.lang.calculus.types.Head;
import org.dual.lang.calculus.types.Primitive;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Descriptions;
import org.dual.lang.ide.services.Shapes;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.parsing.SharedParser;
import org.dual.lang.scoping.SourceFacts.Usage.Match;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.CutCommand;
import org.dual.lang.syntax.DataDeclaration;
import org.dual.lang.syntax.Operation;
import org.dual.lang.syntax.UnaryOperation;
import org.dual.lang.syntax.Variable;
import org.dual.lang.typing.Typing;
import org.eclipse.emf.ecore.EObject;

/** What may stand where a producer, a consumer or a command is wanted. */
record ExpressionOffers(EObject node, Snapshot snapshot, Visible visible, Caret caret) {
    /** First what fits as it is, then what can begin something that fits. */
    List<Offer> fitting(Typing wanted) {
        return snapshot.hasOwnTypes() ? byOwnTypes(wanted) : byCalculus(wanted);
    }

    private List<Offer> byOwnTypes(Typing wanted) {
        OwnTypeOffers own = new OwnTypeOffers(node, snapshot, visible, caret);
        List<Offer> offers = new ArrayList<>(own.variables(Match.FITS));
        offers.addAll(standsFree() ? lambda(wanted) : List.of());
        offers.addAll(own.structures());
        offers.addAll(match(wanted));
        offers.addAll(own.definitions(Match.FITS));
        offers.addAll(own.variables(Match.FITS_ANYWHERE));
        offers.addAll(standsFree() ? control(Offer.HOLE) : List.of());
        offers.addAll(own.variables(Match.DOES_NOT_FIT));
        offers.addAll(own.definitions(Match.FITS_ANYWHERE));
        if (!caret.prefix().isEmpty()) {
            // What has another type may still begin a comparison or a sequence.
            offers.addAll(own.definitions(Match.DOES_NOT_FIT));
            offers.addAll(own.constructors(Match.DOES_NOT_FIT));
        }
        return offers;
    }

    private List<Offer> byCalculus(Typing wanted) {
        List<Offer> offers = new ArrayList<>(variables(wanted));
        offers.addAll(structures(wanted));
        offers.addAll(match(wanted));
        offers.addAll(calls(wanted));
        String abstraction = wanted.side().pick("mu", "mu~");
        offers.add(new Offer(
                abstraction,
                wanted.side().noun() + " that runs a command",
                Category.KEYWORD,
                abstraction + " " + Structure.freshName(wanted.side().flip(), visible::isTaken) + ". "
                        + Offer.COMMAND));
        if (standsFree() && snapshot.allows("if")) {
            offers.addAll(lambda(wanted));
            offers.addAll(control(Offer.HOLE));
        }
        for (Typing start : beginnings(wanted)) {
            offers.addAll(variables(start));
            offers.addAll(structures(start));
            offers.addAll(calls(start));
        }
        if (wanted.side() == Side.PRODUCER && !caret.prefix().isEmpty()) {
            offers.addAll(subjects());
            offers.addAll(standsFree() ? statements(wanted) : List.of());
        }
        return offers;
    }

    /** What may not fit itself, but can stand before a {@code #}. It is offered only by its first letters, and last. */
    private List<Offer> subjects() {
        Predicate<Type> isCodata = type -> Shapes.connective(type)
                .filter(connective -> connective.side() == Side.CONSUMER && connective != Core.FUNCTION)
                .isPresent();
        Stream<Offer> variables = visible.variables().stream()
                .filter(variable -> visible.typing(variable).side() == Side.PRODUCER)
                .filter(variable -> isCodata.test(visible.typing(variable).type()))
                .map(variable -> variable(variable, ""));
        Stream<Offer> calls = visible.definitions().stream()
                .filter(callee -> !callee.signature().parameters().isEmpty())
                .filter(callee -> Lists.last(callee.signature().parameters()).side() == Side.CONSUMER)
                .filter(callee -> isCodata.test(
                        Lists.last(callee.signature().parameters()).type()))
                .map(callee -> call(callee, callee.signature().parameters().size() - 1, ""));
        return Stream.concat(variables, calls).toList();
    }

    /** The calls that are made for their effect, and so can stand before a {@code ;} whatever is wanted after it. */
    private List<Offer> statements(Typing wanted) {
        boolean fitAlready =
                Fit.isPossible(wanted, Side.PRODUCER, Core.unit(Side.PRODUCER).applied(), List.of());
        return visible.definitions().stream()
                .filter(callee -> !fitAlready && returnsNothing(callee.signature()))
                .map(callee -> call(callee, callee.signature().parameters().size() - 1, ";"))
                .toList();
    }

    private Offer variable(Variable variable, String arguments) {
        String name = variable.getName();
        Typing typing = visible.typing(variable);
        String detail = Descriptions.typed(name, typing.side(), typing.type());
        return new Offer(name, detail, typing.side().pick(Category.PRODUCER, Category.CONSUMER), name + arguments);
    }

    /** Whether {@code if}, {@code let} and a lambda need no parentheses here. */
    private boolean standsFree() {
        EObject parent = node.eContainer();
        return !(parent instanceof CutCommand
                || parent instanceof Operation
                || parent instanceof UnaryOperation
                || parent instanceof CallStack);
    }

    /** A comparison begins with an integer, and a call stack with its argument. */
    private static List<Typing> beginnings(Typing wanted) {
        Head head = Shapes.head(wanted.type()).orElse(null);
        if (wanted.side() == Side.PRODUCER) {
            return head == Primitive.BOOL
                    ? Lists.map(
                            List.of(Primitive.INT, Primitive.FLOAT, Primitive.STRING),
                            operand -> new Typing(Side.PRODUCER, operand.applied()))
                    : List.of();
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
        for (Variable variable : visible.variables()) {
            Typing typing = visible.typing(variable);
            if (Fit.isPossible(wanted, typing.side(), typing.type(), List.of())) {
                offers.add(variable(variable, ""));
            } else if (typing.side() == Side.PRODUCER) {
                Shapes.function(typing.type())
                        .filter(function -> Fit.isPossible(wanted, Side.PRODUCER, function.result(), List.of()))
                        .ifPresent(function -> offers.add(variable(variable, arguments(function.arity(), ""))));
            }
        }
        return offers;
    }

    private List<Offer> structures(Typing wanted) {
        List<Offer> offers = new ArrayList<>();
        for (Structure structure : visible.structuresFor(wanted)) {
            offers.add(structure.offer(
                    caret.hasArguments() && !structure.name().isEmpty() ? structure.name() : structure.withHoles()));
            if (structure.name().equals("Cons")
                    && structure.side() == Side.PRODUCER
                    && visible.structuresFor(wanted).stream()
                            .anyMatch(other -> other.name().equals("Nil"))) {
                offers.add(new Offer("[…]", "a list", Category.CONSTRUCTOR, "[?]"));
            }
        }
        if (Fit.isPossible(wanted, Side.PRODUCER, Primitive.BOOL.applied(), List.of())) {
            offers.addAll(Offer.keywords(List.of("true", "false")));
        }
        return offers;
    }

    private Optional<String> ownType() {
        return snapshot.sourceFacts().typeOf(node);
    }

    private List<Offer> match(Typing wanted) {
        String keyword = wanted.side().pick("cocase", "case");
        boolean commands = snapshot.allows("<");
        if (commands && Shapes.head(wanted.type()).filter(Shapes::isOpen).isPresent()) {
            return List.of(new Offer(keyword, "", Category.SKELETON, keyword + " { ? => " + Offer.COMMAND + " }"));
        }
        Side matched = Shapes.connective(wanted.type())
                .map(Connective::side)
                .or(() -> snapshot.sourceFacts()
                        .declarationOfType(node)
                        .filter(DataDeclaration::isCodata)
                        .map(codata -> Side.CONSUMER))
                .orElse(wanted.side());
        return visible
                .alternatives(node, wanted.type())
                .filter(structures -> matched != wanted.side())
                .map(structures -> new Offer(
                        keyword,
                        "every branch of "
                                + ownType().orElseGet(() -> Shapes.connective(wanted.type())
                                        .orElseThrow()
                                        .toString()),
                        Category.SKELETON,
                        keyword + " " + Structure.branches(structures, visible::isTaken, commands)))
                .stream()
                .toList();
    }

    /** With as many parameters as the wanted function has. */
    private List<Offer> lambda(Typing wanted) {
        Optional<Integer> arity = Shapes.function(wanted.type())
                .filter(function -> wanted.side() == Side.PRODUCER)
                .map(Shapes.Function::arity)
                .or(() -> snapshot.sourceFacts().arityOf(node));
        return arity.stream()
                .map(count -> {
                    Set<String> bound = new HashSet<>();
                    List<String> names = Stream.generate(() -> "«"
                                    + Structure.freshName(
                                            Side.PRODUCER, name -> visible.isTaken(name) || !bound.add(name))
                                    + "»")
                            .limit(count)
                            .toList();
                    return new Offer(
                            "\\… => …", "a function", Category.SKELETON, "\\" + String.join(", ", names) + " => ?");
                })
                .toList();
    }

    /** A call that is one argument short stands opposite its last parameter. Where a function is wanted, a name does too. */
    private List<Offer> calls(Typing wanted) {
        Optional<Integer> arity = Shapes.function(wanted.type()).map(Shapes.Function::arity);
        List<Offer> offers = new ArrayList<>();
        for (Visible.Callee callee : visible.definitions()) {
            List<Name> parameters = callee.signature().parameters();
            if (parameters.isEmpty()) {
                continue;
            }
            Name last = Lists.last(parameters);
            if (wanted.side() == Side.PRODUCER
                    && last.side() == Side.CONSUMER
                    && arity.equals(Optional.of(parameters.size() - 1))) {
                offers.add(call(callee, 0, ""));
            } else if (Fit.isPossible(
                    wanted, last.side().flip(), last.type(), callee.signature().typeParameters())) {
                offers.add(call(callee, parameters.size() - 1, ""));
            }
        }
        return offers;
    }

    List<Offer> commands() {
        List<Offer> offers = new ArrayList<>();
        offers.add(new Offer("<… || …>", "cut", Category.SKELETON, Offer.COMMAND));
        offers.addAll(control(Offer.COMMAND));
        offers.add(new Offer(
                "let out",
                "name a consumer",
                Category.KEYWORD,
                "let out " + Structure.freshName(Side.CONSUMER, visible::isTaken) + " = ? in"));
        for (Visible.Callee callee : visible.definitions()) {
            int count = callee.signature().parameters().size();
            offers.add(returnsNothing(callee.signature()) ? call(callee, count - 1, ";") : call(callee, count, ""));
        }
        for (Variable variable : visible.variables()) {
            Typing typing = visible.typing(variable);
            Shapes.function(typing.type())
                    .filter(function -> typing.side() == Side.PRODUCER)
                    .ifPresent(function -> offers.add(variable(variable, arguments(function.arity() + 1, ""))));
        }
        return offers;
    }

    /** The forms that are commands or expressions, as their bodies are, with a whole match for each variable of a data type. */
    private List<Offer> control(String body) {
        List<Offer> offers = new ArrayList<>();
        String name = Structure.freshName(Side.PRODUCER, visible::isTaken);
        offers.add(new Offer("let", "name a value", Category.KEYWORD, "let " + name + " = ? in"));
        if (SharedParser.accepts(Header.of(caret.text()) + "def f(x) = ?")) {
            offers.add(
                    new Offer("let def", "a local function", Category.KEYWORD, "let def «go»(«" + name + "») = ? in"));
        }
        offers.add(new Offer("if", "", Category.KEYWORD, "if ? then " + body + " else " + body));
        if (snapshot.allows("if")) {
            offers.add(new Offer("case …", "", Category.KEYWORD, "case ? { «_» => " + body + " }"));
            for (Variable variable : visible.variables()) {
                Typing typing = visible.typing(variable);
                visible.alternatives(variable, typing.type())
                        .filter(structures -> typing.side() == Side.PRODUCER
                                && !structures.isEmpty()
                                && structures.get(0).side() == Side.PRODUCER)
                        .ifPresent(structures -> offers.add(new Offer(
                                "case " + variable.getName(),
                                "every branch",
                                Category.SKELETON,
                                "case " + variable.getName() + " "
                                        + Structure.branches(
                                                structures, visible::isTaken, body.equals(Offer.COMMAND)))));
            }
        }
        if (body.equals(Offer.HOLE) && !snapshot.hasOwnTypes()) {
            offers.add(new Offer("fail", "end the run with a message", Category.DEFINITION, "fail(?)"));
        }
        return offers;
    }

    private static boolean returnsNothing(Signature signature) {
        List<Name> parameters = signature.parameters();
        return !parameters.isEmpty()
                && Lists.last(parameters).side() == Side.CONSUMER
                && Shapes.connective(Lists.last(parameters).type()).equals(Optional.of(Core.unit(Side.PRODUCER)));
    }

    private Offer call(Visible.Callee callee, int count, String after) {
        return new Offer(
                callee.name(),
                Descriptions.parameters(callee.signature()),
                Category.DEFINITION,
                callee.name() + arguments(count, after));
    }

    private String arguments(int count, String after) {
        return caret.hasArguments() ? "" : Offer.holes(count) + after;
    }
}
