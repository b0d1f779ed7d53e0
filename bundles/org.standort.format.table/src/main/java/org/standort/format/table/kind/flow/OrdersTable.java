package org.standort.format.table.kind.flow;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.find.TableCatalog;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.model.text.Spellings;

/**
 * The order lines of a warehouse. Each order is one round trip from the depot in random sequence,
 * so with k distinct articles every ordered pair among them and the depot gets the flow 1/k.
 */
public final class OrdersTable extends InputTable {
  public static final TableKind KIND = TableKind.of("orders");

  private static final Heading ORDER = Heading.of("order");
  private static final Heading ARTICLE = Heading.of("article");
  private static final String DEPOT = "Depot";

  private final NameIndex articles;

  /** The articles of each order, by their numbers among the {@link #articles}. */
  private final Map<String, Set<Integer>> orders = new LinkedHashMap<>();

  private int depot;

  public OrdersTable(Found found) {
    super(found);
    if (reading.is(Setting.DEPOT, "")) {
      throw block
          .fault("orders are round trips from a depot, and none is named")
          .withRemedies(
              Setting.DEPOT.to(
                  "",
                  reading.catalog().isHall()
                      ? "with the facility at which they start"
                      : "with its location, such as " + locations.name(0)));
    }
    ListTable columns = asList(ORDER, ARTICLE);
    columns.require(ORDER, ARTICLE);
    columns.passOverExported();
    articles = new NameIndex("article", reading.settings());
    int[] rows = columns.entries(ORDER, ARTICLE);
    for (int row : rows) {
      orders
          .computeIfAbsent(
              NameIndex.looseKey(columns.label(row, ORDER).text()), any -> new HashSet<>())
          .add(articles.add(columns.label(row, ARTICLE)));
    }
    noteRead(
        "{} lines of {} orders and {} articles ({})",
        rows.length,
        orders.size(),
        articles.size(),
        columns.summary());
  }

  /**
   * Without a depot, the orders beside other flows are those of a factory: its demand, or of no
   * use.
   */
  public static void settleKind(Reading reading) {
    TableCatalog catalog = reading.catalog();
    Optional<CellBlock> orders = catalog.table(KIND);
    boolean hasDepot = !reading.is(Setting.DEPOT, "");
    boolean hasRoutings = catalog.table(TableKind.ROUTINGS).isPresent();
    if (orders.isEmpty() && hasDepot) {
      reading.warn("the depot is not used, since there is no table of orders (--depot)");
    } else if (orders.isPresent()
        && !hasDepot
        && hasRoutings
        && !DemandTable.isIn(reading)
        && DemandTable.KIND.fits(orders.get()::has)) {
      catalog.retake(KIND, DemandTable.KIND);
    } else if (orders.isPresent()
        && !hasDepot
        && (hasRoutings || catalog.table(TableKind.FLOWS).isPresent())) {
      catalog.leaveUnused(KIND, "no depot is named (--depot)");
    }
  }

  @Override
  public void nameFacilities() {
    facilities.addDistinct(articles.labels());
    Stream.of(reading.settings().get(Setting.DEPOT), DEPOT)
        .filter(
            name ->
                facilities.find(name) >= 0
                    || (locations.find(name) < 0 && reading.catalog().hasElsewhere(name, block)))
        .forEach(name -> facilities.add(new NameCell(name, block.cell(0, 0))));
  }

  /**
   * Once all other names are known: takes the facility that is called like the depot, or adds one.
   */
  public void nameDepot() {
    String location = reading.settings().get(Setting.DEPOT);
    if (reading.catalog().isHall()
        && (facilities.find(location) < 0 || articles.find(location) >= 0)) {
      throw reading
          .settings()
          .fault(
              Setting.DEPOT,
              "in a hall, give a facility that has a size, x and y, and is no article");
    }
    List<String> names =
        Stream.of(location, DEPOT, DEPOT + " " + location)
            .filter(name -> articles.find(name) < 0)
            .toList();
    String name =
        names.stream()
            .filter(each -> facilities.find(each) >= 0)
            .findFirst()
            .orElse(names.contains(DEPOT) ? DEPOT : DEPOT + " " + location);
    depot = facilities.add(new NameCell(name, block.cell(0, 0)));
  }

  /** The facility at which the trips start. */
  public int depot() {
    return depot;
  }

  @Override
  public void addTo(ProblemDraft draft) {
    if (reading.catalog().isHall()) {
      reading.note("fixed {} where it stands (--depot)", facilities.name(depot));
    } else {
      pinDepot(draft);
    }
    int size = articles.size() + 1;
    double[][] flows = new double[size][size];
    for (Set<Integer> order : orders.values()) {
      int[] stops =
          IntStream.concat(order.stream().mapToInt(Integer::intValue), IntStream.of(size - 1))
              .toArray();
      for (int from : stops) {
        for (int to : stops) {
          flows[from][to] += from == to ? 0 : 1.0 / order.size();
        }
      }
    }
    int[] facilityOf =
        IntStream.concat(
                articles.labels().stream().mapToInt(facilities::indexOf), IntStream.of(depot))
            .toArray();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        draft.addFlow(facilityOf[from], facilityOf[to], flows[from][to], 1);
      }
    }
    draft.units().state("unit.flow", "orders", Optional.of("trips"));
  }

  private void pinDepot(ProblemDraft draft) {
    String name = reading.settings().get(Setting.DEPOT);
    int location =
        locations.find(name) < 0 && facilities.find(name) == depot
            ? draft.current().getOrDefault(depot, -1)
            : locations.find(name);
    if (location < 0) {
      throw reading
          .settings()
          .fault(
              Setting.DEPOT,
              Text.filled(
                  "give one of the locations {}{}",
                  locations.names(),
                  Spellings.suggestion(name, locations.names())));
    }
    Integer pinned = draft.pins().put(depot, location);
    if (pinned != null && pinned != location && !draft.docks().containsKey(depot)) {
      throw reading
          .settings()
          .fault(
              Setting.DEPOT,
              Text.filled(
                  "give {}, to which the tables pin {}",
                  locations.name(pinned),
                  facilities.name(depot)));
    }
    draft.docks().put(depot, location);
    if (!draft.current().isEmpty() && !draft.current().containsValue(location)) {
      draft.current().putIfAbsent(depot, location);
    }
    reading.note("pinned {} to {} (--depot)", facilities.name(depot), locations.name(location));
  }
}
