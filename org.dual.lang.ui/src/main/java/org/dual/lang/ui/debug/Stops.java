package org.dual.lang.ui.debug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Definition;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.Signature;
import org.dual.lang.debug.Debugger;
import org.dual.lang.ide.services.LibraryCopies;
import org.dual.lang.source.Source;
import org.dual.lang.source.Span;

/** The places in one program at which the workspace's breakpoints stop it. They may change while it runs. */
final class Stops implements Debugger.Breakpoints {
    /** A file of the program: its lines that have a command, and its definitions by the lines where their bodies start. */
    private record Code(Source source, NavigableSet<Integer> lines, NavigableMap<Integer, List<Signature>> bodies) {}

    private record Line(Source source, int number) {}

    private final Map<Path, List<Code>> files = new HashMap<>();
    private volatile Set<Line> lines = Set.of();
    private volatile Set<Signature> definitions = Set.of();
    private volatile Set<Line> goals = Set.of();

    Stops(Program program) {
        Map<Source, NavigableMap<Integer, List<Signature>>> bodies = new HashMap<>();
        for (Definition definition : program.definitions()) {
            if (!definition.signature().isGenerated()) {
                definition.body().origin().span().ifPresent(span -> bodies.computeIfAbsent(
                                span.source(), source -> new TreeMap<>())
                        .computeIfAbsent(span.line(), line -> new ArrayList<>())
                        .add(definition.signature()));
            }
        }
        bodies.forEach(
                (source, starts) -> files.computeIfAbsent(LibraryCopies.fileOf(source), file -> new ArrayList<>())
                        .add(new Code(source, Debugger.breakableLines(program, source), starts)));
        update();
    }

    /** A breakpoint means the first command, or the first definition's body, that starts at or after its line. */
    synchronized void update() {
        Set<Line> onLines = new HashSet<>();
        Set<Signature> onDefinitions = new HashSet<>();
        for (DualBreakpoint breakpoint : DualBreakpoint.all()) {
            breakpoint.file().filter(file -> breakpoint.isActive()).ifPresent(file -> {
                if (breakpoint.isOnDefinition()) {
                    codeIn(file)
                            .flatMap(code -> Stream.ofNullable(code.bodies().ceilingEntry(breakpoint.line())))
                            .forEach(body -> onDefinitions.addAll(body.getValue()));
                } else {
                    onLines.addAll(linesAt(file, breakpoint.line()));
                }
            });
        }
        lines = onLines;
        definitions = onDefinitions;
    }

    /** Adds a stop that lasts until {@link #arrived}. */
    void aimAt(Path file, int line) {
        goals = linesAt(file, line);
    }

    void arrived() {
        goals = Set.of();
    }

    boolean isEmpty() {
        return lines.isEmpty() && definitions.isEmpty();
    }

    private Set<Line> linesAt(Path file, int line) {
        return codeIn(file)
                .flatMap(code ->
                        Stream.ofNullable(code.lines().ceiling(line)).map(number -> new Line(code.source(), number)))
                .collect(Collectors.toSet());
    }

    private Stream<Code> codeIn(Path file) {
        return files.getOrDefault(file, List.of()).stream();
    }

    @Override
    public boolean atLineOf(Span command) {
        Line line = new Line(command.source(), command.line());
        return lines.contains(line) || goals.contains(line);
    }

    @Override
    public boolean onEntering(Signature definition) {
        return definitions.contains(definition);
    }
}
