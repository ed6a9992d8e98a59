package org.evogames.examples.source.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.evogames.core.InvalidInputException;
import org.evogames.examples.source.internal.Gallery.Example;

/** Writes a model of the gallery under another name. */
public final class NewModel {
    /** Identifiers that no class may have, and those that would hide the first word of an import. */
    private static final Set<String> RESERVED = Set.of("var", "yield", "record", "sealed", "permits", "java", "org");

    private NewModel() {}

    /**
     * Writes {@code example} as the class that {@code name} ends in, with or without {@code .java}, and returns the file.
     *
     * @throws InvalidInputException if the class cannot have that name, or the file exists
     */
    public static Path write(Path name, Example example) {
        String typed = String.valueOf(name.getFileName());
        String className = typed.endsWith(ModelFile.EXTENSION) ? ModelFile.stem(typed) : typed;
        requireUsable(className, example);
        Path file = name.resolveSibling(className + ModelFile.EXTENSION);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InvalidInputException(file + " exists already, and is left as it is: choose another name");
        }
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
            String source =
                    example.source().replaceAll("\\b" + example.name() + "\\b", Matcher.quoteReplacement(className));
            return Files.writeString(file, source, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot write " + file + ": " + (e instanceof AccessDeniedException ? "permission denied" : e), e);
        }
    }

    /** The name of the class whose family would be called {@code words}: {@code StagHunt} for {@code stag-hunt}. */
    public static String className(String words) {
        return Pattern.compile("(?:^|[^\\p{L}\\d]+)(.?)")
                .matcher(words.replaceFirst("^\\P{L}+", ""))
                .replaceAll(start -> Matcher.quoteReplacement(start.group(1).toUpperCase(Locale.ROOT)));
    }

    private static void requireUsable(String name, Example example) {
        if (!name.matches(JavaText.IDENTIFIER) || SourceVersion.isKeyword(name) || RESERVED.contains(name)) {
            throw new InvalidInputException("'" + name + "' cannot name a Java class: use letters and digits, as in "
                    + (className(name).isEmpty() ? "MyModel" : className(name)));
        }
        if (Character.isUpperCase(name.charAt(0))
                && !name.equals(example.name())
                && JavaText.words(example.source()).contains(name)) {
            throw new InvalidInputException("the model's code uses the name " + name
                    + " for something else: choose another, such as My" + name);
        }
    }
}
