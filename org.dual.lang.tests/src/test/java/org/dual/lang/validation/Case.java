package org.dual.lang.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.calculus.Rechecker;
import org.dual.lang.calculus.print.Printer;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.source.Code;
import org.dual.lang.source.Fix;
import org.dual.lang.testing.Programs;
import org.junit.jupiter.api.DynamicTest;

/**
 * A file of small programs, each after a line {@code === title}. In a program, {@code «E401 text»} marks all that must
 * be reported: a code and the exact text under its marker. Lines {@code --- words} must occur in the messages, and
 * {@code +++ text} in the program after its first fix.
 */
record Case(String title, String text, List<String> expected, List<String> words, List<String> fixed) {
    private static final java.util.regex.Pattern MARK = java.util.regex.Pattern.compile("«([EW][0-9]+) ([^»]*)»");

    static Stream<DynamicTest> testsOf(String file) {
        String all =
                Programs.read(Programs.ROOT.resolve("org.dual.lang.tests/cases").resolve(file));
        return Arrays.stream(all.split("(?m)^=== "))
                .skip(1)
                .map(Case::parse)
                .map(marked -> dynamicTest(marked.title(), marked::verify));
    }

    private static Case parse(String section) {
        List<String> lines = section.lines().toList();
        String body = lines.stream()
                .skip(1)
                .filter(line -> !line.matches("(---|\\+\\+\\+) .*"))
                .collect(Collectors.joining("\n"));
        StringBuilder text = new StringBuilder();
        List<String> expected = new ArrayList<>();
        Matcher mark = MARK.matcher(body);
        while (mark.find()) {
            mark.appendReplacement(text, "");
            expected.add(mark.group(1) + " at " + text.length() + ": " + mark.group(2));
            text.append(mark.group(2));
        }
        return new Case(
                lines.get(0), mark.appendTail(text).toString(), expected, after("--- ", lines), after("+++ ", lines));
    }

    private static List<String> after(String prefix, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    private void verify() {
        Analysis analysis = Programs.check(text);
        String rendered = Programs.rendered(analysis);
        List<String> found = analysis.diagnostics().stream()
                .map(one -> one.code().id() + " at " + one.span().start() + ": "
                        + one.span().text())
                .toList();
        assertEquals(expected, found, rendered);
        words.forEach(word -> assertTrue(rendered.contains(word), word + " is not in\n" + rendered));
        analysis.diagnostics().forEach(one -> assertFalse(one.help().isEmpty(), "no help for " + one.headline()));
        if (!fixed.isEmpty()) {
            String mended = apply(analysis.diagnostics().get(0).fixes().get(0));
            fixed.forEach(piece -> assertTrue(mended.contains(piece), mended));
            Analysis after = Programs.check(mended);
            assertTrue(after.diagnostics().stream().allMatch(one -> one.code() == Code.HOLE), Programs.rendered(after));
        }
        if (!analysis.hasErrors()) {
            assertEquals(List.of(), Rechecker.problems(analysis.program()));
            Programs.valid(Printer.program(analysis.program(), false));
        }
    }

    private String apply(Fix fix) {
        StringBuilder mended = new StringBuilder(text);
        for (int i = fix.edits().size() - 1; i >= 0; i--) {
            Fix.Edit edit = fix.edits().get(i);
            mended.replace(edit.span().start(), edit.span().end(), edit.text());
        }
        return mended.toString();
    }
}
