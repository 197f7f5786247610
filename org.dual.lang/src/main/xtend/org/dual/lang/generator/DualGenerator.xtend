package org.dual.lang.generator

import org.dual.lang.syntax.SourceFile
import org.dual.lang.validation.ModelCheck
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext

/** Generates <code>NAME.core.dual</code>, the encoding into System D, from each file that checks and has one. */
class DualGenerator extends AbstractGenerator {
    override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        for (file : resource.contents.filter(SourceFile)) {
            ModelCheck.ifSound(file).ifPresent [ analysis |
                val generated = analysis.pragmas.core && OutputNames.isOutput(resource)
                if (!generated && analysis.frontEnd.systemCd) {
                    files.generateFile(OutputNames.of(resource), CoreText.of(analysis, false))
                }
            ]
        }
    }
}
