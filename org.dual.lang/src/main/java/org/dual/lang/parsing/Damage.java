package org.dual.lang.parsing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dual.lang.syntax.SourceFile;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What syntax errors have cost a file. Later checks ask, so that they do not report the same mistake again. */
public final class Damage extends AdapterImpl {
    final List<SyntaxProblem> problems = new ArrayList<>();
    final Set<EObject> brokenParts = new HashSet<>();
    final Set<String> skippedNames = new HashSet<>();
    boolean lostHeader;

    public static Damage of(SourceFile file) {
        return EcoreUtil.getExistingAdapter(file, Damage.class) instanceof Damage parsed ? parsed : new Damage();
    }

    /** Whether a pragma, import or declaration was cut short. Any of its parts may then be null. */
    public boolean isBroken(EObject topLevel) {
        return brokenParts.contains(topLevel);
    }

    /** Whether the text that was skipped may have declared a name. */
    public boolean mayHaveLost(String name) {
        return lostHeader || skippedNames.contains(name) || skippedNames.contains(name.replaceFirst("_(to|from)$", ""));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Damage.class;
    }
}
