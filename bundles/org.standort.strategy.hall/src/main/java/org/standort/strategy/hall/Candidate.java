package org.standort.strategy.hall;

import org.jspecify.annotations.Nullable;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.rooms.Mosaic;

/**
 * A valid layout from which a run may start. Threads share it, and so never change it.
 *
 * @param rooms the rooms that it was made from, if any
 */
record Candidate(Placement placement, double cost, @Nullable Mosaic rooms) {}
