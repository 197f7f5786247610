package org.dual.lang.generator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.parsing.DualResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.workspace.ISourceFolder;
import org.eclipse.xtext.workspace.ProjectConfigAdapter;

/** What the generator calls the file that it makes of a source. No two sources of one build get the same name. */
final class OutputNames {
    private static final String ENDING = ".core.dual";

    private OutputNames() {}

    /** A build may find its own output among its sources. */
    static boolean isOutput(Resource source) {
        return source.getURI().lastSegment().endsWith(ENDING);
    }

    /** The path within its source folder, with as many folders before it as tell it from its namesakes. */
    static String of(Resource source) {
        URI uri = source.getURI();
        List<URI> folders = sourceFolders(source);
        URI folder = folders.stream()
                .filter(candidate -> uri.toString().startsWith(candidate.toString()))
                .min(Comparator.comparingInt(URI::segmentCount))
                .orElse(null);
        int skipped = folder == null ? uri.segmentCount() - 1 : folder.segmentCount() - 1;
        String[] within = Arrays.copyOfRange(uri.segments(), skipped, uri.segmentCount());
        for (URI namesake : folder == null ? loadedNamesakes(source) : namesakesIn(folders, within, source)) {
            int shared = Arrays.mismatch(uri.segments(), namesake.segments());
            skipped = shared < 0 ? skipped : Math.min(skipped, shared);
        }
        return uri.trimFileExtension().segmentsList().stream()
                        .skip(skipped)
                        .filter(segment -> !segment.equals(".."))
                        .map(URI::decode)
                        .collect(Collectors.joining("/"))
                + ENDING;
    }

    /** Each ends in an empty segment. */
    private static List<URI> sourceFolders(Resource source) {
        ProjectConfigAdapter project =
                source.getResourceSet() == null ? null : ProjectConfigAdapter.findInEmfObject(source.getResourceSet());
        return project == null
                ? List.of()
                : project.getProjectConfig().getSourceFolders().stream()
                        .map(ISourceFolder::getPath)
                        .toList();
    }

    private static List<URI> namesakesIn(List<URI> folders, String[] within, Resource source) {
        return folders.stream()
                .map(folder -> folder.trimSegments(1).appendSegments(within))
                .filter(uri -> source.getResourceSet().getURIConverter().exists(uri, Map.of()))
                .toList();
    }

    private static List<URI> loadedNamesakes(Resource source) {
        return Stream.ofNullable(source.getResourceSet())
                .flatMap(set -> set.getResources().stream())
                .filter(other -> other instanceof DualResource file
                        && file.address().module().isEmpty())
                .map(Resource::getURI)
                .filter(uri -> uri != null && source.getURI().lastSegment().equals(uri.lastSegment()))
                .toList();
    }
}
