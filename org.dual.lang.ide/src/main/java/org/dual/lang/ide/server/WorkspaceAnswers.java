package org.dual.lang.ide.server;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dual.lang.ide.refactoring.FileMoves;
import org.dual.lang.ide.services.Identity;
import org.dual.lang.ide.services.Symbol;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The services that concern all files, in the protocol's terms. */
record WorkspaceAnswers(OpenFiles open, ProjectFolders folders, ClientFeatures client) {
    List<SymbolInformation> symbols(String query) {
        List<SymbolInformation> found = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (Path path : sources(List.of())) {
            Optional.of(path)
                    .filter(name -> seen.add(Identity.ofFile(name)))
                    .flatMap(open::read)
                    .ifPresent(file -> Symbol.allIn(file.text()).stream()
                            .filter(symbol -> Symbol.matches(symbol.name(), query))
                            .forEach(symbol -> found.add(DocumentSymbols.of(symbol, file, client))));
        }
        return found;
    }

    /** The client makes the edits before it moves the files, so they name each file by its old place. */
    WorkspaceEdit beforeRenaming(List<FileRename> renames) {
        Map<Path, Path> moves = new LinkedHashMap<>();
        for (FileRename rename : renames) {
            FileUris.toFile(rename.getOldUri())
                    .ifPresent(from -> FileUris.toFile(rename.getNewUri()).ifPresent(to -> moves.put(from, to)));
        }
        return open.edit(new FileMoves(moves).importChanges(sources(moves.keySet()), open.texts()));
    }

    private Set<Path> sources(Collection<Path> around) {
        return Sets.union(open.byPath().keySet(), folders.sourcesAround(around));
    }
}
