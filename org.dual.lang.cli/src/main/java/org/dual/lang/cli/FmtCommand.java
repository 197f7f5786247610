package org.dual.lang.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dual.lang.driver.Workspace;
import org.dual.lang.formatting.Notation;
import org.dual.lang.formatting.SourceFormatter;
import org.dual.lang.parsing.DualResource;
import org.dual.lang.source.FileText;
import org.dual.lang.source.UsageException;
import org.dual.lang.syntax.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fmt", description = "Lay out a file afresh and print the result. Comments and line ends are kept.")
final class FmtCommand extends ManyFilesCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A file. With --write or --check, also several, or folders to search for .dual files.")
    List<Path> paths;

    @Option(names = "--write", description = "Replace each file by the result.")
    boolean write;

    @Option(names = "--check", description = "Change nothing; name the files that would change, and exit with 1.")
    boolean check;

    @Option(names = "--unicode", description = "Spell with the paper's symbols.")
    boolean unicode;

    @Option(names = "--ascii", description = "Spell with ASCII symbols.")
    boolean ascii;

    @Override
    public Integer call() {
        if (write && check) {
            throw new UsageException("give --write or --check, not both");
        }
        if (unicode && ascii) {
            throw new UsageException("give --unicode or --ascii, not both");
        }
        if (!write && !check && (paths.size() > 1 || Files.isDirectory(paths.get(0)))) {
            throw new UsageException("only one file can be printed; add --write or --check to format several");
        }
        return forEachFile(paths, this::format);
    }

    private void format(Path file) {
        FileText stored = FileText.read(file);
        // Whether Top and Bot can be respelled depends on what the imports declare; nothing else needs them.
        SourceFile parsed = notation() == Notation.KEEP
                ? DualResource.parse(file.toString(), stored).root()
                : new Workspace().parse(file, stored);
        Optional<String> formatted = SourceFormatter.format(parsed, notation());
        if (formatted.isEmpty()) {
            DualResource.of(parsed).problems().forEach(terminal()::report);
            noteSourceErrors();
        } else if (!write && !check) {
            terminal().print(formatted.get());
        } else if (!formatted.get().equals(stored.text())) {
            change(file, stored.encode(formatted.get()));
        }
    }

    private Notation notation() {
        if (unicode) {
            return Notation.UNICODE;
        }
        return ascii ? Notation.ASCII : Notation.KEEP;
    }

    private void change(Path file, byte[] content) {
        if (write) {
            OutputFiles.replace(file, content);
        } else {
            terminal().println(file + " is not formatted");
            noteSourceErrors();
        }
    }
}
