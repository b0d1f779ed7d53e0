package org.standort.api;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.Solution;

/**
 * A writer of results that can also write {@link Solution#tradeoff} alone. Register it as a {@link
 * SolutionWriter}.
 */
@ConsumerType
public interface TradeoffWriter extends SolutionWriter {
  /** Writes the best layout for each number of moves, and leaves the stream open. */
  void writeTradeoff(Solution solution, OutputStream out) throws IOException;
}
