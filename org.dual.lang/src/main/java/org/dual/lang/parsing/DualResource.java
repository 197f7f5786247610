package org.dual.lang.parsing;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dual.lang.calculus.Lists;
import org.dual.lang.source.Code;
import org.dual.lang.source.FileText;
import org.dual.lang.source.Source;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.resource.ParseResultWrapper;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;

/**
 * A parsed file. It is read as UTF-8, or as UTF-16 with a byte-order mark, whatever the platform's default. This class
 * serves checking, and its model must not change; Xtext's tools get a subclass that can be edited and saved.
 */
public class DualResource extends XtextResource {
    /** A NUL among the first characters shows that the whole file is in another encoding. */
    private static final int EARLY = 16;

    private Address address;
    private String name;
    private FileText pending;
    private FileText read = FileText.of("");
    private Optional<SyntaxProblem> refusal = Optional.empty();
    private Source source = new Source("", "");
    private List<org.dual.lang.source.Diagnostic> problems = List.of();

    public static DualResource of(EObject node) {
        return (DualResource) node.eResource();
    }

    /** An empty resource that can parse and link, and needs no injector. */
    public static DualResource linkedBy(ILinker linker) {
        DualResource resource = new DualResource();
        resource.setParser(SharedParser.INSTANCE);
        resource.setLinker(linker);
        try {
            // The one service of a resource that has no setter.
            Field wrapper = XtextResource.class.getDeclaredField("parseResultWrapper");
            wrapper.setAccessible(true);
            wrapper.set(resource, new ParseResultWrapper());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this is not the Xtext that Dual was built with", e);
        }
        return resource;
    }

    /** Parses a text alone: it reads no import and links nothing. */
    public static DualResource parse(String displayName, FileText text) {
        DualResource resource = linkedBy((model, problems) -> {});
        resource.name = displayName;
        resource.load(text);
        return resource;
    }

    /** Loads a text as the file at an address. */
    public void load(Address at, FileText text) {
        setURI(at.uri());
        address = at;
        load(text);
    }

    private void load(FileText text) {
        pending = text;
        try {
            load(InputStream.nullInputStream(), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A resource that has no URI stands in the current folder. */
    public Address address() {
        URI uri = Objects.requireNonNullElse(getURI(), URI.createURI("model.dual"));
        if (address == null || !address.uri().equals(uri)) {
            address = Address.of(uri, getURIConverter());
        }
        return address;
    }

    /** An empty resource of the same kind, for a file that this one imports. */
    public DualResource another() {
        return linkedBy(getLinker());
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        throw new IOException(
                source.name() + " was loaded for checking; to save it, load it through DualStandaloneSetup");
    }

    public Source source() {
        return source;
    }

    /** The text that was parsed, and how the file stores it. */
    protected FileText stored() {
        return read.isTooLarge() ? read : read.with(source.text());
    }

    public SourceFile root() {
        return (SourceFile) getContents().get(0);
    }

    /** The errors of encoding, size and syntax. */
    public List<org.dual.lang.source.Diagnostic> problems() {
        return problems;
    }

    @Override
    protected Reader createReader(InputStream in) throws IOException {
        FileText text = pending;
        pending = null;
        if (text == null) {
            text = in instanceof LazyStringInputStream lazy ? read.with(lazy.getString()) : FileText.read(in);
        }
        read = text;
        if (text.isTooLarge()) {
            refusal = Optional.of(SyntaxProblem.at(0, 0, Code.LIMIT, "the file is larger than the limit of 16 MB")
                    .withHelp("split it into files that import each other"));
            return Reader.nullReader();
        }
        int nul = text.text().indexOf(0);
        refusal = nul >= 0 && nul < EARLY
                ? Optional.of(StrayTokens.nul(nul))
                : text.firstInvalid().stream()
                        .mapToObj(DualResource::notUnicode)
                        .findFirst();
        return new StringReader(text.text());
    }

    private static SyntaxProblem notUnicode(int offset) {
        return SyntaxProblem.at(offset, offset + 1, Code.ENCODING, "these bytes are not valid UTF-8")
                .withHelp(
                        "the file seems to be in a legacy encoding such as Latin-1 or Windows-1252; save it as UTF-8");
    }

    @Override
    protected void addSyntaxErrors() {
        source = new Source(
                name == null ? address().name() : name,
                internalGetParseResult().getRootNode().getText());
        Damage damage = Damage.of((SourceFile) internalGetParseResult().getRootASTElement());
        refusal.ifPresent(problem -> {
            damage.problems.clear();
            damage.problems.add(problem);
            damage.brokenParts.addAll(root().eContents());
            damage.lostHeader = true;
        });
        refusal = Optional.empty();
        problems = Lists.map(damage.problems, problem -> problem.in(source));
        problems.forEach(problem -> getErrors()
                .add(new ResourceError(problem, internalGetParseResult().getRootNode())));
    }
}
