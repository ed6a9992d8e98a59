// It is open because picocli and Gson reflect on its classes.
open module org.evogames.examples {
    requires transitive org.evogames.learning;
    requires transitive org.evogames.genetic;
    requires com.google.gson;
    requires commons.math3;
    requires info.picocli;
    requires java.compiler;
    requires jdk.httpserver;
    requires me.tongfei.progressbar;
    requires org.apache.commons.csv;
    requires org.tomlj;

    exports org.evogames.examples.cli;
    exports org.evogames.examples.explorer;
    exports org.evogames.examples.input;
    exports org.evogames.examples.models;
    exports org.evogames.examples.report;

    uses org.evogames.core.ModelFamily;

    provides org.evogames.core.ModelFamily with
            org.evogames.examples.models.Coordination,
            org.evogames.examples.models.Pricing,
            org.evogames.examples.models.Cobweb,
            org.evogames.examples.models.Institutions,
            org.evogames.examples.models.GameFamily,
            org.evogames.examples.models.Culture,
            org.evogames.examples.models.Norms,
            org.evogames.examples.models.LearnersFamily,
            org.evogames.examples.models.Collusion,
            org.evogames.examples.models.PublicGoodsFamily,
            org.evogames.examples.models.Conventions,
            org.evogames.examples.models.Voter,
            org.evogames.examples.models.Partners,
            org.evogames.examples.models.Migration,
            org.evogames.examples.models.Opinions,
            org.evogames.examples.models.Snowdrift;
}
