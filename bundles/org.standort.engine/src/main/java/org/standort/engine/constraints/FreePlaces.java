package org.standort.engine.constraints;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** The facilities that are not pinned, and the locations to which none is. */
final class FreePlaces {
  final int[] facilities;
  final int[] locations;
  final int allLocations;

  FreePlaces(Problem problem) {
    allLocations = problem.locations().size();
    BitSet open = new BitSet();
    open.set(0, allLocations);
    int all = problem.facilities().size();
    IntStream.range(0, all)
        .map(problem::pinnedLocation)
        .filter(l -> l != Layout.NONE)
        .forEach(open::clear);
    facilities =
        IntStream.range(0, all).filter(f -> problem.pinnedLocation(f) == Layout.NONE).toArray();
    locations = open.stream().toArray();
  }
}
