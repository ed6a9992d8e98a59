import org.evogames.core.*;
import org.evogames.games.*;
import org.evogames.games.norms.*;
import org.evogames.learning.culture.*;
import org.evogames.learning.culture.Influence; // and not a class of that name beside this file
import org.evogames.spatial.*;

/** A public good on a small world, under an institution that preaches never to defect. */
public class PreachedPublicGood implements ModelFamily {
    static final Parameter<Double> POWER = Parameter.number("power", 0.8, "The institution's influence, 0 to 1");

    @Override
    public long defaultSteps() {
        return 300;
    }

    @Override
    public Model<?> build(Point point) {
        double power = Require.probability("power", point.get(POWER));
        return CulturalModel.builder()
                .dilemma(Dilemma.of(Game.publicGoods(3, 1), Topologies.smallWorld(100, 4, 0.1)))
                .transmission(CulturalImitation.of(3, 0.1)
                        .withInstitution(Institution.exogenous(0, 7, new Influence(power, power, 0))))
                .build();
    }
}
