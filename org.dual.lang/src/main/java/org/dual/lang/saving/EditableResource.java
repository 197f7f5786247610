package org.dual.lang.saving;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.dual.lang.parsing.Address;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.runtime.io.CarefulWrite;
import org.dual.lang.scoping.Imports;
import org.dual.lang.source.FileIdentity;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.URIHandler;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.PlatformResourceURIHandlerImpl;
import org.eclipse.xtext.resource.SaveOptions;

/** The resource that Xtext's tools get. Its model may be built, edited and saved. */
public final class EditableResource extends DualResource {
    @Inject
    private Provider<EditableResource> others;

    @Override
    public DualResource another() {
        return others.get();
    }

    @Override
    public void load(Map<?, ?> options) throws IOException {
        if (address().module().isEmpty()) {
            super.load(options);
        } else if (!isLoaded()) {
            try {
                load(address(), Imports.read(address(), getURIConverter()));
            } catch (UsageException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    /** Linking goes by the names in the text, so it would undo an edit. */
    @Override
    protected void doLinking() {
        EObject root = getParseResult().getRootASTElement();
        if (Baseline.of(root).map(Baseline::isUnchanged).orElse(true)) {
            super.doLinking();
            Baseline.record(this, stored());
        }
    }

    /** Has all the bytes before it touches the file. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        Address address = address();
        if (address.module().isPresent()) {
            if (ModelText.unchanged(file()).isEmpty()) {
                throw new IOException(address.name() + " is part of the standard library, and cannot be changed");
            }
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        save(bytes, options);
        if (!(options != null && options.get(OPTION_SAVE_ONLY_IF_CHANGED) != null && holds(bytes.toByteArray()))) {
            try {
                write(address, bytes.toByteArray(), options == null ? Map.of() : options);
            } catch (IOException e) {
                setModified(true);
                throw e;
            }
        }
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        try {
            FileText text = ModelSerializer.textOf(file(), SaveOptions.getOptions(options));
            if (text.isTooLarge()) {
                throw new IOException("cannot save " + address().name() + ": it is too large to have been read");
            }
            out.write(text.bytes());
        } catch (UnwritableModel e) {
            throw new IOException("cannot save " + address().name() + ": " + e.getMessage(), e);
        }
    }

    private SourceFile file() throws IOException {
        if (getContents().size() == 1 && getContents().get(0) instanceof SourceFile file) {
            return file;
        }
        throw new IOException("cannot save " + address().name() + ": it must hold one SourceFile and nothing else");
    }

    private boolean holds(byte[] bytes) {
        try (InputStream in = getURIConverter().createInputStream(getURI())) {
            return Arrays.equals(in.readNBytes(bytes.length + 1), bytes);
        } catch (IOException missing) {
            return false;
        }
    }

    private void write(Address address, byte[] bytes, Map<?, ?> options) throws IOException {
        URIHandler handler = getURIConverter().getURIHandler(getURIConverter().normalize(getURI()));
        if (address.path().isPresent()
                && (handler instanceof FileURIHandlerImpl || handler instanceof PlatformResourceURIHandlerImpl)) {
            Path file = address.path().get();
            Files.createDirectories(FileIdentity.of(file).getParent());
            CarefulWrite.to(file, bytes);
            setTimeStamp(Files.getLastModifiedTime(file).toMillis());
        } else {
            try (OutputStream out = getURIConverter().createOutputStream(getURI(), options)) {
                out.write(bytes);
            }
        }
    }
}
