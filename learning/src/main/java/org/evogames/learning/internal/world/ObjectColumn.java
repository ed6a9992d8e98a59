package org.evogames.learning.internal.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evogames.learning.traits.Trait;

/**
 * The objects of a trait that a user has defined. An object can be changed in place, so each agent has its own: whatever comes in
 * is copied. Among agents who act together, the one whose turn it is works on a copy, which replaces its object when all are done.
 *
 * @param <T> the type of the objects
 */
final class ObjectColumn<T> extends Column {
    private static final ClassValue<Boolean> HAS_TEXT = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .noneMatch(method ->
                            method.getName().equals("toString") && method.getDeclaringClass() == Object.class);
        }
    };

    private List<T> objects = new ArrayList<>();
    /** The agents who have acted in a joint turn and touched their objects, and the objects that they will have after it. */
    private final List<Integer> waiters = new ArrayList<>();

    private final List<T> waiting = new ArrayList<>();

    ObjectColumn(Trait.Value<T> trait, int rows, JointTurn joint) {
        super(trait, rows, joint);
        IntStream.range(0, rows).forEach(row -> objects.add(trait.first()));
    }

    @SuppressWarnings("unchecked") // a column keeps its trait, or takes an equal one
    private Trait.Value<T> key() {
        return (Trait.Value<T>) trait;
    }

    /** The object of {@code agent}, which the caller may change. */
    T object(int agent) {
        if (joint.acting != agent) {
            return objects.get(agent);
        }
        if (!isWaiting(agent)) {
            put(agent, objects.get(agent));
        }
        return waiting.get(waiting.size() - 1);
    }

    /** Gives {@code agent} a copy of {@code value}. */
    void put(int agent, T value) {
        joint.requireOwn(agent, trait);
        T own = key().copy(Objects.requireNonNull(value));
        if (joint.isUnderWay()) {
            waiters.add(agent);
            waiting.add(own);
        } else if (agent == objects.size()) {
            objects.add(own);
        } else {
            objects.set(agent, own);
        }
    }

    private boolean isWaiting(int agent) {
        return !waiters.isEmpty() && waiters.get(waiters.size() - 1) == agent;
    }

    @Override
    void settle() {
        for (int change = 0; change < waiters.size(); change++) {
            objects.set(waiters.get(change), waiting.get(change));
        }
        waiters.clear();
        waiting.clear();
    }

    @Override
    public void copy(int agent, int model) {
        if (agent != model) {
            put(agent, objects.get(model));
        }
    }

    @Override
    public boolean areAlike(int one, int other) {
        return Objects.deepEquals(objects.get(one), objects.get(other));
    }

    /** An object's own hash code may differ from one run of a seed to the next, and its text does not. */
    @Override
    public int code(int agent) {
        return text(agent).map(String::hashCode).orElse(0) & Integer.MAX_VALUE;
    }

    @Override
    public Optional<String> text(int agent) {
        T object = objects.get(agent);
        return HAS_TEXT.get(object.getClass()) ? Optional.of(object.toString()) : Optional.empty();
    }

    @Override
    void keep(int[] rows) {
        List<T> before = objects;
        objects = new ArrayList<>();
        // An offspring that is listed twice becomes two agents.
        Arrays.stream(rows).forEach(row -> objects.add(key().copy(before.get(row))));
    }
}
