package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.model.Space;

/** What facilities need or locations offer, as the columns that any of them fills. */
final class SpaceCells {
  private final List<Space> spaces;
  private final List<Space.Measure> measures;
  private final boolean hasFeatures;
  private final String featuresHeading;

  SpaceCells(int count, IntFunction<Space> space, String featuresHeading) {
    spaces = IntStream.range(0, count).mapToObj(space).toList();
    measures =
        Stream.of(Space.Measure.values())
            .filter(measure -> spaces.stream().anyMatch(each -> each.measure(measure).isPresent()))
            .toList();
    hasFeatures = spaces.stream().anyMatch(each -> !each.features().isEmpty());
    this.featuresHeading = featuresHeading;
  }

  boolean isEmpty() {
    return measures.isEmpty() && !hasFeatures;
  }

  List<String> headingsAfter(List<String> first) {
    List<String> headings = new ArrayList<>(first);
    for (Space.Measure measure : measures) {
      String label = measure.label();
      headings.add(Character.toUpperCase(label.charAt(0)) + label.substring(1));
    }
    if (hasFeatures) {
      headings.add(featuresHeading);
    }
    return headings;
  }

  List<?> cellsAfter(int index, List<?> first) {
    List<Object> cells = new ArrayList<>(first);
    for (Space.Measure measure : measures) {
      OptionalDouble size = spaces.get(index).measure(measure);
      cells.add(size.isPresent() ? size.getAsDouble() : "");
    }
    if (hasFeatures) {
      cells.add(String.join("; ", spaces.get(index).features()));
    }
    return cells;
  }
}
