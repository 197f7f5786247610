package org.dual.lang.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.dual.lang.testing.Programs;

/** A fenced block of a Markdown page: the first word after the fence, the other words, the text and its line. */
public record Fence(String kind, List<String> words, String text, int line) {
    private static final Pattern BLOCK =
            Pattern.compile("^( *)```([^\\n]*)\\n(.*?)^ *```$", Pattern.MULTILINE | Pattern.DOTALL);

    public static List<Fence> in(Path page) {
        String markdown = Programs.read(page);
        return BLOCK.matcher(markdown)
                .results()
                .map(block -> {
                    List<String> words = List.of(block.group(2).strip().split(" +"));
                    String text = block.group(3).replaceAll("(?m)^" + block.group(1), "");
                    int line =
                            (int) markdown.substring(0, block.start()).lines().count() + 1;
                    return new Fence(words.get(0), words.subList(1, words.size()), text, line);
                })
                .toList();
    }
}
