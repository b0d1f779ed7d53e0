package org.standort.cli;

import org.jspecify.annotations.Nullable;
import org.standort.api.Clusters;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.command.Console;

/** What the commands work with. */
record Environment(
    Solver solver,
    Formats formats,
    @Nullable Clusters clusters,
    Console console,
    Interruption interruption) {}
