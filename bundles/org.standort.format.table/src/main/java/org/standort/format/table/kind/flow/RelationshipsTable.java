package org.standort.format.table.kind.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.PairChart;
import org.standort.format.table.pairs.PairList;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.model.Matrix;
import org.standort.model.Numbers;

/**
 * A closeness chart. A rating belongs to a pair and counts once, half for each direction, whether
 * the chart has one triangle or both. Numbers are weights, and count as written.
 */
public final class RelationshipsTable extends InputTable {
  private static final String LETTERS = "AEIOUX";

  /** A letter, perhaps with the codes of its reasons: A, e/2, X (1,3). */
  private static final Pattern RATING = Pattern.compile("(?i)([AEIOUX])[\\d ,/()-]*+");

  private final PairTable pairs;

  private final Map<Character, Double> weights = new LinkedHashMap<>();
  private double[][] matrix = new double[0][];
  private final BitSet rated = new BitSet();
  private @Nullable Cell aNumber;
  private @Nullable Cell aLetter;

  public RelationshipsTable(Found found) {
    super(found);
    pairs = asPairs(Heading.RATING);
    readWeights(Setting.RELATIONSHIP_WEIGHTS.parameter().defaultValue());
    readWeights(reading.settings().get(Setting.RELATIONSHIP_WEIGHTS));
  }

  private void readWeights(String setting) {
    String[] parts = setting.split(setting.contains(";") ? ";" : ",", -1);
    for (int at = 0; at < parts.length; at++) {
      String part = parts[at].replace(" ", "").replace(',', '.').toUpperCase(Locale.ROOT);
      boolean named = part.matches("[AEIOUX]=.*");
      double weight = Numbers.parse(named ? part.substring(2) : part).orElse(Double.NaN);
      if (Double.isNaN(weight) || !(named || parts.length == LETTERS.length())) {
        throw reading
            .settings()
            .fault(
                Setting.RELATIONSHIP_WEIGHTS,
                "give some as in A=10,X=-50, or all six in the order A,E,I,O,U,X");
      }
      weights.put(named ? part.charAt(0) : LETTERS.charAt(at), weight);
    }
  }

  public PairTable pairs() {
    return pairs;
  }

  @Override
  public void nameFacilities() {
    pairs.addNames(facilities);
  }

  @Override
  public void addTo(ProblemDraft draft) {
    matrix = new double[facilities.size()][facilities.size()];
    Predicate<Cell> isFiller = findFiller();
    pairs.forEach(
        facilities,
        facilities,
        (from, to, cell) -> {
          if (!isFiller.test(cell)) {
            read(from, to, cell);
          }
        });
    if (pairs instanceof PairList list) {
      list.warnOfBlanks();
    }
    if (aNumber != null && aLetter != null) {
      throw aNumber.fault(
          "{} is a number among letters such as that at {}; write one of A, E, I, O, U, X",
          aNumber,
          aLetter.place());
    }
    if (aLetter == null) {
      noteRead("{}, weights taken as written", pairs.shape());
    } else {
      List<String> used = new ArrayList<>();
      weights.forEach((letter, weight) -> used.add(letter + "=" + Numbers.format(weight)));
      String counted = isPerPair() ? "each pair counted once" : "each cell counted";
      noteRead("{}, weights {}, {} (--ratings)", pairs.shape(), used, counted);
      draft.problem().attribute("rating-weights", String.join(",", used));
    }
    draft.relate(Matrix.of(matrix));
  }

  /** The cells of a triangle that has nothing but U or 0, where the other one has the ratings. */
  private Predicate<Cell> findFiller() {
    if (!(pairs instanceof PairChart) || !isPerPair() || reading.isLiteral()) {
      return cell -> false;
    }
    Map<Integer, Integer> position = new HashMap<>();
    pairs.forEach(
        facilities, facilities, (from, to, cell) -> position.putIfAbsent(from, position.size()));
    List<Set<Cell>> fillers = List.of(new HashSet<>(), new HashSet<>());
    BitSet rates = new BitSet();
    BitSet weighs = new BitSet();
    pairs.forEach(
        facilities,
        facilities,
        (from, to, cell) -> {
          if (from != to
              && position.containsKey(to)
              && weighs.isEmpty()
              && !CellContent.isNothing(cell)) {
            int side = position.getOrDefault(from, 0) < position.getOrDefault(to, 0) ? 0 : 1;
            if (cell.text().equalsIgnoreCase("U") || cell.text().equals("0")) {
              fillers.get(side).add(cell);
            } else {
              (CellContent.isNumber(cell) ? weighs : rates).set(side);
            }
          }
        });
    Set<Cell> filler =
        rates.cardinality() == 1 && weighs.isEmpty()
            ? fillers.get(rates.nextClearBit(0))
            : Set.of();
    if (!filler.isEmpty()) {
      reading.note(
          "{}: took the triangle that has only U or 0 for a filler (--ratings)", block.place());
    }
    return filler::contains;
  }

  private boolean isPerPair() {
    return reading.is(Setting.RATINGS, "per-pair");
  }

  private void read(int from, int to, Cell cell) {
    if (pairs.isDiagonalText(from, to, cell) || NumberReader.isNothing(cell)) {
      return;
    }
    if (CellContent.isNumber(cell)) {
      aNumber = aNumber == null && from != to ? cell : aNumber;
      matrix[from][to] = Decimals.sum(matrix[from][to], pairs.values().number(cell));
      return;
    }
    Reading.refuseIfBroken(cell);
    Matcher rating = RATING.matcher(cell.text());
    if (!rating.matches()) {
      throw cell.fault("{} is not a closeness rating; write one of A, E, I, O, U, X", cell);
    }
    aLetter = cell;
    double weight = weights.getOrDefault(Character.toUpperCase(rating.group(1).charAt(0)), 0.0);
    if (isPerPair()) {
      set(from, to, weight / 2, cell);
      set(to, from, weight / 2, cell);
    } else {
      set(from, to, weight, cell);
    }
  }

  private void set(int from, int to, double weight, Cell cell) {
    if (rated.get(from * matrix.length + to) && matrix[from][to] != weight) {
      throw cell.fault(
              "{} contradicts an earlier rating of {} and {}; keep one",
              cell,
              facilities.name(from),
              facilities.name(to))
          .withRemedies(Setting.RATINGS.to("as-written", "to count each direction"));
    }
    rated.set(from * matrix.length + to);
    matrix[from][to] = weight;
  }
}
