package org.dual.lang.parsing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import org.dual.lang.source.FileIdentity;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.URIConverter;

/** Where a file is: its URI, the name that messages call it by, and its path if it is on disk. */
public final class Address {
    public static final String LIBRARY_PREFIX = "std:";

    private static final String LIBRARY_SCHEME = "dual-std";

    private final URI uri;
    private final String name;
    private final Optional<Path> path;
    /** Two addresses with neither key in common are different files, and the disk need not be asked again. */
    private final Object placeKey;

    private final Optional<Object> contentKey;

    private Address(URI uri, String name, Optional<Path> path, Object placeKey) {
        this.uri = uri;
        this.name = name;
        this.path = path;
        this.placeKey = placeKey;
        this.contentKey = path.flatMap(Address::fileKey);
    }

    public static Address of(Path file) {
        Path real = FileIdentity.of(file);
        return new Address(URI.createFileURI(real.toString()), file.toString(), Optional.of(file), real);
    }

    /** Of a URI, as a resource set's converter understands it. */
    public static Address of(URI uri, URIConverter converter) {
        if (LIBRARY_SCHEME.equals(uri.scheme())) {
            return inLibrary(URI.decode(uri.trimFileExtension().lastSegment()));
        }
        URI normal = converter.normalize(uri);
        URI place = normal.isPlatformResource()
                ? EcorePlugin.resolvePlatformResourcePath(normal.toPlatformString(true))
                : normal;
        if (place == null || !place.isFile()) {
            return new Address(uri, uri.toString(), Optional.empty(), normal);
        }
        Path file = Path.of(place.toFileString());
        String name = uri.isFile() ? uri.toFileString() : file.toString();
        return new Address(uri, name, Optional.of(file), FileIdentity.of(file));
    }

    public static Address inLibrary(String module) {
        URI uri = URI.createURI(LIBRARY_SCHEME + ":/" + URI.encodeSegment(module, false) + ".dual");
        return new Address(uri, LIBRARY_PREFIX + module, Optional.empty(), uri);
    }

    public URI uri() {
        return uri;
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return path;
    }

    /** Its name in the standard library, if it is there. */
    public Optional<String> module() {
        return LIBRARY_SCHEME.equals(uri.scheme())
                ? Optional.of(name.substring(LIBRARY_PREFIX.length()))
                : Optional.empty();
    }

    public boolean isSameFile(Address other) {
        return placeKey.equals(other.placeKey)
                || (contentKey.isPresent()
                        && contentKey.equals(other.contentKey)
                        && FileIdentity.same(path.orElseThrow(), other.path.orElseThrow()));
    }

    /**
     * What an import in this file names. Its URI is the one that the importer's suggests, if that is the same file, so
     * that a resource set finds it again. Throws an {@link IllegalArgumentException} if there can be no such file.
     */
    public Address imported(String written, URIConverter converter) {
        if (written.startsWith(LIBRARY_PREFIX)) {
            return inLibrary(written.substring(LIBRARY_PREFIX.length()));
        }
        if (path.isEmpty()) {
            return of(sibling(written), converter);
        }
        Address onDisk = of(FileIdentity.imported(path.get(), written));
        Address suggested = of(sibling(written), converter);
        if (suggested.isSameFile(onDisk)) {
            return new Address(suggested.uri, onDisk.name, onDisk.path, onDisk.placeKey);
        }
        // The projects of a workspace are neighbours by their URIs, wherever they lie on disk.
        return uri.isPlatform() && !Files.exists(onDisk.path.orElseThrow()) ? suggested : onDisk;
    }

    private URI sibling(String written) {
        if (uri.isRelative()) {
            String near = Path.of(uri.toFileString())
                    .resolveSibling(written)
                    .normalize()
                    .toString();
            return URI.createFileURI(near.isEmpty() ? "." : near);
        }
        String[] segments = Arrays.stream(written.split("/", -1))
                .map(segment -> URI.encodeSegment(segment, false))
                .toArray(String[]::new);
        return written.startsWith("/")
                ? URI.createFileURI(written)
                : URI.createHierarchicalURI(segments, null, null).resolve(uri);
    }

    private static Optional<Object> fileKey(Path file) {
        try {
            return Optional.ofNullable(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey());
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
