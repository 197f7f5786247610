package org.dual.lang.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import org.dual.lang.parsing.Address;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.resource.XtextResourceSet;

/** Finds and loads the file that an import names. A resource set holds each file once, by whichever route. */
public final class Imports {
    /** Where the text of a file comes from. Put one in a resource set's load options, under its class. */
    @FunctionalInterface
    public interface Texts {
        /** Throws a {@link UsageException} if the file cannot be read. */
        FileText read(Address file);
    }

    private Imports() {}

    /** Parses and links a file, in a resource set of its own that serves checking alone. */
    public static SourceFile load(Address file, FileText text, Texts imported, URIConverter converter) {
        ResourceSet set = new ResourceSetImpl();
        set.setURIConverter(converter);
        set.getLoadOptions().put(Texts.class, imported);
        DualResource resource = DualResource.linkedBy(new FileLinker());
        set.getResources().add(resource);
        resource.load(file, text);
        return resource.root();
    }

    /** The file, if a resource set holds it. */
    public static Optional<SourceFile> find(ResourceSet set, Address file) {
        for (Resource resource : set.getResources()) {
            if (resource instanceof DualResource known
                    && !known.getContents().isEmpty()
                    && known.getContents().get(0) instanceof SourceFile root
                    && known.address().isSameFile(file)) {
                return Optional.of(root);
            }
        }
        return Optional.empty();
    }

    /** What is stored at an address. Throws a {@link UsageException} if it cannot be read. */
    public static FileText read(Address file, URIConverter converter) {
        if (file.module().isPresent()) {
            String module = file.module().get();
            return Library.text(module)
                    .orElseThrow(() -> new UsageException("the standard library has no module `" + module + "`"));
        }
        try (InputStream in = converter.createInputStream(file.uri())) {
            return FileText.read(in);
        } catch (IOException e) {
            // Reading by path gives the better message.
            return FileText.read(file.path()
                    .orElseThrow(() -> new UsageException("cannot read " + file.name() + ": " + FileText.reason(e))));
        }
    }

    /** Throws a {@link UsageException} that says why, if there is no such file. */
    static SourceFile resolve(DualResource importer, String path) {
        if (importer.getResourceSet() == null) {
            new XtextResourceSet().getResources().add(importer);
        }
        ResourceSet set = importer.getResourceSet();
        Address file;
        try {
            file = importer.address().imported(path, set.getURIConverter());
        } catch (IllegalArgumentException e) {
            throw new UsageException("this is not a file name on this system");
        }
        return find(set, file).orElseGet(() -> add(importer, file));
    }

    static SourceFile module(DualResource importer, String name) {
        return resolve(importer, Library.PREFIX + name);
    }

    private static SourceFile add(DualResource importer, Address file) {
        if (file.path()
                .filter(path -> Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))
                .isPresent()) {
            throw new UsageException(file.name() + " is not a regular file");
        }
        ResourceSet set = importer.getResourceSet();
        FileText text = file.module().isEmpty() && set.getLoadOptions().get(Texts.class) instanceof Texts texts
                ? texts.read(file)
                : read(file, set.getURIConverter());
        DualResource resource =
                set.getResource(file.uri(), false) instanceof DualResource unloaded && !unloaded.isLoaded()
                        ? unloaded
                        : importer.another();
        set.getResources().add(resource);
        resource.load(file, text);
        return resource.root();
    }
}
