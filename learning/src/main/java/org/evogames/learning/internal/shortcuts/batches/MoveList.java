package org.evogames.learning.internal.shortcuts.batches;

/** The moves that agents who revise together have chosen, and not yet made. */
final class MoveList {
    private final int[] agents;
    private final short[] strategies;
    private int size;

    MoveList(int capacity) {
        this.agents = new int[capacity];
        this.strategies = new short[capacity];
    }

    int[] agents() {
        return agents;
    }

    short[] strategies() {
        return strategies;
    }

    int size() {
        return size;
    }

    void add(int agent, int strategy) {
        agents[size] = agent;
        strategies[size++] = (short) strategy;
    }

    void resize(int moves) {
        size = moves;
    }
}
