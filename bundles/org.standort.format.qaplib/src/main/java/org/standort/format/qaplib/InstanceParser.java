package org.standort.format.qaplib;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.api.Source;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** Reads one instance. Its numbers go straight into the matrices, which grow row by row. */
final class InstanceParser {
  /** Some collections put the best known cost after the size, and some a bound as well. */
  static final int MAX_HEADER_VALUES = 2;

  /** A comment that speaks of distances alone. */
  private static final Pattern DISTANCES =
      Pattern.compile("(?i)(?!.*(flow|fluss)).*(distan|entfernung).*");

  private final NumberScanner numbers;
  private final Source source;
  private final int size;
  private final Deque<Double> ahead = new ArrayDeque<>();

  InstanceParser(NumberScanner numbers, Source source) {
    this.numbers = numbers;
    this.source = source;
    size = numbers.size();
  }

  /** The names that a file of this size gives its facilities and locations. */
  static List<String> names(int size) {
    return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
  }

  Problem parse() {
    while (ahead.size() <= MAX_HEADER_VALUES && numbers.hasNextOnLine()) {
      ahead.add(numbers.next());
    }
    // Longer first lines hold data. Either way, the count of numbers must come out even.
    boolean wholeTinyInstance = size == 1 && !numbers.hasNext();
    if (!ahead.isEmpty() && ahead.size() <= MAX_HEADER_VALUES && !wholeTinyInstance) {
      source.note(
          "%s: took %s after the size for a known cost or bound, and skipped it"
              .formatted(
                  source.path().orElseThrow(),
                  String.join(" and ", ahead.stream().map(Numbers::format).toList())));
      ahead.clear();
    }
    boolean distancesFirst = DISTANCES.matcher(numbers.commentAhead()).matches();
    Matrix first = matrix(distancesFirst ? "distances" : "flows");
    distancesFirst &= !DISTANCES.matcher(numbers.commentAhead()).matches();
    Matrix second = matrix(distancesFirst ? "flows" : "distances");
    if (distancesFirst) {
      source.note(
          source.path().orElseThrow()
              + ": took the first matrix for the distances, by its comment");
    }
    if (numbers.hasNext()) {
      throw numbers.fault(
          "%s follows the two matrices of %s x %s; check the size, and remove anything else"
              .formatted(Numbers.format(numbers.next()), size, size));
    }
    return Problem.builder(names(size), names(size))
        .flows(distancesFirst ? second : first)
        .distances(distancesFirst ? first : second)
        .build();
  }

  private Matrix matrix(String what) {
    return Matrix.of(
        size,
        size,
        (row, column) -> {
          if (!ahead.isEmpty()) {
            return ahead.remove();
          }
          if (!numbers.hasNext()) {
            throw numbers.fault(
                ("the file ends before row %s, column %s of the %s; it needs two matrices of"
                        + " %s x %s, so check the size and that the file is complete")
                    .formatted(row + 1, column + 1, what, size, size));
          }
          return numbers.next();
        });
  }
}
