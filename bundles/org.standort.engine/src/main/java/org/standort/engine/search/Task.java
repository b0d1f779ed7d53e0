package org.standort.engine.search;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.engine.constraints.Constraints;
import org.standort.engine.moves.TradeoffPoints;
import org.standort.engine.plugins.Objective;
import org.standort.engine.plugins.Plugin;
import org.standort.engine.plugins.Registry;
import org.standort.kernel.spi.Kernel;
import org.standort.kernel.spi.Passes;
import org.standort.model.Layout;

/**
 * What a job's threads are to do, checked and with the defaults filled in.
 *
 * @param objective the terms
 * @param constraints the feasible layouts
 * @param start a feasible layout to begin on
 * @param strategy the strategy to run
 * @param parameters the checked values that the user gave for it
 * @param strategies the others, to which it may delegate
 * @param options the options, with the seed and the threads set
 * @param horizon the time over which {@link Search#progress} goes from 0 to 1
 * @param curve takes each layout that is offered, if the trade-off is wanted
 * @param kernel the kernel
 * @param vector the vector passes, if they are to be used
 */
public record Task(
    Objective objective,
    Constraints constraints,
    Layout start,
    Plugin<Strategy> strategy,
    Map<String, String> parameters,
    Registry<Strategy> strategies,
    Options options,
    Duration horizon,
    @Nullable TradeoffPoints curve,
    Kernel kernel,
    @Nullable Passes vector) {}
