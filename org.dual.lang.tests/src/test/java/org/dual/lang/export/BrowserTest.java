package org.dual.lang.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dual.lang.steps.Examples;
import org.dual.lang.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives a trace's page in headless Chromium. */
@Tag("external")
class BrowserTest {
    private static final String LINE = "</script><script>document.title='taken'</script>";
    private static final String PROGRAM =
            Examples.MIXED_HEAP.replace("\"x\"", '"' + LINE + '"').replace("\n", "\r\n");

    /** Acts as a user, and after each action notes what the page shows. */
    private static final String DRIVER =
            """
            <script>
            const seen = [];
            const text = selector => [...document.querySelectorAll(selector)].map(each => each.textContent).join("+");
            const look = () => seen.push([text("#counter"), text("#rule"), text(".binding > :nth-child(2)"),
              text("#output li:not([hidden])"), text("#ending")].join(";"));
            const press = key => { document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true })); look(); };
            look();
            seen.push(text("#sources mark.demand"));
            ["ArrowRight", "p", "End", "ArrowRight", "Home", "ArrowLeft"].forEach(press);
            slider.value = 3;
            slider.dispatchEvent(new Event("input"));
            look();
            seen.push(document.title);
            document.body.textContent = "SEEN " + encodeURIComponent(seen.join("\\n")) + " ";
            </script>
            """;

    @Test
    void stepsByKeysAndSlider(@TempDir Path folder) throws Exception {
        String page = Cli.output("trace", "--format", "html", Examples.file(folder, PROGRAM));
        Path file = Files.writeString(folder.resolve("trace.html"), page.replace("</body>", DRIVER + "</body>"));
        String dom = Tools.run(
                folder,
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString());
        String seen = java.net.URLDecoder.decode(
                dom.replaceFirst("(?s).*<body>SEEN (\\S*) .*", "$1"), StandardCharsets.UTF_8);
        assertEquals(
                """
                0 of 8 steps;beta-mu;x+s+y;;
                <x || case { Lazy(n) => <cocase { Sink(r) => <n || r> } || s> }>
                1 of 8 steps;prim;;;
                2 of 8 steps;beta-mu~;;LINE;
                8 of 8 steps;end;y;LINE;k = 1
                8 of 8 steps;end;y;LINE;k = 1
                0 of 8 steps;beta-mu;x+s+y;;
                0 of 8 steps;beta-mu;x+s+y;;
                3 of 8 steps;beta-mu~-need;x+s+y;LINE;
                example.dual · main · Dual trace"""
                        .replace("LINE", LINE),
                seen);
    }
}
