package org.evogames.learning.internal.world;

import java.util.Arrays;
import java.util.List;
import org.evogames.learning.world.Variable;
import org.evogames.learning.world.Variables;

/** The variables of one run, or a copy of them that cannot be changed. */
public final class VariableValues implements Variables {
    private final Variable[] keys;
    private final double[][] values;
    private final boolean frozen;
    private long changes;

    /** Those with which a run starts. */
    public VariableValues(List<Variable> variables) {
        this(
                variables.toArray(Variable[]::new),
                variables.stream().map(Variable::initial).toArray(double[][]::new),
                false);
    }

    private VariableValues(Variable[] keys, double[][] values, boolean frozen) {
        this.keys = keys;
        this.values = values;
        this.frozen = frozen;
    }

    @Override
    public double get(Variable variable, int index) {
        return of(variable)[index];
    }

    @Override
    public void set(Variable variable, int index, double value) {
        if (frozen) {
            throw new IllegalStateException("a game only reads " + variable + ": change it in afterEachStep");
        }
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(variable + " cannot be " + value + ": a variable must be finite");
        }
        double[] numbers = of(variable);
        changes += numbers[index] == value ? 0 : 1;
        numbers[index] = value;
    }

    /** A number that rises with every change. */
    public long changes() {
        return changes;
    }

    /** The present values, which then stay as they are. A game may keep them, since payoffs are cached. */
    public Variables frozen() {
        return new VariableValues(
                keys.clone(), Arrays.stream(values).map(double[]::clone).toArray(double[][]::new), true);
    }

    /** A hash of all values. */
    public int code() {
        return Arrays.deepHashCode(values);
    }

    @SuppressWarnings("ReferenceEquality") // a short cut before equals
    private double[] of(Variable variable) {
        for (int place = 0; place < keys.length; place++) {
            if (keys[place] == variable) {
                return values[place];
            }
        }
        int place = Arrays.asList(keys).indexOf(variable);
        if (place < 0) {
            throw new IllegalStateException(
                    "this run has no such variable as " + variable + ": list it among the model's variables");
        }
        // A run that goes on under another model is asked with that model's keys from now on.
        keys[place] = variable;
        return values[place];
    }
}
