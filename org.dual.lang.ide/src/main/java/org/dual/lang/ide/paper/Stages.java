package org.dual.lang.ide.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dual.lang.calculus.Command;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.layout.MarkedText;
import org.dual.lang.calculus.layout.Token;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.ide.services.Colouring;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.Highlight;
import org.dual.lang.ide.text.Lexeme;
import org.dual.lang.ide.text.LexicalColouring;
import org.dual.lang.ide.text.Style;
import org.dual.lang.source.DeepStack;
import org.dual.lang.source.UsageException;
import org.dual.lang.transform.Encoder;
import org.dual.lang.transform.Focus;
import org.dual.lang.transform.Simplifier;

/** Takes a file from its source to core D, and keeps each stage. */
public final class Stages {
    /** A printed declaration: its first line, and those that are indented or close a brace. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^(?:def|data|codata|type) ([^\\s(\\[:]+).*(?:\\n[ }].*)*+");

    private final Snapshot snapshot;
    private final Map<String, Extent> declarations = new HashMap<>();
    private final int width;

    private Stages(Snapshot snapshot, int width) {
        this.snapshot = snapshot;
        this.width = width;
        Outline.of(snapshot).forEach(item -> declarations.putIfAbsent(item.name(), item.whole()));
    }

    /**
     * One for each level. Throws a {@link UsageException} if the file has errors.
     *
     * @param strategy for a file that leaves it open
     * @param simplify whether core D has the lighter encoding
     */
    public static List<Stage> of(Snapshot snapshot, Discipline strategy, boolean simplify, int width) {
        Analysis analysis = Refusals.requireClean(snapshot.file(), snapshot.analysis());
        return DeepStack.call(() -> {
            Stages stages = new Stages(snapshot, width);
            Analysis chosen = analysis.at(Optional.of(strategy));
            Program program = Strategies.systemCd(chosen, strategy);
            boolean core = analysis.pragmas().core();
            Stage cd = stages.printed(Stage.Level.CD, chosen.frontEnd().forReading(chosen, program), core);
            return List.of(
                    new Stage(
                            Stage.Level.SOURCE,
                            snapshot.text(),
                            Colouring.of(snapshot),
                            Lists.map(cd.ties(), tie -> new Stage.Tie(tie.source(), tie.source()))),
                    cd,
                    stages.printed(Stage.Level.FOCUSED, Focus.of(program), core),
                    stages.printed(Stage.Level.CORE, simplify ? Simplifier.of(program) : Encoder.of(program), true));
        });
    }

    private Stage printed(Stage.Level level, Program program, boolean core) {
        // The translation of a functional file is in direct style, as `dual polarize` prints it.
        boolean direct = level == Stage.Level.CD && snapshot.hasOwnTypes();
        Printer.Style style = new Printer.Style(
                direct ? Printer.Sugar.DIRECT : Printer.Sugar.COMMANDS, Printer.Annotations.NEEDED, width);
        MarkedText page = Printer.file(program, core, style).layOut(width);
        List<Stage.Tie> ties = new ArrayList<>();
        Map<Integer, Style> roles = new HashMap<>();
        for (MarkedText.Mark mark : page.marks()) {
            if (mark.tag() instanceof Token.Role role) {
                roles.put(mark.start(), Style.of(role));
            } else if (mark.tag() instanceof Command command) {
                command.origin()
                        .span()
                        .filter(span -> span.source() == snapshot.analysis().source())
                        .ifPresent(
                                span -> ties.add(new Stage.Tie(new Extent(mark.start(), mark.end()), Extent.of(span))));
            }
        }
        for (Matcher found = DECLARATION.matcher(page.text()); found.find(); ) {
            if (declarations.containsKey(found.group(1))) {
                ties.add(new Stage.Tie(new Extent(found.start(), found.end()), declarations.get(found.group(1))));
            }
        }
        List<Highlight> colours =
                LexicalColouring.of(page.text(), lexeme -> Optional.ofNullable(roles.get(lexeme.start()))
                        .filter(known -> lexeme.sort() == Lexeme.Sort.LOWER || lexeme.sort() == Lexeme.Sort.UPPER));
        return new Stage(level, page.text(), colours, ties);
    }
}
