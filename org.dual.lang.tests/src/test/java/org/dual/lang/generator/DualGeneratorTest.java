package org.dual.lang.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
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
}
