package org.dual.lang.steps;

import java.util.ArrayList;
import java.util.List;
import org.dual.lang.calculus.Branch;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Core;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.calculus.types.Type;
import org.dual.lang.calculus.types.TypeVar;
import org.dual.lang.calculus.types.Xtor;
import org.dual.lang.steps.Phrase.Role;
import org.dual.lang.steps.Phrase.Token;

/**
 * Writes running code for people: without types, and only down to a given size, since the terms of a run share their
 * parts and can be huge as trees. All that one sketch writes agrees on what its names are called.
 */
public class Sketch {
    /** How many nodes of each term are written, to what depth, and how many characters of a string. */
    public record Detail(int nodes, int depth, int characters) {
        public static final Detail BRIEF = new Detail(12, 3, 24);
        public static final Detail NORMAL = new Detail(90, 14, 80);

        /** All of any term but a monstrous one. */
        public static final Detail FULL = new Detail(200_000, 200_000, 1_000_000);
    }

    private static final int CHARACTERS_PER_NODE = 16;

    private final Detail detail;
    private final Labels labels = new Labels();
    private int nodesLeft;
    private int depth;

    public Sketch(Detail detail) {
        this.detail = detail;
    }

    public final Phrase term(Term term) {
        nodesLeft = detail.nodes();
        return part(term, 2);
    }

    /** Each side of a cut gets its own allowance, so that a large producer does not hide its consumer. */
    public final Phrase command(Command command) {
        nodesLeft = detail.nodes();
        if (command instanceof Command.Cut cut) {
            Phrase producer = term(cut.producer());
            nodesLeft = detail.nodes();
            return cut(producer, cut);
        }
        return body(command);
    }

    /** Brings a name into scope for all that is written until it is unbound. */
    public final Token bind(Name name) {
        return token(name, labels.bind(name, name.text()));
    }

    public final void unbind(Name name) {
        labels.unbind(name, name.text());
    }

    public final Token name(Name name) {
        return token(name, labels.of(name, name.text()));
    }

    /** What stands between the bars of a cut. */
    protected Phrase annotation(Command.Cut cut) {
        return new Token(Role.DISCIPLINE, cut.discipline().toString());
    }

    /** What stands for the type arguments of a call or a structure. */
    protected Phrase typeArguments(List<Type> types) {
        return Phrase.of();
    }

    /** What stands for the hidden types that a pattern binds. */
    protected Phrase typeBinders(List<TypeVar> hidden) {
        return Phrase.of();
    }

    /** The name of a constructor or a destructor. */
    protected Phrase head(Xtor xtor) {
        return new Token(Core.contains(xtor.owner()) ? Role.KEYWORD : Role.CONSTANT, xtor.text());
    }

    private static Token token(Name name, String label) {
        return new Token(name.side().pick(Role.VARIABLE, Role.COVARIABLE), label);
    }

    private Phrase body(Command command) {
        if (nodesLeft-- <= 0) {
            return Gaps.ELLIPSIS;
        }
        if (command instanceof Command.Cut cut) {
            return cut(part(cut.producer(), 2), cut);
        }
        if (command instanceof Command.Call call) {
            Phrase callee = new Token(Role.DEFINITION, call.callee().text());
            return applied(Phrase.of(callee, typeArguments(call.typeArguments())), parts(call.arguments()));
        }
        Command.If test = (Command.If) command;
        Phrase condition = Phrase.of(Phrase.keyword("if"), Gaps.SPACE, part(test.condition(), 2));
        return Phrase.group(
                2,
                List.of(
                        condition,
                        Gaps.BREAK,
                        arm("then", test.whenTrue()),
                        Gaps.BREAK,
                        arm("else", test.whenFalse())));
    }

    private Phrase arm(String keyword, Command command) {
        return Phrase.group(2, List.of(Phrase.keyword(keyword), Gaps.SPACE, body(command)));
    }

    private Phrase cut(Phrase producer, Command.Cut cut) {
        Phrase bar = Phrase.symbol("|");
        Phrase annotation = annotation(cut);
        Phrase bars = annotation.width() == 0 ? Phrase.symbol("||") : Phrase.of(bar, annotation, bar);
        Phrase left = Phrase.of(Phrase.symbol("<"), producer, Gaps.BREAK, bars);
        return Phrase.of(left, Gaps.SPACE, part(cut.consumer(), 0), Phrase.symbol(">"));
    }

    /** A last argument that goes on with the rest of the program is not indented, as the body of a let is not. */
    private List<Phrase> parts(List<Term> terms) {
        List<Phrase> parts = new ArrayList<>();
        for (Term term : terms) {
            parts.add(part(term, parts.size() == terms.size() - 1 && term.side() == Side.CONSUMER ? 0 : 2));
        }
        return parts;
    }

    private Phrase part(Term term, int indent) {
        if (term instanceof Name name) {
            return name(name);
        }
        if (term instanceof Term.Literal literal) {
            return literal(literal.value());
        }
        if (nodesLeft-- <= 0 || depth == detail.depth()) {
            return Gaps.ELLIPSIS;
        }
        depth++;
        Phrase phrase;
        if (term instanceof Term.Structure structure) {
            phrase = structure(structure.xtor(), typeArguments(structure.hidden()), parts(structure.arguments()));
        } else {
            phrase = term instanceof Term.Mu mu ? abstraction(mu, indent) : match((Term.Match) term);
        }
        depth--;
        return phrase;
    }

    private Phrase literal(Object value) {
        if (!(value instanceof String text)) {
            return new Token(Role.LITERAL, Printer.literal(value));
        }
        int allowed = nodesLeft > 0 ? detail.characters() : Detail.BRIEF.characters();
        if (text.length() <= allowed) {
            nodesLeft -= text.length() / CHARACTERS_PER_NODE;
            return new Token(Role.LITERAL, Printer.literal(text));
        }
        nodesLeft -= allowed / CHARACTERS_PER_NODE;
        int end = Character.isLowSurrogate(text.charAt(allowed)) ? allowed - 1 : allowed;
        return Phrase.of(new Token(Role.LITERAL, Printer.literal(text.substring(0, end))), Gaps.ELLIPSIS);
    }

    private Phrase abstraction(Term.Mu mu, int indent) {
        Phrase binder = Phrase.of(Phrase.keyword(mu.side().pick("mu", "mu~")), Gaps.SPACE, bind(mu.binder()));
        Phrase body = body(mu.body());
        unbind(mu.binder());
        return Phrase.group(indent, List.of(binder, Phrase.symbol("."), Gaps.BREAK, body));
    }

    private Phrase match(Term.Match match) {
        List<Phrase> branches = new ArrayList<>();
        for (Branch branch : match.branches()) {
            if (nodesLeft <= 0) {
                branches.add(Gaps.ELLIPSIS);
                break;
            }
            branches.add(branch(branch));
        }
        Phrase open = Phrase.of(Phrase.keyword(match.side().pick("cocase", "case")), Gaps.SPACE, Phrase.symbol("{"));
        if (branches.isEmpty()) {
            return Phrase.of(open, Phrase.symbol("}"));
        }
        List<Phrase> parts = new ArrayList<>(List.of(open, branches.size() == 1 ? Gaps.SPACE : Gaps.BREAK));
        parts.addAll(Phrase.commas(branches, Gaps.BREAK));
        parts.add(Phrase.of(Gaps.SPACE, Phrase.symbol("}")));
        return Phrase.group(2, parts);
    }

    private Phrase branch(Branch branch) {
        Phrase pattern =
                structure(branch.xtor(), typeBinders(branch.hidden()), Lists.map(branch.binders(), this::bind));
        Phrase body = body(branch.body());
        branch.binders().forEach(this::unbind);
        return Phrase.group(2, List.of(pattern, Gaps.SPACE, Phrase.symbol("=>"), Gaps.BREAK, body));
    }

    private Phrase structure(Xtor xtor, Phrase hidden, List<Phrase> parts) {
        if (isStack(xtor)) {
            return Phrase.of(parts.get(0), Phrase.symbol(" . "), parts.get(1));
        }
        return isTuple(xtor)
                ? enclosed(xtor.side().pick("(", "["), parts, xtor.side().pick(")", "]"))
                : applied(Phrase.of(head(xtor), hidden), parts);
    }

    /** A head with its arguments, which have no parentheses if there are none. */
    public static Phrase applied(Phrase head, List<Phrase> arguments) {
        return arguments.isEmpty() ? head : Phrase.of(head, enclosed("(", arguments, ")"));
    }

    /** A list in brackets. */
    public static Phrase enclosed(String open, List<Phrase> parts, String close) {
        return Phrase.of(Phrase.symbol(open), Phrase.group(0, Phrase.commas(parts, Gaps.SPACE)), Phrase.symbol(close));
    }

    /** The destructor of functions: that of {@code ->}, or of the function type of pragma lambdamu. */
    static boolean isStack(Xtor xtor) {
        return xtor.text().equals(Core.FUNCTION.xtor(0).text());
    }

    static boolean isTuple(Xtor xtor) {
        return xtor.owner() == Core.product(xtor.side()) || xtor.owner() == Core.unit(xtor.side());
    }
}
