package org.evogames.examples.source.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.CompiledModel;
import org.evogames.examples.source.internal.SourceTree.Source;

/** Has the JDK's compiler read its sources from a {@link SourceTree}, and keeps the classes in memory. */
final class SourceCompiler extends ForwardingJavaFileManager<StandardJavaFileManager> {
    /** An annotation processor would be code that runs without having been named. */
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-g", "-nowarn", "-Xprefer:source", "-Xmaxerrs", "10");

    private final SourceTree tree;
    private final Map<String, byte[]> classes = new HashMap<>();

    private SourceCompiler(StandardJavaFileManager libraries, SourceTree tree) {
        super(libraries);
        this.tree = tree;
    }

    /** Compiles the tree's main file and those that it uses. The result is empty if this Java has no compiler. */
    static Optional<CompiledModel> compile(SourceTree tree, ClassPath libraries) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            return Optional.empty();
        }
        try (var standard = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            standard.setLocationFromPaths(StandardLocation.CLASS_PATH, libraries.entries());
            standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            return Optional.of(new SourceCompiler(standard, tree).run(javac));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot compile " + tree.main().file() + ": " + e.getMessage(), e);
        }
    }

    private CompiledModel run(JavaCompiler javac) {
        StringWriter words = new StringWriter();
        boolean compiled;
        try {
            compiled = javac.getTask(words, this, null, OPTIONS, null, List.of(new Input(tree.main())))
                    .call();
        } catch (RuntimeException e) {
            // The compiler wraps the refusal of a source that is not text.
            throw e.getCause() instanceof InvalidInputException refusal ? refusal : e;
        }
        if (!compiled) {
            throw new InvalidInputException(
                    tree.main().file() + " does not compile:\n"
                            + words.toString().strip(),
                    new CompileErrors());
        }
        return CompiledModel.from(tree.main().relativePath(), tree.texts(), classes);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        return location == StandardLocation.SOURCE_PATH
                ? tree.list(packageName).stream()
                        .<JavaFileObject>map(Input::new)
                        .toList()
                : super.list(location, packageName, kinds, recurse);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof Input input ? input.source.className() : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(className, toByteArray());
                    }
                };
            }
        };
    }

    private final class Input extends SimpleJavaFileObject {
        private final Source source;

        Input(Source source) {
            super(source.file().toUri(), Kind.SOURCE);
            this.source = source;
        }

        /** The compiler's messages name the file as the user does. */
        @Override
        public String getName() {
            return source.file().toString();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return tree.text(source);
        }
    }
}
