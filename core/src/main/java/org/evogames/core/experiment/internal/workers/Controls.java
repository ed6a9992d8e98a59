package org.evogames.core.experiment.internal.workers;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.evogames.core.experiment.Cancellation;
import org.evogames.core.experiment.Cluster;
import org.evogames.core.experiment.Progress;
import org.evogames.core.experiment.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Where an experiment runs, who hears of it and what can stop it. None of this changes a result. */
public record Controls(
        int threads,
        @Nullable Cluster cluster,
        IntConsumer checking,
        Consumer<Plan> planned,
        ProgressReport progress,
        Consumer<String> notices,
        Consumer<String> warnings,
        Cancellation cancellation) {

    /** Takes the figures of a {@link Progress}. */
    public interface ProgressReport {
        void report(long done, long total, long reused, long failed, Optional<Duration> timeLeft);
    }

    void warn(String message) {
        warnings.accept(message);
    }

    /** Whether it was cancelled, or the calling thread interrupted. */
    boolean isCancelled() {
        return cancellation.isCancelled() || Thread.currentThread().isInterrupted();
    }

    void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException("the experiment was cancelled");
        }
    }
}
