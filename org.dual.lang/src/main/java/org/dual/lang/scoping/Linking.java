package org.dual.lang.scoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dual.lang.calculus.Claim;
import org.dual.lang.calculus.Lists;
import org.dual.lang.parsing.Damage;
import org.dual.lang.parsing.Spans;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Diagnostic;
import org.dual.lang.syntax.CallStack;
import org.dual.lang.syntax.Declaration;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;

/** One pass over a file that sets every cross-reference, in time linear in its size. */
final class Linking {
    /** A suggestion looks at every name in scope, so a flood of errors goes without. */
    private static final int MOST_COMPARISONS = 200_000;

    private final SourceFile file;
    private final FileScope scope;
    private final Damage damage;
    private final String text;
    private final Map<String, Deque<EObject>> locals = new HashMap<>();
    /** A declaration's later uses of an unknown name are the same mistake. */
    private final Set<List<Object>> unknown = new HashSet<>();

    private final Set<String> missedImports = new HashSet<>();

    private Declaration current;
    private long comparisons;

    Linking(SourceFile file, FileScope scope) {
        this.file = file;
        this.scope = scope;
        this.damage = Damage.of(file);
        this.text = Spans.sourceOf(file).text();
    }

    void run() {
        checkTopLevel();
        for (Declaration declaration : file.getDeclarations()) {
            Cancellation.check();
            current = declaration;
            visit(declaration);
        }
    }

    private void checkTopLevel() {
        Map<List<Object>, EObject> seen = new HashMap<>();
        for (EObject declared : FileScope.declaredIn(file)) {
            if (Names.isQualified(Names.of(declared))) {
                scope.report(NameErrors.qualifiedBinder(declared));
            }
            List<List<Object>> keys = new ArrayList<>();
            if ((declared instanceof LawDeclaration || declared instanceof IsoDeclaration)
                    && Names.of(declared) != null) {
                keys.add(List.of(Claim.class, Names.of(declared)));
            }
            Names.offeredBy(declared).forEach(name -> keys.add(List.of(Namespace.of(declared), name)));
            for (List<Object> key : keys) {
                EObject first = seen.putIfAbsent(key, declared);
                if (first != null) {
                    if (!(first instanceof DefDeclaration clause && damage.isBroken(clause))) {
                        scope.report(NameErrors.duplicate(declared, first, (String) key.get(1)));
                    }
                    scope.markUnlinked(EcoreUtil2.getContainerOfType(declared, Declaration.class));
                    break;
                }
            }
        }
    }

    /** Runs for every node, so most of them make no lambda and no iterator here. */
    private void visit(EObject node) {
        Optional<EReference> reference = Names.referenceIn(node);
        if (reference.isPresent()) {
            link(node, reference.get());
        }
        EObject outside = Binders.ungoverned(node);
        if (outside != null) {
            visit(outside);
        }
        List<? extends EObject> binders = Binders.of(node);
        if (binders.isEmpty()) {
            visitChildren(node, outside);
        } else {
            List<Deque<EObject>> entered = enter(binders);
            visitChildren(node, outside);
            entered.forEach(Deque::pop);
        }
    }

    /** In the order of {@code eContents}, without the cost of its live view. */
    private void visitChildren(EObject node, EObject except) {
        List<EReference> containments = node.eClass().getEAllContainments();
        for (int i = 0; i < containments.size(); i++) {
            EReference containment = containments.get(i);
            if (!node.eIsSet(containment)) {
                continue;
            }
            Object held = node.eGet(containment);
            if (containment.isMany()) {
                for (Object child : (List<?>) held) {
                    visit((EObject) child);
                }
            } else if (held != except) {
                visit((EObject) held);
            }
        }
    }

    /** Capitals keep type variables and variables apart, so one table serves both. */
    private List<Deque<EObject>> enter(List<? extends EObject> binders) {
        Map<String, EObject> seen = new HashMap<>(2 * binders.size());
        List<Deque<EObject>> entered = new ArrayList<>();
        for (EObject binder : binders) {
            for (String name : Names.offeredBy(binder)) {
                EObject first = seen.putIfAbsent(name, binder);
                if (Names.isQualified(name)) {
                    fail(() -> NameErrors.qualifiedBinder(binder));
                    Stream.of(name.split(Names.QUALIFIER)).forEach(part -> unknown.add(List.of(current, part)));
                }
                if (first != null) {
                    fail(() -> NameErrors.duplicate(binder, first, name));
                } else {
                    entered.add(locals.computeIfAbsent(name, key -> new ArrayDeque<>(2)));
                    Lists.last(entered).push(binder);
                }
            }
        }
        return entered;
    }

    private void link(EObject node, EReference reference) {
        Namespace namespace = Namespace.referredToBy(reference);
        String name = Names.usedBy(node, text);
        Deque<EObject> bound = namespace == Namespace.XTORS ? null : locals.get(name);
        List<EObject> targets = bound == null || bound.isEmpty() ? scope.find(namespace, name) : List.of(bound.peek());
        node.eSet(reference, targets.size() == 1 ? targets.get(0) : null);
        if (targets.size() > 1) {
            fail(() -> NameErrors.ambiguous(node, name, targets));
        } else if (targets.isEmpty()
                && (mayBeLost(name) || isRefusedAnyway(node) || !unknown.add(List.of(current, name)))) {
            scope.markUnlinked(current);
        } else if (targets.isEmpty()) {
            boolean suggest = comparisons < MOST_COMPARISONS;
            comparisons += scope.names(namespace).size() + locals.size();
            if (isImportMissedAgain(namespace, name)) {
                scope.markUnlinked(current);
            } else {
                fail(() -> NameErrors.unknown(node, namespace, name, suggest));
            }
        }
    }

    /** A functional file that lacks a module of the library is told so once. */
    private boolean isImportMissedAgain(Namespace namespace, String name) {
        return Headers.pragmasOf(file).functional()
                && !damage.isBroken(current)
                && Library.declaring(namespace, name, true)
                        .filter(module -> !missedImports.add(module))
                        .isPresent();
    }

    /** In a functional file the mistake in {@code point.x} and {@code List.map} is the dot. */
    private boolean isRefusedAnyway(EObject use) {
        return use.eContainer() instanceof CallStack && Headers.pragmasOf(file).functional();
    }

    private boolean mayBeLost(String name) {
        return scope.imports().size() < file.getImports().size()
                || damage.mayHaveLost(name)
                || scope.imports().values().stream()
                        .anyMatch(imported -> Damage.of(imported).mayHaveLost(Names.unqualified(name)));
    }

    private void fail(Supplier<Diagnostic> error) {
        scope.markUnlinked(current);
        if (!damage.isBroken(current)) {
            scope.report(error.get());
        }
    }
}
