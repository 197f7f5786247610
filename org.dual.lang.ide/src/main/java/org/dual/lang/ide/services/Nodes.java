package org.dual.lang.ide.services;

import com.google.common.collect.Streams;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dual.lang.ide.text.Extent;
import org.dual.lang.ide.text.PaperSymbol;
import org.dual.lang.parsing.Spans;
import org.dual.lang.scoping.Names;
import org.dual.lang.source.Cancellation;
import org.dual.lang.source.Span;
import org.dual.lang.syntax.Import;
import org.dual.lang.syntax.SourceFile;
import org.dual.lang.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds the tokens of a piece of syntax, in time that does not grow with the depth of the tree. */
public final class Nodes {
    private Nodes() {}

    /** The node and everything under it. */
    public static Stream<EObject> all(EObject root) {
        return Stream.concat(Stream.of(root), Streams.stream(root.eAllContents()))
                .peek(node -> Cancellation.check());
    }

    /** The token that gives a feature its value, unless it has not been typed yet. */
    public static Optional<Extent> token(EObject node, String featureName) {
        return children(node)
                .filter(child -> {
                    Assignment assignment = GrammarUtil.containingAssignment(child.getGrammarElement());
                    return assignment != null && assignment.getFeature().equals(featureName);
                })
                .flatMap(found -> Streams.stream(found.getLeafNodes()))
                .filter(leaf -> !leaf.isHidden())
                .findFirst()
                .map(Nodes::extent);
    }

    /** One of the node's own keywords or symbols, in either spelling. */
    public static Optional<Extent> keyword(EObject node, String ascii) {
        return children(node)
                .filter(child -> child.getGrammarElement() instanceof Keyword keyword
                        && PaperSymbol.toAscii(keyword.getValue()).equals(ascii))
                .findFirst()
                .map(Nodes::extent);
    }

    /** The token that holds the character at an offset, unless that is in white space or a comment. */
    public static Optional<ILeafNode> leafAt(SourceFile file, int offset) {
        return Stream.ofNullable(NodeModelUtils.getNode(file))
                .flatMap(root -> Streams.stream(root.getRootNode().getLeafNodes()))
                .filter(leaf -> offset < leaf.getTotalEndOffset())
                .findFirst()
                .filter(leaf -> !leaf.isHidden() && leaf.getTotalOffset() <= offset);
    }

    /** The piece of syntax to which the token at an offset belongs. */
    public static Optional<EObject> ownerAt(SourceFile file, int offset) {
        return leafAt(file, offset).map(NodeModelUtils::findActualSemanticObjectFor);
    }

    private static Stream<INode> children(EObject node) {
        ICompositeNode composite = NodeModelUtils.getNode(node);
        return composite == null ? Stream.empty() : Streams.stream(composite.getChildren());
    }

    public static Extent extent(INode leaf) {
        return new Extent(leaf.getTotalOffset(), leaf.getTotalEndOffset());
    }

    public static String nameOf(EObject declaration) {
        return Objects.toString(
                declaration instanceof Import statement ? statement.getQualifier() : Names.of(declaration), "");
    }

    /** Where a declaration, a binder or an import has its name. */
    public static Span nameSpan(EObject declaration) {
        return declaration instanceof Import
                ? Spans.of(declaration, SyntaxPackage.eINSTANCE.getImport_Qualifier())
                : Spans.name(declaration);
    }
}
