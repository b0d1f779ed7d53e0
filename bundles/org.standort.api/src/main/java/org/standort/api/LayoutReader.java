package org.standort.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/** A service that reads layouts. */
@ConsumerType
public interface LayoutReader extends Format {
  /** What users may set for reading a layout; front ends offer these beside a problem's. */
  default List<Parameter> layoutParameters() {
    return List.of();
  }

  /**
   * Reads a layout for a problem with given locations. It need not be feasible.
   *
   * @throws InputException naming the file, the place, the value and the remedy
   */
  Layout readLayout(Source source, Problem problem) throws IOException;

  /**
   * Reads a layout for a hall: a rectangle for each facility, in their order. It need not be
   * feasible. By default, the format is refused by its name.
   *
   * @throws InputException naming the file, the place, the value and the remedy
   */
  default List<Rectangle> readBlocks(Source source, Problem problem) throws IOException {
    throw new InputException(
        "the format \"" + name() + "\" cannot hold the blocks of a hall; give a .json file");
  }

  /**
   * The evaluators' parameters that a result says it was priced with, by {@code TERM.NAME}; none
   * for a bare layout.
   */
  default Map<String, String> readTermParameters(Source source) throws IOException {
    return Map.of();
  }
}
