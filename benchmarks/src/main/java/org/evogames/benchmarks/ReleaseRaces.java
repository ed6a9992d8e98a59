package org.evogames.benchmarks;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evogames.benchmarks.compositions.Composition;
import org.evogames.benchmarks.compositions.CoveringSample;
import org.evogames.core.Model;

/**
 * The covering sample, pricing and nBEPA1 beside the same in the runnable jar of another release, which has a class loader of its own.
 */
final class ReleaseRaces {
    private final ClassLoader release;

    ReleaseRaces(Path jar) {
        try {
            URL benchmarks =
                    Composition.class.getProtectionDomain().getCodeSource().getLocation();
            release = new URLClassLoader(
                    new URL[] {jar.toUri().toURL(), benchmarks}, ClassLoader.getPlatformClassLoader());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    List<Race> sample() {
        return CoveringSample.moving().stream().map(this::race).toList();
    }

    private Race race(Composition parts) {
        try {
            Object model = release.loadClass(Composition.class.getName())
                    .getMethod(
                            "model",
                            String.class,
                            String.class,
                            String.class,
                            String.class,
                            boolean.class,
                            boolean.class,
                            int.class)
                    .invoke(
                            null,
                            parts.game().name(),
                            parts.network().name(),
                            parts.protocol().name(),
                            parts.schedule().toString(),
                            parts.averaged(),
                            parts.noisy(),
                            parts.side());
            return race(parts.toString(), parts.builder().build(), model, parts.agents(), CoveringSample.STEPS);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the release cannot compose " + parts, e);
        }
    }

    List<Race> pricing() {
        return PublishedRaces.markets().stream()
                .map(market -> race(PublishedRaces.words(market), "Pricing", 400, PublishedRaces.PRICING_STEPS))
                .toList();
    }

    List<Race> coordination() {
        return List.of(
                race(PublishedRaces.COORDINATION, "Coordination", 1_000_000, PublishedRaces.COORDINATION_TICKS),
                race("coordination initial=[900,100]", "Coordination", 1_000, 100));
    }

    private Race race(String words, String family, int agents, long steps) {
        try {
            Object model = type("Point")
                    .getMethod("model")
                    .invoke(type("Point")
                            .getMethod("of", type("ModelFamily"), Map.class)
                            .invoke(
                                    null,
                                    release.loadClass("org.evogames.examples.models." + family)
                                            .getConstructor()
                                            .newInstance(),
                                    Models.values(words)));
            return race(words, Models.of(words), model, agents, steps);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this is no runnable jar of evogames", e);
        }
    }

    private Race race(String words, Model<?> present, Object model, int agents, long steps)
            throws ReflectiveOperationException {
        var streams = type("random.RandomStreams").getMethod("of", long.class);
        var start = type("Model").getMethod("start", type("random.RandomStreams"));
        var step = type("Run").getMethod("step", long.class);
        return new Race(words, (double) agents * steps, Race.running(present, steps), seed -> {
            try {
                step.invoke(start.invoke(model, streams.invoke(null, seed)), steps);
                return 0;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the release failed to run " + words, e);
            }
        });
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return release.loadClass("org.evogames.core." + name);
    }
}
