package org.dual.lang.cli.repl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Name;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.calculus.Term;
import org.dual.lang.calculus.types.Side;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.run.Entries;
import org.dual.lang.run.Invocation;
import org.dual.lang.source.Code;
import org.dual.lang.syntax.CallCommand;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.transform.Focus;
import org.eclipse.xtext.EcoreUtil2;

/**
 * A command or an expression as the body of a definition, whose parameters are the command's free names. Parameters
 * need types, so each name is first bound by a {@code let}, where its type is inferred, and then made a parameter.
 */
final class CalculusQuery implements Query {
    private final Session session;
    private final Input input;
    private final String name;
    private final Map<String, Side> free = new LinkedHashMap<>();
    private final Checked checked;

    CalculusQuery(Session session, Input input) {
        this.session = session;
        this.input = input;
        this.name = session.unusedName("input", input);
        boolean commands = session.read(input).orReject().way() == Reading.As.COMMAND;
        this.checked = (commands ? command() : expression()).orReject();
    }

    @Override
    public Program program() {
        Program program = checked.analysis().program();
        Definition closed = program.find(name).orElseThrow();
        return program.withDefinitions(
                Lists.map(program.definitions(), each -> each.signature() == closed.signature() ? open(closed) : each));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Invocation invocation() {
        Analysis analysis = checked.analysis();
        Program focused = Focus.of(analysis.frontEnd().isSystemCd() ? program() : analysis.program());
        return Entries.invoke(checked.relocated(focused), name, List.of(), OptionalLong.empty());
    }

    private Definition open(Definition closed) {
        List<Name> parameters = new ArrayList<>();
        Command body = closed.body();
        for (Side side : free.values()) {
            Term.Mu binding = (Term.Mu) ((Command.Cut) body).term(side.flip());
            parameters.add(binding.binder());
            body = binding.body();
        }
        return new Definition(new Signature(name, List.of(), parameters), body);
    }

    /** An expression is given to the covariable {@code it}, unless it also reads as a command whose calls are complete. */
    private Checked expression() {
        free.put(session.unusedName("it", input), Side.CONSUMER);
        Checked attempt = session.ask(heading() + "<(", input, ") || " + session.unusedName("it", input) + ">");
        if (attempt.analysis().hasErrors()
                && Reading.of(Reading.As.COMMAND, input, "").isWhole()) {
            free.clear();
            Checked command = command();
            if (!command.analysis().hasErrors() || endsInCompleteCall(command)) {
                return command;
            }
        }
        return attempt;
    }

    private static boolean endsInCompleteCall(Checked command) {
        return EcoreUtil2.getAllContentsOfType(command.question(), CallCommand.class).stream()
                .filter(call -> call.getNext() == null)
                .map(CallCommand::getCall)
                .anyMatch(CalculusQuery::isComplete);
    }

    /** A call with no arguments is one that {@link #heading} has made, or one that an expression takes as well. */
    private static boolean isComplete(Reference call) {
        return call.getTarget() instanceof DefDeclaration callee
                ? !callee.eIsProxy()
                        && !call.getArguments().isEmpty()
                        && callee.getParameters().size() + (callee.getResult() == null ? 0 : 1)
                                == call.getArguments().size()
                : call.getTarget() instanceof IsoDeclaration
                        && call.getArguments().size() == 2;
    }

    /** An unknown name is taken for a covariable, and then for a variable if it stands on the other side. */
    private Checked command() {
        Checked attempt = session.ask(heading(), input, "");
        for (Side side : List.of(Side.CONSUMER, Side.PRODUCER)) {
            List<String> names = side.pick(
                            blamed(attempt, Code.WRONG_SIDE).filter(free::containsKey),
                            blamed(attempt, Code.UNKNOWN_NAME).filter(this::mayBeFree))
                    .toList();
            if (!names.isEmpty()) {
                names.forEach(text -> free.put(text, side));
                attempt = session.ask(heading(), input, "");
            }
        }
        return attempt;
    }

    private static Stream<String> blamed(Checked attempt, Code code) {
        return attempt.diagnostics().stream()
                .filter(found -> found.code() == code)
                .map(found -> found.span().text());
    }

    /** A name with arguments is a misspelt definition, and one with a capital is no variable. */
    private boolean mayBeFree(String text) {
        List<String> words = input.words();
        return !text.isEmpty()
                && !text.equals(Name.WILDCARD)
                && Tokens.of(text).get(0).getType() == Tokens.LOWER
                && Collections.indexOfSubList(words, List.of(text, "(")) < 0;
    }

    private String heading() {
        if (!session.current().analysis().frontEnd().isSystemCd()) {
            return free.entrySet().stream()
                    .map(entry -> entry.getValue().pick("", "out ") + entry.getKey())
                    .collect(Collectors.joining(", ", "def " + name + "(", ") ="));
        }
        StringBuilder heading = new StringBuilder("def " + name + " =");
        free.forEach((text, side) -> heading.append(side.pick(" let %s = mu _. %s in ", " let out %s = mu~ _. %s in ")
                .formatted(text, name)));
        return heading.toString();
    }
}
