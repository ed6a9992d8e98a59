package org.evogames.spatial.internal.check;

/** Marks a built-in topology whose links are known to be mutual and distinct, so that {@link TopologyCheck} skips it. */
public interface SimpleByConstruction {}
