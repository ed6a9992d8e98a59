package org.evogames.examples.source.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The little that has to be read from Java source without a compiler. */
final class JavaText {
    static final String IDENTIFIER = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*";

    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "(?s)//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'");
    private static final Pattern PACKAGE = Pattern.compile("\\s*package\\s([\\p{javaJavaIdentifierPart}.\\s]+);");
    private static final Pattern FIRST_PARAGRAPH = Pattern.compile("(?ms)^/\\*\\*(.*?)(?:\\n \\*\\n|\\*/)");

    private JavaText() {}

    /** The package that {@code source} declares, or the empty string. */
    static String packageOf(String source) {
        Matcher declared = PACKAGE.matcher(code(source));
        return declared.lookingAt() ? declared.group(1).replaceAll("\\s", "") : "";
    }

    /** The identifiers and keywords of {@code source}, outside its comments and literals. */
    static List<String> words(String source) {
        return Pattern.compile(IDENTIFIER)
                .matcher(code(source))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** The first sentence of the comment on the top-level class, on one line and without its full stop. */
    static String summary(String source) {
        Matcher comment = FIRST_PARAGRAPH.matcher(source);
        return comment.find()
                ? comment.group(1)
                        .replaceAll("\\n \\*", "")
                        .replaceAll("\\{@\\w+ ([^}]*)}", "$1")
                        .strip()
                        .replaceFirst("\\.( \\p{Lu}.*)?$", "")
                : "";
    }

    private static String code(String source) {
        return COMMENT_OR_LITERAL.matcher(source).replaceAll(" ");
    }
}
