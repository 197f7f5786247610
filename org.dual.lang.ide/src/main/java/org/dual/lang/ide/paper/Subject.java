package org.dual.lang.ide.paper;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.dual.lang.calculus.Claim;
import org.dual.lang.frontend.Analysis;
import org.dual.lang.generator.WorkerWrapper;
import org.dual.lang.ide.services.Category;
import org.dual.lang.ide.services.Outline;
import org.dual.lang.ide.services.OutlineItem;
import org.dual.lang.ide.services.Runnables;
import org.dual.lang.ide.services.Snapshot;
import org.dual.lang.ide.text.TextChange;
import org.dual.lang.iso.IsoResult;
import org.dual.lang.iso.IsoSearch;
import org.dual.lang.run.Entries;
import org.dual.lang.scoping.FileScope;
import org.dual.lang.scoping.Namespace;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.source.UsageException;

/**
 * The declaration at an editor's caret, with what the paper can show of it. Each answer may take long, and throws a
 * {@link UsageException} that says why if there is none.
 */
public final class Subject {
    private final Snapshot snapshot;
    private final Optional<OutlineItem> declaration;

    public Subject(Snapshot snapshot, int offset) {
        this.snapshot = snapshot;
        this.declaration = Outline.of(snapshot).stream()
                .filter(item -> item.whole().touches(offset))
                .findFirst();
    }

    public Optional<String> name() {
        return declaration.map(OutlineItem::name);
    }

    /** Its name, if it is of one of these categories. */
    public Optional<String> nameAs(Category... categories) {
        return declaration
                .filter(item -> List.of(categories).contains(item.category()))
                .map(OutlineItem::name);
    }

    /** The file's analysis, which must have no errors. */
    public Analysis checked() {
        return Refusals.requireClean(snapshot.file(), snapshot.analysis());
    }

    /** Of the claim at the caret, or else of all in the file. A false one is followed by its refutation. */
    public String proof() {
        return report(nameAs(Category.LAW, Category.ISO), Claim.class, "law or iso", Proofs::steps);
    }

    /** Of the isomorphism at the caret, or else of all in the file. */
    public String witnesses() {
        return report(
                nameAs(Category.ISO),
                Claim.Iso.class,
                "iso",
                (proofs, iso) -> Proofs.witnesses(iso, (IsoResult.Found) IsoSearch.find(iso, false)));
    }

    private <T extends Claim> String report(
            Optional<String> name, Class<T> sort, String noun, BiFunction<Proofs, T, String> show) {
        Proofs proofs = new Proofs(snapshot.analysis());
        if (proofs.hasOtherErrors()) {
            checked();
        }
        List<T> claims = name.map(proofs::named).orElseGet(proofs::claims).stream()
                .filter(sort::isInstance)
                .map(sort::cast)
                .toList();
        if (claims.isEmpty()) {
            throw new UsageException(snapshot.file().getFileName() + " states no " + noun + ".");
        }
        return claims.stream()
                .map(claim ->
                        proofs.objectionTo(claim).map(Diagnostic::render).orElseGet(() -> show.apply(proofs, claim)))
                .collect(Collectors.joining("\n"));
    }

    /** Whether the file has the written types that {@link #split} encodes. */
    public boolean canSplit() {
        return !snapshot.analysis().pragmas().untyped()
                && Strategies.ofPolarizing(snapshot.analysis()).isEmpty();
    }

    /** The name of the definition that {@link #split} would work on. */
    public String requireSplittable() {
        checked();
        if (!canSplit()) {
            throw new UsageException("Worker and wrapper are for typed System CD. Polarize another file first.");
        }
        return nameAs(Category.DEFINITION)
                .orElseThrow(() -> new UsageException("Put the caret in the definition to split."));
    }

    /** The edit that splits the definition into a worker on core types and a wrapper. Its result is checked. */
    public TextChange split(boolean light) {
        String name = requireSplittable();
        String before = snapshot.text();
        String after = WorkerWrapper.of(checked(), name, light);
        Translations.objectionToSplit(
                        name,
                        Snapshot.of(snapshot.file(), after, snapshot.unsaved()).analysis())
                .ifPresent(objection -> {
                    throw new UsageException(objection);
                });
        int start = com.google.common.base.Strings.commonPrefix(before, after).length();
        int kept = com.google.common.base.Strings.commonSuffix(before.substring(start), after.substring(start))
                .length();
        return new TextChange(start, before.length() - kept, after.substring(start, after.length() - kept));
    }

    /** The definition at the caret if it can run with no arguments, and otherwise {@code main}. */
    public String entry() {
        return nameAs(Category.DEFINITION)
                .filter(name -> Strategies.canExplore(snapshot.analysis())
                        || Runnables.of(snapshot).stream()
                                .anyMatch(found -> found.name().equals(name)
                                        && found.inputs().isEmpty()))
                .orElse(Entries.DEFAULT);
    }

    /** Whether the file has that entry. */
    public boolean hasEntry() {
        return !FileScope.of(snapshot.analysis().syntax())
                .find(Namespace.VALUES, entry())
                .isEmpty();
    }

    /** The parameters of the entry that arguments would fill. */
    public List<String> inputs() {
        return Runnables.of(snapshot).stream()
                .filter(found -> found.name().equals(entry()))
                .flatMap(found -> found.inputs().stream())
                .toList();
    }

    public String comparison() {
        return comparison(List.of());
    }

    public String comparison(List<String> arguments) {
        return Comparisons.of(
                checked(), entry(), arguments, Comparisons.usualFuel(checked()), InputStream.nullInputStream());
    }

    public GraphPicture reductions(long fuel) {
        return GraphPicture.of(Strategies.explore(checked(), entry(), fuel));
    }
}
