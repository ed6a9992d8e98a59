package org.evogames.examples.source.internal;

/** As the cause of a refusal, says that its message has the compiler's words, whose lines and indents must be kept. */
public final class CompileErrors extends Exception {
    private static final long serialVersionUID = 1L;

    CompileErrors() {}
}
