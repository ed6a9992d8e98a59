package org.evogames.examples.explorer.internal.live;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.internal.CompiledModel;
import org.evogames.core.internal.Json;
import org.evogames.examples.pictures.internal.JsonTrees;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that touches the run. Between steps it carries out what pages ask, and publishes what they show. It never
 * waits for a page, and does not step while none is open.
 */
public final class RunLoop implements AutoCloseable {
    private static final int MOST_WAITING = 16;
    private static final int SECONDS_TO_ANSWER = 20;
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final PageState state = new PageState();
    private final BlockingQueue<FutureTask<?>> requests = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Thread thread = new Thread(this::loop, "evogames-explorer-run");
    private final Pace pace = new Pace();
    private final TimeBudget forEffects = new TimeBudget(0.1);
    /** For each file whose latest save was refused, the reason. */
    private final Map<String, String> refusedSaves = new TreeMap<>();

    private Catalogue catalogue;
    private @Nullable Exploration exploration;
    private boolean playing;
    private volatile boolean asked;
    private volatile boolean closed;

    /** Starts the thread, paused at the {@code first} model, or with none at the choice of models. */
    public RunLoop(Catalogue catalogue, Optional<Exploration> first) {
        this.catalogue = catalogue;
        exploration = first.orElse(null);
        state.publish(Map.of("catalogue", catalogue.json()), List.of());
        first.ifPresent(now -> publish(now, true));
        thread.setDaemon(true);
        thread.start();
    }

    /** What the pages show. */
    public PageState state() {
        return state;
    }

    /** Goes to another model, paused. */
    public void choose(int model, int scenario) {
        call(() -> {
            exploration = catalogue.explore(model, scenario);
            playing = false;
            publish(exploration, true);
            return true;
        });
    }

    /**
     * Takes up a model whose file was saved. If it is being explored, it starts again with its values, seed and speed.
     *
     * @return false if its sources are those that are in use already
     * @throws InvalidInputException if it cannot start, and then the earlier version goes on
     */
    public boolean reload(OfferedModel saved) {
        return call(() -> {
            boolean edited = !catalogue.hasSourcesOf(saved);
            Catalogue next = edited ? catalogue.with(saved) : catalogue;
            Map<String, String> parts = new HashMap<>(Map.of("catalogue", next.json()));
            if (edited && exploration != null) {
                exploration = exploration.after(saved);
                pace.restart(pace.speed());
                publish(exploration, true);
            }
            catalogue = next;
            saved.argument().ifPresent(refusedSaves::remove);
            publishRefusedSaves(parts);
            return edited;
        });
    }

    /** Shows, until its next {@link #reload}, why a save of {@code file} was not taken up. It does not wait for the run. */
    public void showRefusedSave(String file, String reason) {
        FutureTask<Boolean> showing = new FutureTask<>(() -> {
            refusedSaves.put(file, reason);
            publishRefusedSaves(new HashMap<>());
            return true;
        });
        if (requests.offer(showing)) {
            asked = true;
        }
    }

    /** Plays or pauses. */
    public void play(boolean play) {
        change(now -> {
            playing = play;
            pace.restart(pace.speed());
        });
    }

    /** Sets the steps a second, or for 0 lets the run go flat out. */
    public void speed(double speed) {
        Require.that(speed == 0 || (speed >= 0.1 && speed <= 1e9), "speed", speed, "0, or from 0.1 to 1e9");
        change(now -> pace.restart(speed));
    }

    /** Pauses, and takes one step. */
    public void step() {
        change(now -> {
            playing = false;
            now.live().advance(now.live().canStep() ? 1 : 0, () -> false);
        });
    }

    /** Changes the exploration between two steps, and shows the result. */
    public void change(Consumer<Exploration> change) {
        read(now -> {
            change.accept(now);
            publish(now, true);
            return true;
        });
    }

    /** Reads the exploration between two steps. */
    public <T> T read(Function<Exploration, T> reading) {
        return call(() -> {
            if (exploration == null) {
                throw new InvalidInputException("choose a model first");
            }
            return reading.apply(exploration);
        });
    }

    /** Ends the thread after its present step. */
    @Override
    public void close() {
        closed = true;
        asked = true;
        thread.interrupt();
    }

    /** Whatever goes wrong, in the model too, comes back as a refusal. */
    private <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        if (!requests.offer(task)) {
            throw new InvalidInputException("the model is busy: try again when its step has ended");
        }
        asked = true;
        try {
            return task.get(SECONDS_TO_ANSWER, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause instanceof InvalidInputException refusal
                    ? located(refusal)
                    : new InvalidInputException("the model threw " + LiveRun.describe(cause), e);
        } catch (TimeoutException e) {
            throw new InvalidInputException("the model is still busy: this takes effect when it is done", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InvalidInputException("the explorer is stopping", e);
        }
    }

    /** A refusal that comes from a model's file leads with its line there. */
    private static InvalidInputException located(InvalidInputException refusal) {
        return CompiledModel.placeOf(refusal)
                .map(line -> new InvalidInputException(line + ": " + refusal.getMessage(), refusal))
                .orElse(refusal);
    }

    private void loop() {
        try {
            while (!closed) {
                long wait = exploration == null || state.openPages() == 0 ? IDLE_NANOS : work(exploration);
                long start = System.nanoTime();
                asked = false;
                FutureTask<?> request = requests.poll(wait, TimeUnit.NANOSECONDS);
                if (wait > 0) {
                    earn(0, System.nanoTime() - start);
                }
                if (request != null) {
                    request.run();
                }
            }
        } catch (InterruptedException closing) {
            // Only close() interrupts this thread.
        }
    }

    /** Does what is due, and returns how long nothing more will be. */
    private long work(Exploration now) {
        if (isMoving(now) && pace.nanosToWait() == 0) {
            long before = now.live().step();
            long start = System.nanoTime();
            now.live().advance(Math.min(pace.steps(), now.observer().stepsToNext()), () -> asked);
            long nanos = System.nanoTime() - start;
            pace.took(now.live().step() - before, nanos);
            earn(nanos, 0);
            boolean whole = !isMoving(now) || pace.showsEveryStep();
            if (whole || now.observer().isDue()) {
                publish(now, whole);
            }
        }
        if (now.hasUnknownEffects() && (!isMoving(now) || forEffects.allows())) {
            if (forEffects.spend(now::tryEffect)) {
                state.publish(now.takeNews(status(now)), now.observer().history());
            }
            return 0;
        }
        return isMoving(now) ? Math.min(IDLE_NANOS, pace.nanosToWait()) : IDLE_NANOS;
    }

    private void earn(long stepping, long idle) {
        forEffects.earn(stepping, idle);
        if (exploration != null) {
            exploration.observer().earn(stepping, idle);
        }
    }

    private boolean isMoving(Exploration now) {
        return playing && now.live().canStep();
    }

    /** Looks at the run, and publishes that with whatever else is new. */
    private void publish(Exploration now, boolean whole) {
        String frames = now.observer().observe(state.nextVersion(), whole);
        Map<String, String> parts = new HashMap<>(now.takeNews(status(now)));
        parts.put("now", frames);
        state.publish(parts, now.observer().history());
    }

    private void publishRefusedSaves(Map<String, String> otherParts) {
        otherParts.put(
                "refusedSaves", Json.of(List.copyOf(refusedSaves.values())).toString());
        state.publish(
                otherParts,
                exploration == null ? List.of() : exploration.observer().history());
    }

    private JsonObject status(Exploration now) {
        return JsonTrees.object(
                "playing", playing, "moving", isMoving(now), "speed", pace.speed(), "rate", pace.rate());
    }
}
