package org.dual.lang.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dual.lang.ui.assembly.BundleJar;
import org.dual.lang.ui.assembly.Folders;
import org.dual.lang.ui.assembly.Installation;
import org.dual.lang.ui.assembly.PublishSite;

/** An Eclipse that p2 manages, as a user's is, and that has installed Dual from the zipped update site. */
final class ManagedEclipse {
    private static final String PRODUCT =
            """
            <product name="Eclipse" uid="org.dual.test.eclipse" id="org.eclipse.platform.ide" version="1.0.0"
                application="org.eclipse.ui.ide.workbench" useFeatures="false" includeLaunchers="false">
              <plugins>%s</plugins>
              <configurations>%s</configurations>
            </product>
            """;

    private ManagedEclipse() {}

    static Installation install(Path target, Path work) throws IOException, InterruptedException {
        Installation bare = Installation.of(work.resolve("bare"), Folders.list(target.resolve("platform")));
        String platform = work.resolve("platform").toUri().toString();
        List<String> repository = List.of("-metadataRepository", platform, "-artifactRepository", platform, "-append");
        Path product = Files.writeString(work.resolve("eclipse.product"), productOf(bare));
        run(bare, "publisher.FeaturesAndBundlesPublisher", repository, "-source", bare.home(), "-publishArtifacts");
        run(
                bare,
                "publisher.ProductPublisher",
                repository,
                "-productFile",
                product,
                "-flavor",
                "tooling",
                "-configs",
                "ANY.ANY.ANY");

        Installation managed = new Installation(work.resolve("eclipse"));
        List<String> fresh = List.of(
                "-profile", "Dual", "-profileProperties", "org.eclipse.update.install.features=true", "-roaming");
        run(
                bare,
                "director",
                fresh,
                "-repository",
                platform,
                "-installIU",
                "org.dual.test.eclipse",
                "-destination",
                managed.home());
        String site = "jar:" + target.resolve(PublishSite.ARCHIVE).toUri() + "!/";
        managed.p2("director", "-repository", site, "-installIU", PublishSite.FEATURE + ".feature.group");
        managed.writePreferences();
        return managed;
    }

    private static String productOf(Installation bare) throws IOException {
        StringBuilder plugins = new StringBuilder();
        for (Path jar : Folders.list(bare.plugins())) {
            plugins.append("<plugin id=\"%s\"/>".formatted(BundleJar.read(jar).name()));
        }
        String started = Installation.STARTED.entrySet().stream()
                .map(start -> "<plugin id=\"%s\" autoStart=\"true\" startLevel=\"%s\"/>"
                        .formatted(start.getKey(), start.getValue()))
                .collect(Collectors.joining());
        return PRODUCT.formatted(plugins, started);
    }

    private static void run(Installation eclipse, String application, List<String> options, Object... more)
            throws IOException, InterruptedException {
        eclipse.p2(
                application,
                Stream.concat(options.stream(), Stream.of(more).map(Object::toString))
                        .toArray(String[]::new));
    }
}
