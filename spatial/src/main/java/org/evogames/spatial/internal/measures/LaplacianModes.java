package org.evogames.spatial.internal.measures;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.evogames.spatial.WeightedNetwork;

/** The eigenvalues and unit eigenvectors of a connected network's normalised Laplacian, in falling order down to 0. */
final class LaplacianModes {
    /** Rounding takes more than three digits from an eigenvalue below this. */
    private static final double SLOW = 1e-3;

    final double[] values;
    final double[][] vectors;

    /** The modes of {@code matrix}, which is shifted first, since the solver converges badly on eigenvalues near 0. */
    private LaplacianModes(double[][] matrix, double shift) {
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += shift;
        }
        EigenDecomposition solved = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
        this.values = new double[matrix.length];
        this.vectors = new double[matrix.length][];
        Arrays.setAll(values, mode -> solved.getRealEigenvalue(mode) - shift);
        Arrays.setAll(vectors, mode -> solved.getEigenvector(mode).toArray());
    }

    static LaplacianModes of(WeightedNetwork network, double[] strengths) {
        double[][] laplacian = new double[network.size()][network.size()];
        for (int node = 0; node < network.size(); node++) {
            laplacian[node][node] = 1;
            for (int index = 0; index < network.degree(node); index++) {
                int other = network.neighbour(node, index);
                laplacian[node][other] =
                        -network.neighbourWeight(node, index) / Math.sqrt(strengths[node] * strengths[other]);
            }
        }
        LaplacianModes modes = new LaplacianModes(laplacian, 1);
        modes.refineSlowModes(network, strengths);
        return modes;
    }

    /** Solves again within the span of the slow modes, which a bottleneck makes and which matter most (Rayleigh–Ritz). */
    private void refineSlowModes(WeightedNetwork network, double[] strengths) {
        int first = (int) Arrays.stream(values).filter(value -> value >= SLOW).count();
        double[][] slow = Arrays.copyOfRange(vectors, first, vectors.length);
        if (slow.length < 2) {
            return;
        }
        LaplacianModes within = new LaplacianModes(laplacianWithin(slow, network, strengths), SLOW);
        for (int mode = 0; mode < slow.length; mode++) {
            values[first + mode] = within.values[mode];
            vectors[first + mode] = new double[network.size()];
            for (int part = 0; part < slow.length; part++) {
                addMultiple(vectors[first + mode], within.vectors[mode][part], slow[part]);
            }
        }
    }

    /** As a sum over edges of products of differences, in which nothing large cancels. */
    private static double[][] laplacianWithin(double[][] basis, WeightedNetwork network, double[] strengths) {
        double[][] matrix = new double[basis.length][basis.length];
        double[] differences = new double[basis.length];
        for (int node = 0; node < network.size(); node++) {
            for (int index = 0; index < network.degree(node); index++) {
                int other = network.neighbour(node, index);
                if (other > node) {
                    for (int mode = 0; mode < basis.length; mode++) {
                        differences[mode] = basis[mode][node] / Math.sqrt(strengths[node])
                                - basis[mode][other] / Math.sqrt(strengths[other]);
                    }
                    for (int mode = 0; mode < basis.length; mode++) {
                        addMultiple(
                                matrix[mode], network.neighbourWeight(node, index) * differences[mode], differences);
                    }
                }
            }
        }
        return matrix;
    }

    /** Adds a multiple of {@code vector}, as far as {@code sum} reaches. */
    static void addMultiple(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }
}
