package org.dual.lang.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.dual.lang.api.Dual;
import org.dual.lang.api.RunRequest;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.testing.DualServices;
import org.dual.lang.testing.Programs;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.junit.jupiter.api.Test;

class DualGeneratorTest {
    private static Map<String, CharSequence> generate(Analysis analysis) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        DualServices.get(GeneratorDelegate.class)
                .generate(analysis.syntax().eResource(), files, new GeneratorContext());
        return files.getTextFiles();
    }

    @Test
    void xtextGeneratesTheCoreFile() {
        assertEquals(
                Map.of(
                        IFileSystemAccess.DEFAULT_OUTPUT + "example.core.dual",
                        "pragma core\n\ntype T = FromPos[+] (1 + 0)\n\ndef t: T = delay[+](inl(()))\n"),
                generate(Programs.valid("data T : + { K }\ndef t: T = K")));
    }

    @Test
    void aFileWithErrorsGeneratesNothing() {
        assertEquals(Map.of(), generate(Programs.check("def t: Int = true")));
    }

    @Test
    void aFunctionalFileGeneratesCoreThatShowsItsResultAlike() {
        CharSequence core = generate(
                        Programs.valid(
                                """
                pragma functional need
                data Nat { Zero, Next(Nat) }
                def endless = Next(endless)
                def main = case endless { Next(Next(_)) => Next(Zero), _ => Zero }
                """))
                .get(IFileSystemAccess.DEFAULT_OUTPUT + "example.core.dual");
        assertTrue(core.toString().startsWith("pragma core\n"));
        assertEquals(
                "result = Next(Zero)",
                Dual.check(Path.of("core.dual"), core.toString())
                        .run(RunRequest.of("main"), line -> {})
                        .text());
    }
}
