package org.dual.lang.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.runtime.Token;
import org.dual.lang.calculus.Builtin;
import org.dual.lang.calculus.Lists;
import org.dual.lang.calculus.Program;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.calculus.types.Discipline;
import org.dual.lang.parsing.Tokens;
import org.dual.lang.scoping.Names;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Variable;
import org.dual.lang.testing.Programs;
import org.dual.lang.transform.Focus;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A released program may use any of the later grammar's words as a name, and keeps its meaning. */
class UnreservedWordsTest {
    private static final List<String> WORDS = List.of("as", "functional", "name", "primitive", "value");

    static List<Path> programs() {
        return Lists.concat(Programs.conformance("run"), Programs.conformance("lambdamu"));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void namesMayBeTheNewWords(Path program) {
        String text = Programs.read(program);
        List<String> own = Programs.valid(text).syntax().getDeclarations().stream()
                .flatMap(declaration -> Stream.concat(
                        Stream.of(declaration), EcoreUtil2.getAllContentsOfType(declaration, Variable.class).stream()))
                .filter(node -> node instanceof Variable || node instanceof DefDeclaration)
                .map(Names::of)
                .filter(name -> !name.equals("_")
                        && !WORDS.contains(name)
                        && Builtin.named(name).isEmpty())
                .distinct()
                .limit(WORDS.size())
                .toList();
        String renamed = Tokens.of(text).stream()
                .map(Token::getText)
                .map(word ->
                        own.contains(word) ? WORDS.get(own.indexOf(word)) : WORDS.contains(word) ? word + "'" : word)
                .collect(Collectors.joining());
        assertEquals(shape(text), shape(renamed));
    }

    /** The focused program with its names left out. */
    private static String shape(String text) {
        Program program = Programs.valid(text).at(Optional.of(Discipline.NEED)).program();
        return Tokens.of(Printer.program(Focus.of(program), false)).stream()
                .filter(token -> token.getType() != Tokens.LOWER && token.getType() != Tokens.SPACE)
                .map(Token::getText)
                .filter(word -> !word.equals(","))
                .collect(Collectors.joining(" "));
    }
}
