package org.evogames.examples.explorer.internal.live;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.evogames.core.ModelFamily;
import org.evogames.core.random.Generator;
import org.evogames.examples.pictures.internal.JsonTrees;

/** One model that is being explored: its values, its run, and what a page may do to them. It belongs to one thread. */
public final class Exploration {
    private final Generator generator;
    private final Optional<String> argument;
    private final ChangeEffects effects = new ChangeEffects();

    /** The parts of the {@link PageState} that have changed since it was last published. */
    private final Map<String, String> news = new HashMap<>();

    /** What became of the values that an edited model no longer takes. It is shown until a value is next changed. */
    private final List<String> droppedValues = new ArrayList<>();

    private Choice choice;
    private long seed;
    private LiveRun<?> live;
    private Observer observer;
    private Changes changes = new Changes();
    private String command = "";

    /** {@code argument} stands for the family in a command, if the command line knows it. */
    Exploration(Choice choice, String suggestion, Optional<String> argument, Generator generator, long seed) {
        this.generator = generator;
        this.argument = argument;
        this.choice = choice;
        this.seed = seed;
        live = start(choice, seed);
        observer = new Observer(live);
        ModelFamily family = choice.family();
        news.put(
                "model",
                JsonTrees.text(JsonTrees.object(
                        "name", family.name(), "description", family.description(), "suggestion", suggestion)));
        describe(true, true);
    }

    /** A new run of the {@code saved} model, with these values and this seed; or this, if it explores another model. */
    Exploration after(OfferedModel saved) {
        if (!saved.argument().equals(argument)) {
            return this;
        }
        List<String> dropped = new ArrayList<>();
        Exploration next = new Exploration(choice.in(saved.family(), dropped::add), "", argument, generator, seed);
        next.droppedValues.addAll(dropped);
        return next;
    }

    /** Starts again from step 0, with another seed if one is given. */
    public void restart(Optional<Long> newSeed) {
        restart(choice, newSeed.orElse(seed));
    }

    /** Gives parameters new values: in the running population if its new model can continue it, or else in a new run. */
    public void set(Map<String, String> values) {
        Choice next = choice.with(values);
        droppedValues.clear();
        List<String> changed = next.point().values().keySet().stream()
                .filter(name -> !next.value(name).equals(choice.value(name)))
                .toList();
        if (changed.isEmpty()) {
            choice = next;
            news.put("controls", controls());
        } else if ((live.step() > 0 || !changes.isEmpty()) && live.canContinueUnder(next.model())) {
            live = live.continuedUnder(next.model());
            choice = next;
            String first =
                    changed.stream().filter(values::containsKey).findFirst().orElse(changed.get(0));
            changes.add(live.step(), first, first + " = " + next.value(first));
            describe(
                    observer.follow(live),
                    changed.stream()
                            .anyMatch(name -> !next.parameter(name).choices().isEmpty()));
        } else {
            restart(next, seed);
        }
    }

    /** The means to read the sites of a view. */
    public SiteAccess sites(int view) {
        return observer.views().access(view);
    }

    /** Changes the run through the sites of a view, and marks that on the plots. */
    public void edit(int view, Consumer<SiteAccess> edit) {
        edit.accept(sites(view));
        live.edited();
        changes.add(live.step(), "", "by hand");
    }

    LiveRun<?> live() {
        return live;
    }

    Observer observer() {
        return observer;
    }

    boolean hasUnknownEffects() {
        return !effects.isComplete();
    }

    /** Finds out a little more about which parameters restart the run. Tells whether the controls have changed. */
    boolean tryEffect() {
        boolean changed = effects.tryNext(choice, live);
        if (changed) {
            news.put("controls", controls());
        }
        return changed;
    }

    /** Returns the parts that have changed, with the run's facts added to {@code status}. */
    Map<String, String> takeNews(JsonObject status) {
        List<String> notes = new ArrayList<>(live.notes());
        notes.addAll(choice.warnings());
        notes.addAll(droppedValues);
        String line = command + (argument.isPresent() ? " --steps " + live.step() : ".steps(" + live.step() + "L)");
        JsonTrees.put(
                status,
                "step",
                live.step(),
                "seed",
                Long.toString(seed),
                "finished",
                live.isFinished(),
                "command",
                line,
                "changes",
                changes.json(),
                "notes",
                notes);
        news.put("status", JsonTrees.text(status));
        Map<String, String> taken = Map.copyOf(news);
        news.clear();
        return taken;
    }

    private void restart(Choice next, long nextSeed) {
        boolean otherModel = !next.point().equals(choice.point());
        live = start(next, nextSeed);
        choice = next;
        seed = nextSeed;
        JsonArray heads = observer.views().heads();
        observer = new Observer(live);
        changes = new Changes();
        describe(otherModel || !heads.equals(observer.views().heads()), true);
    }

    private LiveRun<?> start(Choice next, long nextSeed) {
        try {
            return LiveRun.start(next.model(), generator, nextSeed);
        } catch (OutOfMemoryError e) {
            throw Choice.tooLarge("");
        }
    }

    private void describe(boolean otherViews, boolean otherEffects) {
        effects.reconsider(choice, live, otherEffects);
        news.put("controls", controls());
        if (otherViews) {
            news.put("views", observer.views().heads().toString());
        }
        command = argument.map(model -> ReplayCommand.forShell(model, choice, generator, seed))
                .orElseGet(() -> ReplayCommand.inJava(choice, seed));
    }

    private String controls() {
        return Controls.of(choice, effects).toString();
    }
}
