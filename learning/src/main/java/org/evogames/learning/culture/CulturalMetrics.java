package org.evogames.learning.culture;

import java.util.ArrayList;
import java.util.List;
import org.evogames.core.Metric;
import org.evogames.core.internal.Metrics;
import org.evogames.games.norms.Dilemma;
import org.evogames.learning.culture.internal.RoundBehaviour;

/** The metrics of a {@link CulturalModel}. */
final class CulturalMetrics {
    private CulturalMetrics() {}

    static List<Metric<CulturalRun>> of(Dilemma dilemma, Transmission transmission, List<Metric<CulturalRun>> added) {
        List<Metric<CulturalRun>> metrics = new ArrayList<>(List.of(
                new Metric<>("boldness", run -> run.attitudes().meanBoldness()),
                new Metric<>("vengefulness", run -> run.attitudes().meanVengefulness()),
                new Metric<>("norm", CulturalRun::norm),
                Metric.proportion("established_share", CulturalRun::establishedShare),
                new Metric<>("first_established", CulturalRun::firstEstablished),
                Metric.proportion("defectors", run -> run.share(RoundBehaviour.DEFECTOR)),
                Metric.proportion("cooperators", run -> run.share(RoundBehaviour.COOPERATOR)),
                Metric.proportion("punishers", run -> run.share(RoundBehaviour.PUNISHER)),
                new Metric<>("payoff", CulturalRun::meanPayoff)));
        for (String name : dilemma.metrics()) {
            int index = dilemma.metrics().indexOf(name);
            metrics.add(new Metric<>(name, run -> run.scene.metric(index)));
        }
        for (String name : transmission.metrics()) {
            int index = transmission.metrics().indexOf(name);
            metrics.add(new Metric<>(name, run -> run.lineage.metric(index)));
        }
        metrics.addAll(added);
        return Metrics.distinct(metrics);
    }
}
