package org.dual.lang.generator

import org.dual.lang.syntax.SourceFile
import org.dual.lang.frontend.Analysis
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext

/** Generates <code>NAME.core.dual</code>, the encoding into System D, from each System CD file that checks. */
class DualGenerator extends AbstractGenerator {
    override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        for (file : resource.contents.filter(SourceFile)) {
            val analysis = Analysis.of(file)
            if (!analysis.hasErrors && analysis.frontEnd.systemCd) {
                files.generateFile(resource.outputName, CoreText.of(analysis, false))
            }
        }
    }

    private def String outputName(Resource resource) {
        '''«org.eclipse.emf.common.util.URI.decode(resource.URI.trimFileExtension.lastSegment)».core.dual'''
    }
}
