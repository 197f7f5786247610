package org.dual.lang.export;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dual.lang.steps.Examples;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the LaTeX exports with pdflatex. */
@Tag("external")
class PdflatexTest {
    private static final String AWKWARD =
            """
            data Δ_List (X_1 : +) : + { Nil_, Cons'(X_1, Δ_List X_1) }
            codata Ωmega : coneed { Peek[T : -](T, out T) }
            type Fun = forall X : +. X -> ToNeg (X * (1 + 0)) & not X par Bot
            law swap_it(x: Int, out k: Int) : <mu a. <x || a> || k> = <x || k>
            iso unit_left[A : +] : 1 * A ~ A
            def head_of(xs: Δ_List Int, out κ₁: Int) = <xs || case { Nil_ => fail("}"), Cons'(α_β, _) => <α_β || κ₁> }>
            def main(out κ: Int) =
              let café_ж = "\\\\end{document} % $ # & ^ _ ~ { é ⅋ 𝒟 ά" in print(café_ж); head_of(Cons'(1, Nil_), κ)
            """;

    @TempDir
    Path folder;

    private String compiled(Object... arguments) throws Exception {
        Files.writeString(folder.resolve("export.tex"), Cli.output(arguments));
        String log = Tools.run(
                folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "export.tex");
        assertFalse(log.contains("Overfull \\vbox"), log);
        return Tools.run(folder, "pdftotext", "-enc", "UTF-8", "export.pdf", "-");
    }

    @Test
    void keepsAwkwardNamesAndStrings() throws Exception {
        Path file = Examples.file(folder, AWKWARD);
        for (String text :
                List.of(compiled("latex", file, "--derivation"), compiled("trace", "--format", "latex", file))) {
            assertTrue(text.contains("\\end{document} % $ # &"), text);
            assertTrue(text.contains("κ") && text.contains("α"), text);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"run/core-connectives", "run/nested-patterns", "run/quantifiers", "run/omega", "random/mixed-11"
            })
    void compilesLargeAndVariedPrograms(String name) throws Exception {
        assertTrue(compiled("latex", Examples.conformance(name), "main", "--derivation")
                .contains("def main"));
        assertTrue(compiled("trace", "--format", "latex", Examples.conformance(name))
                .matches("(?s).*(ends|The run goes on).*"));
    }
}
