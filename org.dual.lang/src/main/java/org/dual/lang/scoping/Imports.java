package org.dual.lang.scoping;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResourceSet;

/** Finds and loads the file that an import names. */
public final class Imports {
    /** Where the text of a file comes from. Put one in a resource set's load options, under its class. */
    @FunctionalInterface
    public interface Texts {
        /** Throws a {@link UsageException} if the file cannot be read. */
        FileText read(Path file);
    }

    private Imports() {}

    /** Throws a {@link UsageException} that says why, if there is no such file. */
    static SourceFile resolve(DualResource importer, String path) {
        if (path.startsWith(Library.PREFIX)) {
            return module(importer, path.substring(Library.PREFIX.length()));
        }
        ResourceSet set = setOf(importer);
        try {
            Path shown = FileIdentity.imported(Path.of(importer.source().name()), path);
            Path file = FileIdentity.of(shown);
            for (Resource loaded : set.getResources()) {
                if (loaded instanceof DualResource known && known.isLoaded() && isFile(known, file)) {
                    return known.root();
                }
            }
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                throw new UsageException(shown + " is not a regular file");
            }
            Texts texts = (Texts) set.getLoadOptions().getOrDefault(Texts.class, (Texts) FileText::read);
            return load(set, URI.createFileURI(file.toString()), shown.toString(), texts.read(shown));
        } catch (InvalidPathException e) {
            throw new UsageException("this is not a file name on this system");
        }
    }

    static SourceFile module(DualResource importer, String name) {
        ResourceSet set = setOf(importer);
        URI uri = Library.uri(name);
        if (set.getResource(uri, false) instanceof DualResource known) {
            return known.root();
        }
        FileText text = Library.text(name)
                .orElseThrow(() -> new UsageException("the standard library has no module `" + name + "`"));
        return load(set, uri, Library.PREFIX + name, text);
    }

    /** Adds a file to a resource set, and with it the files that it imports. */
    public static SourceFile load(ResourceSet set, URI uri, String name, FileText text) {
        DualResource resource = DualResource.linkedBy(new FileLinker());
        resource.setURI(uri);
        set.getResources().add(resource);
        resource.load(name, text);
        return resource.root();
    }

    private static ResourceSet setOf(DualResource resource) {
        if (resource.getResourceSet() == null) {
            new XtextResourceSet().getResources().add(resource);
        }
        return resource.getResourceSet();
    }

    /** A file reached by two routes, through a link for example, is loaded once. */
    private static boolean isFile(DualResource resource, Path file) {
        return resource.getURI().isFile()
                && FileIdentity.same(Path.of(resource.getURI().toFileString()), file);
    }
}
