package org.standort.cluster.wire;

import org.jspecify.annotations.Nullable;

/**
 * What a caller says about one run, which is one search on one worker. The worker waits a moment
 * for the run's end and then gives a {@link RunReport}; the caller asks again at once.
 *
 * @param run the caller's name for the run
 * @param order in the first request, what to do
 * @param suggestion a better layout than the worker has reported, from another one
 * @param costToBeat the caller's best cost; the worker keeps any layout that is no better
 * @param stop whether to end the run
 */
public record RunRequest(
    String run,
    @Nullable RunOrder order,
    @Nullable WireLayout suggestion,
    double costToBeat,
    boolean stop) {}
