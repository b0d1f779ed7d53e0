package org.standort.format.table.kind.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Wording;
import org.standort.model.FloorPlan.Aisle;
import org.standort.model.Matrix;

/** A network of aisles between locations and junctions, and the shortest paths along it. */
public final class AislesTable extends InputTable {
  /** The most locations and junctions. */
  static final int MAX_NAMES = 50_000;

  private static final Heading ONE_WAY = Heading.of("one way");

  private final NameIndex nodes;

  private final List<Aisle> aisles = new ArrayList<>();
  private final Optional<String> unit;

  /** A node at the end of an aisle or path of some length. */
  private record Reach(int node, double length) {}

  public AislesTable(Found found) {
    super(found);
    nodes = nodes(input);
    ListTable columns = asList(Heading.FROM, Heading.TO, Heading.LENGTH, ONE_WAY);
    columns.require(Heading.FROM, Heading.TO);
    columns.defaultToOnly(Heading.LENGTH, CellContent::isNumber);
    columns.require(Heading.LENGTH);
    columns.passOverRest(
        cell -> CellContent.isNumber(cell) || Wording.answer(cell.text()).isPresent());
    int[] rows = columns.entries(Heading.FROM, Heading.TO);
    int declared = nodes.size();
    nodes.addUses(columns.labels(rows, Heading.FROM, Heading.TO));
    nodes.refuseSlips("");
    for (int row : rows) {
      Cell cell = columns.cell(row, Heading.LENGTH);
      double length = columns.values().number(cell);
      if (length < 0 && !reading.isLiteral()) {
        throw cell.fault("{} is not a length; write 0 or more", cell);
      }
      aisles.add(
          new Aisle(
              nodes.nameOf(columns.label(row, Heading.FROM)),
              nodes.nameOf(columns.label(row, Heading.TO)),
              length,
              columns.filled(row, ONE_WAY).map(AislesTable::isYes).orElse(false)));
    }
    if (!reading.isLiteral()) {
      DeadEnds.refuse(aisles, nodes, declared);
    }
    unit = columns.unit(Heading.LENGTH);
    List<String> junctions = nodes.names().subList(locations.size(), nodes.size());
    noteRead(
        "a list of {}, {} of them one-way{}",
        aisles.size(),
        aisles.stream().filter(Aisle::oneWay).count(),
        junctions.isEmpty() ? "" : "; junctions: " + Text.listed(junctions));
  }

  /** The locations, and then the listed junctions. */
  static NameIndex nodes(InputTables input) {
    NameIndex nodes = new NameIndex("location or junction", input.reading().settings(), MAX_NAMES);
    nodes.addDistinct(
        Stream.concat(
                input.locations().labels().stream(),
                input.table(JunctionsTable.class).stream().flatMap(table -> table.names().stream()))
            .toList());
    return nodes;
  }

  private static boolean isYes(Cell cell) {
    String doubt = "{} does not say whether the aisle is one-way; write yes or no";
    return Wording.answer(cell.text()).orElseThrow(() -> cell.fault(doubt, cell));
  }

  public List<Aisle> list() {
    return aisles;
  }

  /** Adds the shortest paths between all locations. */
  void addDistances(ProblemDraft draft) {
    reading.note(
        "distances: the shortest paths along the aisles{}", unit.map(", in "::concat).orElse(""));
    int size = locations.size();
    List<List<Reach>> exits =
        Stream.<List<Reach>>generate(ArrayList::new).limit(nodes.size()).toList();
    for (Aisle aisle : aisles) {
      int from = nodes.find(aisle.from());
      int to = nodes.find(aisle.to());
      exits.get(from).add(new Reach(to, Math.max(0, aisle.length())));
      if (!aisle.oneWay()) {
        exits.get(to).add(new Reach(from, Math.max(0, aisle.length())));
      }
    }
    double[][] paths =
        IntStream.range(0, size)
            .mapToObj(start -> Arrays.copyOf(shortestFrom(start, exits), size))
            .toArray(double[][]::new);
    refuseUnreachable(paths);
    DoubleUnaryOperator rounding = Decimals.roundingFor(aisles.stream().mapToDouble(Aisle::length));
    draft
        .problem()
        .distances(Matrix.of(size, size, (from, to) -> rounding.applyAsDouble(paths[from][to])));
    draft.units().state("unit.distance", "aisles", unit);
  }

  /** Dijkstra's algorithm. */
  private static double[] shortestFrom(int start, List<List<Reach>> exits) {
    double[] shortest = new double[exits.size()];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    shortest[start] = 0;
    PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparingDouble(Reach::length));
    for (Reach at = new Reach(start, 0); at != null; at = open.poll()) {
      if (at.length() == shortest[at.node()]) {
        for (Reach exit : exits.get(at.node())) {
          if (at.length() + exit.length() < shortest[exit.node()]) {
            shortest[exit.node()] = at.length() + exit.length();
            open.add(new Reach(exit.node(), shortest[exit.node()]));
          }
        }
      }
    }
    return shortest;
  }

  /** Names the locations that are cut off from the best connected one. */
  private void refuseUnreachable(double[][] paths) {
    List<Integer> all = IntStream.range(0, paths.length).boxed().toList();
    long[] joined =
        all.stream()
            .mapToLong(
                a -> all.stream().filter(b -> Double.isFinite(paths[a][b] + paths[b][a])).count())
            .toArray();
    int hub = Collections.max(all, Comparator.comparingLong(location -> joined[location]));
    List<String> noWayIn =
        all.stream().filter(to -> Double.isInfinite(paths[hub][to])).map(nodes::name).toList();
    List<String> noWayOut =
        all.stream().filter(from -> Double.isInfinite(paths[from][hub])).map(nodes::name).toList();
    if (!noWayIn.isEmpty() || !noWayOut.isEmpty()) {
      throw block.fault(
          "no aisles lead from {} to {}; add one, and check the one-way aisles and the spelling",
          noWayIn.isEmpty() ? noWayOut : nodes.name(hub),
          noWayIn.isEmpty() ? nodes.name(hub) : noWayIn);
    }
  }
}
