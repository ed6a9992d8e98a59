package org.evogames.core.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HeapLimitTest {
    @Test
    void aRefusalOffersLessThanIsNeeded() {
        HeapLimit.require("a run", 222L << 20, 247L << 20);
        assertThatThrownBy(() -> HeapLimit.require("a run", 240L << 20, 247L << 20))
                .hasMessageContainingAll("a run needs about 240 MB, and only 222 MB", "-Xmx360m");
    }
}
