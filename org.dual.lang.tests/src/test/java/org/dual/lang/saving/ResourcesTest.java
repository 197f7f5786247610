package org.dual.lang.saving;

import static org.dual.lang.saving.Models.SERIALIZER;
import static org.dual.lang.saving.Models.VALIDATION;
import static org.dual.lang.saving.Models.codes;
import static org.dual.lang.saving.Models.first;
import static org.dual.lang.saving.Models.load;
import static org.dual.lang.saving.Models.newSet;
import static org.dual.lang.saving.Models.parse;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dual.lang.driver.Workspace;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.InvariantChecker;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Loading and saving files through the injected resource set. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResourcesTest {
    private static final String LIBRARY = "// Numbers.\ndef one : Int = 1\ndef two : Int = 2\n";
    private static final String MAIN = "import \"lib/a b.dual\"\nimport \"std:list\"\n\ndef main : Int = one\n";

    @TempDir
    Path folder;

    private Path library;
    private Path main;
    private final ResourceSet set = newSet();

    @BeforeEach
    void writeFiles() throws IOException {
        library = Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("a b.dual"), LIBRARY);
        main = Files.writeString(folder.resolve("main.dual"), MAIN);
    }

    private void saveAll() throws IOException {
        for (Resource resource : List.copyOf(set.getResources())) {
            resource.save(null);
        }
    }

    @Test
    void anUnchangedFileSavesByteForByte() throws IOException {
        String text = "\uFEFF // é\r\ndef a\u00A0= a\r\tdef ?? \n\n";
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(StandardCharsets.ISO_8859_1),
                new byte[0])) {
            Resource resource = load(newSet(), Files.write(main, bytes)).eResource();
            Files.delete(main);
            resource.save(null);
            assertArrayEquals(bytes, Files.readAllBytes(main));
        }
    }

    @Test
    void anEditKeepsTheEncoding() throws IOException {
        SourceFile file = load(set, Files.writeString(main, "\uFEFFdef a = a", StandardCharsets.UTF_16BE));
        first(file, DefDeclaration.class).setName("é");
        saveAll();
        assertEquals("\uFEFFdef é = é", Files.readString(main, StandardCharsets.UTF_16BE));
    }

    @Test
    void anImportIsAResourceLikeAnyOther() throws IOException {
        SourceFile file = load(set, main);
        DefDeclaration one = (DefDeclaration) first(file, Reference.class).getTarget();
        assertSame(load(set, library), one.eContainer());
        VALIDATION.assertNoIssues(one);
        saveAll();
        assertEquals(List.of(MAIN, LIBRARY), List.of(Files.readString(main), Files.readString(library)));
        one.setName("uno");
        VALIDATION.assertNoIssues(file);
        saveAll();
        assertEquals(MAIN.replace("one", "uno"), Files.readString(main));
        assertEquals(LIBRARY.replace("one", "uno"), Files.readString(library));
    }

    @Test
    void theLockOfTheSetMayBeHeld() {
        synchronized (set) {
            SourceFile file = load(set, main);
            first(file, DefDeclaration.class).setName("other");
            assertEquals(List.of(), codes(file));
        }
    }

    @Test
    void aFailedSaveLeavesTheFileAlone() throws IOException {
        SourceFile file = load(set, main);
        first(file, DefDeclaration.class).setName(null);
        assertThrows(IOException.class, this::saveAll);
        file.eResource().getContents().clear();
        assertThrows(IOException.class, this::saveAll);
        assertThrows(
                IOException.class,
                () -> new Workspace().load(main).syntax().eResource().save(null));
        assertEquals(MAIN, Files.readString(main));
    }

    @Test
    void whatASyntaxErrorHidesIsNotSavedAway() throws IOException {
        String text = "def a = a\ndef b = <1 + | precious>\n";
        first(load(set, Files.writeString(main, text)), DefDeclaration.class).setName("c");
        assertTrue(assertThrows(IOException.class, this::saveAll).getMessage().contains("syntax errors"));
        assertEquals(text, Files.readString(main));
    }

    @Test
    void referencesSurviveAReloadOfTheirFile() throws IOException {
        SourceFile file = load(set, main);
        load(set, library).eResource().unload();
        Files.writeString(library, "def zero : Int = 0\n" + LIBRARY);
        VALIDATION.assertNoIssues(file);
        assertSame(
                load(set, library).getDeclarations().get(1),
                first(file, Reference.class).getTarget());
        assertEquals(MAIN, SERIALIZER.serialize(file));
    }

    @Test
    void textCanBeReplaced() throws IOException {
        XtextResource resource = (XtextResource) load(set, main).eResource();
        resource.update(MAIN.indexOf("one"), 3, "true");
        assertEquals(List.of("E401"), codes(resource.getContents().get(0)));
        saveAll();
        assertEquals(MAIN.replace("one", "true"), Files.readString(main));
        resource.reparse(MAIN);
        VALIDATION.assertNoIssues(resource);
    }

    @Test
    void importsAreFoundFromAPlatformUri() throws IOException {
        URI place = URI.createFileURI(folder + "/");
        set.getURIConverter().getURIMap().put(URI.createURI("platform:/resource/mapped/"), place);
        EcorePlugin.getPlatformResourceMap().put("registered", place);
        try {
            for (String project : List.of("mapped", "registered")) {
                set.getResources().clear();
                Resource resource = set.getResource(URI.createPlatformResourceURI(project + "/main.dual", true), true);
                VALIDATION.assertNoIssues(resource);
                EObject one =
                        first(resource.getContents().get(0), Reference.class).getTarget();
                assertEquals(
                        URI.createPlatformResourceURI(project + "/lib/a b.dual", true),
                        one.eResource().getURI());
                Files.delete(library);
                saveAll();
                assertEquals(LIBRARY, Files.readString(library));
            }
        } finally {
            EcorePlugin.getPlatformResourceMap().remove("registered");
        }
    }

    @Test
    void importsAreFoundInsideAnArchive() throws IOException {
        Path zip = folder.resolve("sources.zip");
        try (FileSystem inside = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
            Files.copy(main, inside.getPath("main.dual"));
            Files.copy(library, Files.createDirectory(inside.getPath("lib")).resolve("a b.dual"));
        }
        VALIDATION.assertNoIssues(set.getResource(URI.createURI("archive:" + zip.toUri() + "!/main.dual"), true));
    }

    @Test
    void theNodeModelHasEveryCharacter() {
        INode root = NodeModelUtils.getNode(parse(LIBRARY));
        new InvariantChecker().checkInvariant(root);
        StringBuilder leaves = new StringBuilder();
        root.getLeafNodes().forEach(leaf -> leaves.append(leaf.getText()));
        assertEquals(LIBRARY, leaves.toString());
    }
}
