package org.evogames.examples.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evogames.examples.cli.ManualPage.Block;
import org.evogames.examples.cli.internal.terminal.Terminal;

/**
 * Follows pages as a reader would, in this JVM's working folder, and prints a line for each snippet and command. The
 * arguments are the top of the checkout, a folder for classes, and the pages. A block whose fence has {@code
 * title="NAME"} is saved under that name, for later blocks to read.
 */
final class ManualCheck {
    private final PrintStream log = System.out;

    private interface Step {
        void take() throws Exception;
    }

    private ManualCheck() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        List<Block> blocks = new ArrayList<>();
        for (int i = 2; i < arguments.length; i++) {
            Path page = Path.of(arguments[i]);
            Path name = page.startsWith(root) ? root.relativize(page) : page.getFileName();
            blocks.addAll(ManualPage.read(page, name.toString()).blocks());
        }
        new ManualCheck().follow(blocks, new ManualSnippets(root, Path.of(arguments[1])));
        System.exit(0);
    }

    private void follow(List<Block> blocks, ManualSnippets snippets) throws IOException {
        for (Block block : blocks) {
            if (block.language().equals("java")) {
                snippets.add(block);
            }
        }
        ClassLoader loader = snippets.compile(this::fail);
        Thread.currentThread().setContextClassLoader(loader);
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        for (Block block : blocks) {
            if (!block.file().isEmpty()) {
                Path file = Path.of(block.file()).toAbsolutePath();
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.text());
            } else if (block.language().equals("java")) {
                attempt(block.place(0), () -> snippets.run(block, loader));
            } else if (block.language().equals("sh")) {
                commands(block);
            }
        }
    }

    private void commands(Block block) {
        long offset = 1;
        for (String line : block.text().split("(?<!\\\\)\n", -1)) {
            if (line.contains("./evogames") && !line.stripLeading().startsWith("#")) {
                attempt(block.place(offset), () -> ManualCommand.run(line.replace("\\\n", " ")));
            }
            offset += Math.max(1, line.lines().count());
        }
    }

    private void attempt(String place, Step step) {
        long start = System.nanoTime();
        try {
            step.take();
            log.println("ran " + place + " in " + (System.nanoTime() - start) / 1_000_000 + " ms");
        } catch (Exception e) {
            fail(place, String.valueOf(e instanceof InvocationTargetException ? e.getCause() : e));
        }
    }

    private void fail(String place, String message) {
        log.println("FAILED " + place + " " + Terminal.oneLine(message));
    }
}
