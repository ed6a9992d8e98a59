package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.evogames.examples.cli.internal.commands.Evogames;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.explorer.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedEditsTest {
    private static final String ANTS = ModelFileTest.ANTS.replace("+= stride", "+= stride * Legs.COUNT");

    @Test
    void exploreTakesUpEachSaveKeepsItsValuesAndOutlivesABadOne(@TempDir Path dir) throws Exception {
        Path file = Files.writeString(dir.resolve("Ants.java"), ANTS);
        Path legs = Files.writeString(dir.resolve("Legs.java"), "class Legs { static final int COUNT = 1; }");
        StringWriter out = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(new StringWriter()), false);
        var status = CompletableFuture.supplyAsync(
                () -> Evogames.execute(terminal, "explore", file.toString(), "back=true", "--no-open", "--plain"),
                work -> new Thread(work).start());
        try {
            Page.await(() -> out.toString().endsWith("\n"));
            Page page = new Page(URI.create(out.toString().strip()));
            page.set("stride", 5);
            page.step(2);
            assertThat(page.metric("x")).isEqualTo(-10);

            Files.writeString(legs, "class Legs { static final int COUNT = six; }");
            awaitRefusal(page, "Legs.java:1: error: cannot find symbol");
            page.step(1);
            assertThat(page.metric("x")).isEqualTo(-15);

            Files.writeString(legs, "class Legs { static final int COUNT = 6; }");
            Page.await(() -> page.part("refusedSaves").getAsJsonArray().isEmpty());
            page.step(1);
            assertThat(page.metric("x")).isEqualTo(-30);
            assertThat(page.status("command").getAsString()).contains(file + " stride=5 back=true --plain");

            Files.writeString(file, ANTS.replace("int stride = ", "int stride = 1 / 0 > 0 && "));
            awaitRefusal(page, "Ants.java:12: java.lang.ArithmeticException");

            Files.writeString(
                    file, ANTS.replace("-point.get(STRIDE)", "-Require.between(\"stride\", point.get(STRIDE), 1, 3)"));
            Page.await(() -> page.status("notes").toString().contains("stride=5 is not allowed"));
            page.step(1);
            assertThat(page.metric("x")).isEqualTo(-12);
        } finally {
            terminal.cancellation().cancel();
        }
        assertThat(status.join()).isZero();
    }

    private static void awaitRefusal(Page page, String words) throws InterruptedException {
        Page.await(() -> String.valueOf(page.part("refusedSaves")).contains(words));
    }
}
