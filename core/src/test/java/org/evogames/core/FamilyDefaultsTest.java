package org.evogames.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FamilyDefaultsTest {
    private static final Parameter<Integer> ELSEWHERE = Parameter.integer("elsewhere", 1, "");

    abstract static class Base implements ModelFamily {
        static final Parameter<Integer> SIZE = Parameter.integer("size", 10, "");

        @Override
        public Model<?> build(Point point) {
            throw new InvalidInputException("built with " + point.get(ELSEWHERE));
        }
    }

    static final class SIRModel2Groups extends Base {
        static final Parameter<Integer> ZETA = Parameter.integer("zeta", 3, "");
        static final List<Parameter<?>> SHARED = List.of(Parameter.flag("mu", true, ""), ZETA);
        static final List<String> NO_PARAMETERS = List.of("a");
        static final Parameter<Integer> ALPHA =
                Parameter.integer("alpha", 0, "").withDefault(at -> 2 * at.get(ZETA));
    }

    static final class Ants extends Base {}

    @Test
    void theNameIsTheClasssWordsInLowerCase() {
        ModelFamily lambda = Point::model;
        assertThat(List.of(new Ants(), new SIRModel2Groups(), new Base() {}, lambda))
                .map(ModelFamily::name)
                .containsExactly("ants", "sir-model2-groups", "model", "model");
    }

    @Test
    void theParametersAreTheStaticFieldsInTheirOrderEachOnce() {
        assertThat(Point.of(new SIRModel2Groups(), Map.of("zeta", 4)).values())
                .containsExactly(
                        Map.entry("size", "10"),
                        Map.entry("zeta", "4"),
                        Map.entry("mu", "true"),
                        Map.entry("alpha", "8"));
    }

    @Test
    void readingAParameterOfAnotherClassSaysHowToDeclareIt() {
        assertThatThrownBy(Point.of(new Ants(), Map.of())::model).hasMessageContainingAll("elsewhere", "static field");
    }
}
