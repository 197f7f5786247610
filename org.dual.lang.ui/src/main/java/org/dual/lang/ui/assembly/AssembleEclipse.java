package org.dual.lang.ui.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A step of the build: lays out {@code target/eclipse} from the bundles in {@code target/platform} and ours. */
public final class AssembleEclipse {
    private AssembleEclipse() {}

    /** Takes the build directory and the plug-in's jar. */
    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[0]);
        List<Path> jars = new ArrayList<>(Folders.list(target.resolve("platform")));
        jars.add(Path.of(arguments[1]));
        Installation.of(target.resolve("eclipse"), jars);
    }
}
