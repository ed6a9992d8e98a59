package org.evogames.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Point;
import org.evogames.core.Run;
import org.evogames.core.random.Generator;
import org.evogames.core.random.RandomStreams;
import org.evogames.examples.source.internal.Gallery;
import org.evogames.examples.source.internal.ModelFile;

/** The built-in models, by the words that would run them on the command line. */
final class Models {
    private static final Map<String, ModelFamily> GALLERY = new ConcurrentHashMap<>();

    private Models() {}

    /** As in "pricing market=circle". Lists are written with commas and no spaces. */
    static Model<?> of(String words) {
        return Point.of(family(words), values(words)).model();
    }

    /** A model of the gallery, as in "MinorityGame memory=3". Its source is compiled as the command line compiles it. */
    static Model<?> ofGallery(String words) {
        return Point.of(GALLERY.computeIfAbsent(words.split(" ", -1)[0], Models::compile), values(words))
                .model();
    }

    private static ModelFamily compile(String name) {
        try {
            Path folder = Files.createTempDirectory("gallery");
            Path file = Files.writeString(
                    folder.resolve(name + ".java"), Gallery.named(name).source());
            try {
                return new ModelFile(file).load(System.err::println);
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ModelFamily family(String words) {
        return ServiceLoader.load(ModelFamily.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(candidate -> candidate.name().equals(words.split(" ", -1)[0]))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, String> values(String words) {
        return Arrays.stream(words.split(" ", -1))
                .skip(1)
                .map(part -> part.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** A whole run, and its first metric. */
    static <R extends Run> double play(Model<R> model, long steps, RandomStreams streams) {
        R run = model.start(streams);
        run.step(steps);
        return model.metrics().get(0).of(run);
    }

    /** Puts every kind of protocol through this JVM, as a sweep would, so that no call site has seen one type alone. */
    static void runMany() {
        for (String protocol : List.of(
                "fermi",
                "bep",
                "imitate-best",
                "imitate-best-neighbour",
                "logit",
                "death-birth",
                "birth-death",
                "pairwise-difference")) {
            for (String topology : List.of("complete", "torus", "scale-free")) {
                for (String generator : List.of("lfsr113", "splitmix64")) {
                    play(
                            of("game noise=0.01 protocol=" + protocol + " topology=" + topology),
                            100,
                            Generator.named(generator).streams(1));
                }
            }
        }
        for (String other : List.of(
                "pricing market=torus-b rule=wcld",
                "pricing noise=0.2",
                "cobweb",
                "cobweb algorithm=multi-population",
                "institutions",
                "institutions reading=program",
                "norms",
                "culture")) {
            play(of(other), 300, RandomStreams.of(1));
        }
    }
}
