package org.dual.lang.ui.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A step of the build: has p2 publish the plug-in as a feature, and zips the site. */
public final class PublishSite {
    public static final String ARCHIVE = "dual-update-site.zip";
    /** The bundled libraries and their licences. The plug-in has this file too. */
    public static final String LIBRARIES = "THIRD-PARTY.txt";

    public static final String FEATURE = "org.dual.feature";

    private static final String FEATURE_XML =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <feature id="%1$s" label="Dual" version="%2$s" provider-name="Dual">
              <description>Editor, builder, launcher and stepper for the Dual language.</description>
              <plugin id="%3$s" version="%2$s" unpack="false"/>
            </feature>
            """;

    private static final String SITE_XML =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <site>
              <feature id="%1$s" version="%2$s" url="features/%1$s_%2$s.jar"><category name="dual"/></feature>
              <category-def name="dual" label="Dual"/>
            </site>
            """;

    private PublishSite() {}

    /** Takes the build directory and the plug-in's jar. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path target = Path.of(arguments[0]).toAbsolutePath();
        Path work = Folders.recreate(target.resolve("update-site"));
        Path source = work.resolve("source");
        BundleJar plugin = BundleJar.read(Path.of(arguments[1])).copyTo(source.resolve("plugins"));

        Path feature = Files.createDirectory(work.resolve("feature"));
        Files.writeString(
                feature.resolve("feature.xml"), FEATURE_XML.formatted(FEATURE, plugin.version(), plugin.name()));
        Path features = Files.createDirectory(source.resolve("features"));
        Folders.zip(feature, features.resolve(FEATURE + "_" + plugin.version() + ".jar"));
        Files.writeString(source.resolve("site.xml"), SITE_XML.formatted(FEATURE, plugin.version()));

        Path site = work.resolve("repository");
        new Installation(target.resolve("eclipse"))
                .p2(
                        "publisher.UpdateSitePublisher",
                        "-source",
                        source.toString(),
                        "-metadataRepository",
                        site.toUri().toString(),
                        "-artifactRepository",
                        site.toUri().toString(),
                        "-metadataRepositoryName",
                        "Dual",
                        "-publishArtifacts",
                        "-compress");
        Files.copy(target.resolve("classes").resolve(LIBRARIES), site.resolve(LIBRARIES));
        Folders.zip(site, target.resolve(ARCHIVE));
    }
}
