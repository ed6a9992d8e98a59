package org.evogames.examples.input.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Hashes;
import org.evogames.core.internal.Names;
import org.evogames.core.internal.point.InputFiles;

/** A short hash that tells one command from another, and so names its default folder. */
public final class Fingerprint {
    private final MessageDigest digest = Hashes.sha256();
    private final Set<String> filesRead = new HashSet<>();

    /** Adds one word. */
    public Fingerprint add(String text) {
        digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Adds the code of {@code family}: for a model in a file, its sources and the library. */
    Fingerprint code(ModelFamily family) {
        return CompiledModel.of(family)
                .map(compiled -> add(compiled.hash()).code(ModelFamily.class))
                .orElseGet(() -> code(family.getClass()));
    }

    /** Adds the jar or folder that {@code type} came from, so that a model that was edited does not resume old runs. */
    public Fingerprint code(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return add(type.getName());
        }
        try {
            Path root = Path.of(source.getLocation().toURI());
            if (Files.isDirectory(root)) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.filter(file -> file.toString().endsWith(".class"))
                            .sorted()
                            .forEach(this::content);
                }
            } else {
                try (ZipFile jar = new ZipFile(root.toFile())) {
                    jar.stream().forEach(entry -> add(entry.getName() + entry.getCrc()));
                }
            }
            return this;
        } catch (IOException | URISyntaxException | RuntimeException e) {
            // Code that is not in a plain jar or folder is known by its name alone.
            return add(type.getName());
        }
    }

    void value(Parameter<?> parameter, String text) {
        boolean isFile = InputFiles.isPath(parameter, text);
        add(parameter.name()).add(isFile || parameter.kind() == Parameter.Kind.TEXT ? text : Names.normal(text));
        if (isFile && filesRead.add(text)) {
            content(Locations.path(text));
        }
    }

    void content(Path file) {
        // A file that cannot be read is refused, with the reason, when the model is built.
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        } catch (IOException e) {
            add("unreadable");
        }
    }

    /** Ten hexadecimal digits. */
    @Override
    public String toString() {
        try {
            return HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest(), 0, 5);
        } catch (CloneNotSupportedException e) {
            throw new AssertionError("the JDK's SHA-256 can be cloned", e);
        }
    }
}
