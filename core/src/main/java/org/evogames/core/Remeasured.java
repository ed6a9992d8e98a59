package org.evogames.core;

import java.util.List;
import org.evogames.core.random.RandomStreams;

/** A model under other metrics. */
record Remeasured<R extends Run>(Model<R> model, List<Metric<R>> metrics) implements Model<R> {

    @Override
    public R start(RandomStreams streams) {
        return model.start(streams);
    }

    @Override
    public boolean canContinue(Run run) {
        return model.canContinue(run);
    }

    @Override
    public R continueFrom(Run run) {
        return model.continueFrom(run);
    }

    @Override
    public boolean isEndless() {
        return model.isEndless();
    }

    @Override
    public long bytesPerRun() {
        return model.bytesPerRun();
    }

    @Override
    public List<String> warnings() {
        return model.warnings();
    }

    @Override
    public Model<R> plain() {
        return new Remeasured<>(model.plain(), metrics);
    }

    @Override
    public List<String> plan() {
        return model.plan();
    }

    @Override
    public Model<R> keepingIdentities() {
        return new Remeasured<>(model.keepingIdentities(), metrics);
    }

    @Override
    public Model<R> startingFrom(AgentsFile file) {
        return new Remeasured<>(model.startingFrom(file), metrics);
    }
}
