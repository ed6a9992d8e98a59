package org.evogames.spatial.internal.measures;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.evogames.spatial.WeightedNetwork;

/**
 * How long two random walks that start at one node take to meet again, when one of them steps at a time.
 *
 * <p>The meeting times of all pairs are n² unknowns, and iterating on them is slow on a network with a bottleneck. But
 * their equations are a Lyapunov equation whose right side is unknown only on the diagonal. Let μ and u be the eigenvalues
 * and eigenvectors of the normalised Laplacian, and π the walk's stationary law. That a walk meets itself at once then
 * says M y ∝ π, where y is π times the remeeting times, Σ πy = 1, and M(i, k) is the sum of uₐ(i) uₐ(k) uᵦ(i) uᵦ(k) /
 * (μₐ + μᵦ) over all pairs of modes but the stationary one with itself. The Cauchy matrix 1 / (μₐ + μᵦ) is, to rounding, a
 * sum of a few dozen products cₐ cᵦ, and each of those adds to M the squared entries of Σ cₐ uₐ uₐᵀ.
 */
public final class RemeetingTimes {
    /** Its square bounds the relative error of every entry of the Cauchy matrix. */
    private static final double NEGLIGIBLE = 3e-8;

    /** Rows that are summed together, so that they stay in the cache. */
    private static final int BLOCK = 32;

    private final int size;

    /** The modes but the stationary one. */
    private final double[] values;

    private final double[][] vectors;

    /** The lower triangle of M. */
    private final double[][] system;

    private interface Term {
        double of(int row, int column, double entry);
    }

    private RemeetingTimes(WeightedNetwork network, double[] strengths) {
        this.size = network.size();
        LaplacianModes modes = LaplacianModes.of(network, strengths);
        this.values = Arrays.copyOf(modes.values, size - 1);
        this.vectors = Arrays.copyOf(modes.vectors, size - 1);
        this.system = new double[size][size];
    }

    /** Each node's remeeting time, times its share of all strengths. The network must be connected and undirected. */
    public static double[] weightedByStrength(WeightedNetwork network, double[] strengths) {
        RealVector law = new ArrayRealVector(strengths)
                .mapDivide(Arrays.stream(strengths).sum());
        RemeetingTimes times = new RemeetingTimes(network, strengths);
        times.addPairsWithStationaryMode(law.toArray());
        times.addOtherPairs();
        RealVector solution = times.solve(law);
        return solution.mapDivide(solution.dotProduct(law)).toArray();
    }

    private void addPairsWithStationaryMode(double[] law) {
        double[] weights = Arrays.stream(values).map(value -> 2 / value).toArray();
        add(weights, (row, column, entry) -> entry * Math.sqrt(law[row] * law[column]));
    }

    /** Cholesky's method with pivots, in closed form: what is left of the Cauchy matrix is gₐ gᵦ / (μₐ + μᵦ). */
    private void addOtherPairs() {
        double[] left = new double[values.length];
        Arrays.fill(left, 1);
        double[] weights = new double[values.length];
        for (int pivot = 0; Math.abs(left[pivot]) > NEGLIGIBLE; ) {
            double value = values[pivot];
            for (int mode = 0; mode < values.length; mode++) {
                weights[mode] = left[mode] * Math.sqrt(2 * value) / (values[mode] + value);
                left[mode] *= (values[mode] - value) / (values[mode] + value);
            }
            add(weights, (row, column, entry) -> entry * entry);
            for (int mode = 0; mode < values.length; mode++) {
                pivot = Math.abs(left[mode]) > Math.abs(left[pivot]) ? mode : pivot;
            }
        }
    }

    /** Adds to M a term of each entry of Σ weightₐ uₐ uₐᵀ. */
    private void add(double[] weights, Term term) {
        for (int first = 0; first < size; first += BLOCK) {
            int end = Math.min(size, first + BLOCK);
            double[][] rows = new double[end - first][end];
            for (int mode = 0; mode < vectors.length; mode++) {
                for (int row = first; row < end; row++) {
                    LaplacianModes.addMultiple(rows[row - first], weights[mode] * vectors[mode][row], vectors[mode]);
                }
            }
            for (int row = first; row < end; row++) {
                for (int column = 0; column <= row; column++) {
                    system[row][column] += term.of(row, column, rows[row - first][column]);
                }
            }
        }
    }

    private RealVector solve(RealVector right) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                system[column][row] = system[row][column];
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(system, false), 0, 0)
                .getSolver()
                .solve(right);
    }
}
