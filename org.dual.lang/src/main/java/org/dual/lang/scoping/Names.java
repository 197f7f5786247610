package org.dual.lang.scoping;

import java.util.List;
import java.util.Optional;
import org.dual.lang.calculus.Name;
import org.dual.lang.parsing.Letters;
import org.dual.lang.syntax.AliasDeclaration;
import org.dual.lang.syntax.Construction;
import org.dual.lang.syntax.ConstructionPattern;
import org.dual.lang.syntax.DefDeclaration;
import org.dual.lang.syntax.DestructorCall;
import org.dual.lang.syntax.IsoDeclaration;
import org.dual.lang.syntax.LawDeclaration;
import org.dual.lang.syntax.Reference;
import org.dual.lang.syntax.SyntaxPackage;
import org.dual.lang.syntax.TypeReference;
import org.dual.lang.syntax.Variable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The names that syntax declares and uses. */
public final class Names {
    public static final String TO = "_to";
    public static final String FROM = "_from";

    /** What stands between the qualifier of an import and a name. */
    public static final String QUALIFIER = "::";

    private Names() {}

    public static boolean isQualified(String name) {
        return name != null && name.indexOf(':') >= 0;
    }

    /** The name as its declaration has it. */
    public static String unqualified(String name) {
        return name.substring(name.lastIndexOf(':') + 1);
    }

    /** The name of a declaration or a binder; null if a syntax error lost it. */
    public static String of(EObject node) {
        if (node instanceof Variable variable) {
            return variable.getName();
        }
        return (String) node.eGet(node.eClass().getEStructuralFeature("name"));
    }

    /** The names under which it can be referred to: those of the witnesses for an iso, and none for a law. */
    public static List<String> offeredBy(EObject node) {
        String name = of(node);
        if (name == null || name.equals(Name.WILDCARD) || node instanceof LawDeclaration) {
            return List.of();
        }
        return node instanceof IsoDeclaration ? List.of(name + TO, name + FROM) : List.of(name);
    }

    /** The feature by which a node refers to a declaration, if it is a reference. */
    public static Optional<EReference> referenceIn(EObject node) {
        SyntaxPackage syntax = SyntaxPackage.eINSTANCE;
        if (node instanceof Reference) {
            return Optional.of(syntax.getReference_Target());
        }
        if (node instanceof TypeReference) {
            return Optional.of(syntax.getTypeReference_Target());
        }
        if (node instanceof DestructorCall) {
            return Optional.of(syntax.getDestructorCall_Xtor());
        }
        if (node instanceof Construction construction && construction.getCoreXtor() == null) {
            return Optional.of(syntax.getConstruction_Xtor());
        }
        return node instanceof ConstructionPattern pattern && pattern.getCoreXtor() == null
                ? Optional.of(syntax.getConstructionPattern_Xtor())
                : Optional.empty();
    }

    /** The name in a reference, with its qualifier, whether or not it is linked. */
    public static String usedBy(EObject reference) {
        return usedBy(reference, NodeModelUtils.getNode(reference).getRootNode().getText());
    }

    /** The same in constant time, given the text of the file: a node finds that only by climbing to the root. */
    static String usedBy(EObject reference, String text) {
        INode node = NodeModelUtils.getNode(reference);
        if (reference instanceof DestructorCall) {
            List<INode> named = NodeModelUtils.findNodesForFeature(
                    reference, referenceIn(reference).orElseThrow());
            node = named.isEmpty() ? null : named.get(0);
        }
        while (node instanceof ICompositeNode composite) {
            node = composite.getFirstChild();
            while (node instanceof ILeafNode leaf
                    ? leaf.isHidden()
                    : node instanceof ICompositeNode inner && !inner.hasChildren()) {
                node = node.getNextSibling();
            }
        }
        return node == null ? "" : Letters.composed(text.substring(node.getTotalOffset(), node.getTotalEndOffset()));
    }

    /** Whether a declaration only names a primitive, and so has no body of its own. */
    public static boolean isPrimitive(EObject declaration) {
        return (declaration instanceof DefDeclaration def && def.getPrimitive() != null)
                || (declaration instanceof AliasDeclaration alias && alias.getPrimitive() != null);
    }
}
