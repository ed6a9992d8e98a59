package org.evogames.learning.internal.rules;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rule of imitate-best, for the short cuts that draw some of its random numbers themselves. */
public interface AverageRanking {
    /**
     * Revises as {@link Rule#revise} does.
     *
     * @param errors gives each strategy's standard normal error; null to have those drawn
     * @param bits a random word, which breaks ties
     */
    int decide(int agent, int own, @Nullable IntToDoubleFunction errors, long bits);
}
