package org.evogames.examples.source.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.evogames.core.internal.CompiledModel;

/**
 * The jars and folders of classes that a model's file is compiled against: those that this program runs with.
 *
 * @param entries absolute paths, in the order in which they are searched
 */
record ClassPath(List<Path> entries) {
    /** A folder on the class path may be a whole home folder. */
    private static final int MOST_FILES = 20_000;

    static ClassPath ofThisProgram() {
        Set<Path> entries = new LinkedHashSet<>();
        entries.addAll(paths("java.class.path"));
        for (Path modules : paths("jdk.module.path")) {
            File[] jars = modules.toFile().listFiles((folder, name) -> name.endsWith(".jar"));
            entries.add(modules);
            Stream.of(jars == null ? new File[0] : jars).sorted().forEach(jar -> entries.add(jar.toPath()));
        }
        // Spark, among others, loads an application's jars through a class loader of its own.
        for (ClassLoader loader = CompiledModel.libraries(); loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader listed) {
                Stream.of(listed.getURLs()).flatMap(ClassPath::local).forEach(entries::add);
            }
        }
        return new ClassPath(entries.stream().filter(Files::exists).toList());
    }

    /** Text that changes when any of these jars or classes is built again. */
    String stamp() {
        StringBuilder stamp = new StringBuilder();
        for (Path entry : entries) {
            try (Stream<Path> files = Files.walk(entry)) {
                files.limit(MOST_FILES)
                        .filter(file -> file.toString().endsWith(".class") || !Files.isDirectory(entry))
                        .map(Path::toFile)
                        .sorted()
                        .forEach(file -> stamp.append(List.of(file, file.length(), file.lastModified())));
            } catch (IOException | UncheckedIOException unreadable) {
                stamp.append(entry);
            }
        }
        return stamp.toString();
    }

    private static List<Path> paths(String property) {
        return Stream.of(System.getProperty(property, "").split(File.pathSeparator))
                .filter(entry -> !entry.isBlank())
                .map(entry -> new File(entry).getAbsoluteFile().toPath())
                .toList();
    }

    private static Stream<Path> local(URL url) {
        try {
            return url.getProtocol().equals("file") ? Stream.of(Path.of(url.toURI())) : Stream.of();
        } catch (URISyntaxException unescaped) {
            return Stream.of(Path.of(url.getPath()));
        }
    }
}
