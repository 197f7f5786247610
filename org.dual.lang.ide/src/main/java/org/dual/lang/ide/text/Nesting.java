package org.dual.lang.ide.text;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Follows which constructs are open while tokens go by. It needs no parse, so it also works in half-typed text. */
public final class Nesting {
    /** A construct with the token that began it. */
    public record Open(Construct construct, Lexeme opener) {}

    private static final Set<String> OPERAND_ENDS = Set.of(")", "]", "}", "?", "true", "false");
    private static final Set<String> CLOSING_BRACKETS = Set.of(")", "]", "}");

    private final Deque<Open> stack = new ArrayDeque<>();
    private final Multiset<String> awaitedBrackets = HashMultiset.create();
    private final Consumer<Open> onAbandoned;
    private boolean afterOperand;

    public Nesting() {
        this(open -> {});
    }

    /** Reports each construct that a later token shows to have been left unfinished, innermost first. */
    public Nesting(Consumer<Open> onAbandoned) {
        this.onAbandoned = onAbandoned;
    }

    public Optional<Open> innermost() {
        return Optional.ofNullable(stack.peek());
    }

    /** Innermost first. */
    public Stream<Open> allOpen() {
        return stack.stream();
    }

    /** Whether the last token can end an expression, so that a {@code <} would now compare. */
    public boolean isAfterOperand() {
        return afterOperand;
    }

    /** Takes the next token, which is no comment, and returns the construct that it ends. */
    public Optional<Open> accept(Lexeme lexeme) {
        abandonBefore(lexeme);
        Optional<Open> ended = innermost().filter(open -> open.construct().endsWith(lexeme));
        Optional<Construct> next = innermost().flatMap(open -> open.construct().after(lexeme));
        if (ended.isPresent()) {
            pop();
        } else if (next.isPresent()) {
            stack.push(new Open(next.get(), stack.pop().opener()));
        } else if (lexeme.is("{") && isIn(Construct.SUBJECT)) {
            pop();
            push(new Open(Construct.PATTERN, lexeme));
        } else {
            begunBy(lexeme).ifPresent(construct -> push(new Open(construct, lexeme)));
        }
        afterOperand = endsOperand(lexeme) || (ended.isPresent() && lexeme.is(">"));

        return ended;
    }

    public boolean isIn(Construct construct) {
        return !stack.isEmpty() && stack.peek().construct() == construct;
    }

    public void abandonAll() {
        abandonUntil(construct -> false);
    }

    private void abandonBefore(Lexeme lexeme) {
        if (lexeme.topLevel()) {
            abandonAll();
        } else if (lexeme.isOneOf(CLOSING_BRACKETS) && awaitedBrackets.contains(lexeme.text())) {
            abandonUntil(construct -> construct.endsWith(lexeme));
        } else if (lexeme.is(",") && !awaitedBrackets.isEmpty()) {
            abandonUntil(Construct::holdsCommas);
        }
    }

    private void abandonUntil(Predicate<Construct> kept) {
        while (!stack.isEmpty() && !kept.test(stack.peek().construct())) {
            onAbandoned.accept(pop());
        }
    }

    private Optional<Construct> begunBy(Lexeme lexeme) {
        return Optional.ofNullable(
                switch (lexeme.text()) {
                    case "(" -> Construct.PARENTHESES;
                    case "[" -> Construct.SQUARE_BRACKETS;
                    case "{" -> Construct.BRACES;
                    case "case", "cocase" -> Construct.SUBJECT;
                    case "\\" -> Construct.PARAMETERS;
                    case "<" -> afterOperand ? null : Construct.CUT_PRODUCER;
                    case "let" -> Construct.LET_VARIABLE;
                    case "if" -> Construct.CONDITION;
                    default -> null;
                });
    }

    private static boolean endsOperand(Lexeme lexeme) {
        return switch (lexeme.sort()) {
            case KEYWORD, SYMBOL -> lexeme.isOneOf(OPERAND_ENDS) || lexeme.isOneOf(Keywords.CORE_XTORS.keySet());
            default -> true;
        };
    }

    private void push(Open open) {
        stack.push(open);
        open.construct().closingBracket().ifPresent(awaitedBrackets::add);
    }

    private Open pop() {
        Open open = stack.pop();
        open.construct().closingBracket().ifPresent(awaitedBrackets::remove);
        return open;
    }
}
