package org.standort.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.SolutionWriter;
import org.standort.api.TradeoffWriter;
import org.standort.format.common.Literals;
import org.standort.format.common.TextTable;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Rules;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.model.Numbers;
import org.standort.model.Solution;
import org.standort.model.TermOrigin;

/** The proposal, its stages and rules, who goes where, the costs, and how good that is. */
@Component(service = SolutionWriter.class, property = "org.standort.format=text")
public final class TextResultWriter implements TradeoffWriter {
  /** More empty locations than this are only counted. */
  private static final int MAX_EMPTY_NAMED = 20;

  /** For the container and the service loader. */
  public TextResultWriter() {}

  @Override
  public String name() {
    return "text";
  }

  @Override
  public String description() {
    return "the proposal, who goes where and the cost by term, as plain text";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public String mediaType() {
    return "text/plain; charset=utf-8";
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    BusinessCase business = BusinessCase.of(solution);
    Proposal proposal = new Proposal(business);
    Listings listings = new Listings(business);
    write(
        out,
        List.of(
            title(solution),
            proposal.statements(),
            table(listings.briefTradeoff()),
            stages(business, listings),
            table(listings.steps()),
            rules(solution, listings),
            ratings(listings.ratings(), business.ratings().criterion()),
            solution.blocks().isEmpty() ? placements(solution) : table(listings.blocks()),
            table(listings.contacts()),
            costs(business),
            search(solution, proposal)));
  }

  @Override
  public void writeTradeoff(Solution solution, OutputStream out) throws IOException {
    BusinessCase business = BusinessCase.of(Curve.withTradeoff(solution));
    Proposal proposal = new Proposal(business);
    write(
        out,
        List.of(
            title(solution),
            proposal.tradeoff(),
            table(new Listings(business).tradeoff()),
            breaches(solution),
            warnings(proposal)));
  }

  /** Writes the paragraphs that are not empty. */
  private static void write(OutputStream out, List<List<String>> paragraphs) throws IOException {
    StringBuilder text = new StringBuilder();
    for (List<String> lines : paragraphs) {
      text.append(text.isEmpty() || lines.isEmpty() ? "" : "\n");
      lines.forEach(line -> text.append(Literals.printable(line)).append('\n'));
    }
    out.write(text.toString().getBytes(UTF_8));
    out.flush();
  }

  private static List<String> title(Solution solution) {
    String title = solution.problem().attributes().getOrDefault("title", "");
    return title.isBlank() ? List.of() : List.of(title);
  }

  private static List<String> table(Listing listing) {
    if (listing.rows() == 0) {
      return List.of();
    }
    List<Listing.Column> columns = listing.columns();
    TextTable table =
        new TextTable(columns.stream().allMatch(Listing.Column::isNumeric) ? 1 : columns.size());
    if (columns.stream().filter(column -> !column.unit().isEmpty()).count() > 1) {
      table.add(columns.stream().map(Listing.Column::heading).toList());
      table.add(columns.stream().map(Listing.Column::unit).toList());
    } else {
      table.add(columns.stream().map(Listing.Column::label).toList());
    }
    List<List<String>> texts = columns.stream().map(TextResultWriter::plain).toList();
    IntStream.range(0, listing.rows())
        .forEach(row -> table.add(texts.stream().map(column -> column.get(row)).toList()));
    return table.lines();
  }

  /** Numbers without grouping, as in the table of costs. */
  private static List<String> plain(Listing.Column column) {
    return column.texts().stream()
        .map(text -> column.isNumeric() ? text.replace(",", "").replace('−', '-') : text)
        .toList();
  }

  /** A single stage would only repeat the proposal. */
  private static List<String> stages(BusinessCase business, Listings listings) {
    List<String> lines = new ArrayList<>();
    if (business.stages().size() > 1) {
      lines.addAll(table(listings.stages().without(Listings.REMARK)));
    }
    lines.addAll(new Proposal(business).stageRemarks());
    return lines;
  }

  private static List<String> rules(Solution solution, Listings listings) {
    return Stream.concat(table(listings.rules()).stream(), breaches(solution).stream()).toList();
  }

  private static List<String> breaches(Solution solution) {
    return Stream.concat(
            Rules.faults(solution.currentBreaches()).stream()
                .map(breach -> "Broken today: " + breach),
            solution.breaches().stream().map(breach -> "Broken by this layout: " + breach))
        .toList();
  }

  private static List<String> ratings(Listing ratings, String criterion) {
    return ratings.rows() == 0
        ? List.of()
        : Stream.concat(table(ratings).stream(), Stream.of(criterion)).toList();
  }

  private static List<String> placements(Solution solution) {
    Placements placements = new Placements(solution);
    TextTable table = new TextTable(Integer.MAX_VALUE);
    table.add(List.of("Facility", "Location", ""));
    for (int facility = 0; facility < solution.layout().facilities(); facility++) {
      table.add(
          List.of(
              solution.problem().facilities().get(facility),
              placements.location(facility),
              placements.remark(facility)));
    }
    List<String> lines = new ArrayList<>(table.lines());
    if (!placements.empty().isEmpty()) {
      lines.add("Left empty: " + Figures.listed(placements.empty(), MAX_EMPTY_NAMED));
    }
    return lines;
  }

  private static List<String> costs(BusinessCase business) {
    CostBreakdown costs = business.costs();
    String unit = costs.isScoreOnly() ? "" : business.units().running();
    String cost = unit.isEmpty() ? "Cost" : "Cost (" + unit + ")";
    TextTable table = new TextTable(1);
    table.add(
        costs.total().current().isPresent()
            ? List.of("Term", cost, "Current", "Saving")
            : List.of("Term", cost));
    costs.moneyAndSum().forEach(line -> table.add(row(line)));
    List<String> lines =
        new ArrayList<>(costs.isScoreOnly() && !costs.isMixed() ? List.of() : table.lines());
    lines.addAll(new Proposal(business).objective(TextResultWriter::amount));
    return lines;
  }

  private static List<String> row(CostLine line) {
    List<String> cells = new ArrayList<>(List.of(line.name(), amount(line.cost())));
    line.current().ifPresent(current -> cells.add(amount(current)));
    line.saving().ifPresent(saving -> cells.add(amount(saving)));
    return cells;
  }

  private static List<String> search(Solution solution, Proposal proposal) {
    List<String> lines = new ArrayList<>();
    if (SearchOutcome.wasSearched(solution)) {
      lines.add(SearchOutcome.quality(solution, TextResultWriter::amount));
      lines.add(SearchOutcome.ending(solution));
      lines.add(SearchOutcome.run(solution));
    } else {
      lines.add(SearchOutcome.source(solution));
    }
    for (TermOrigin origin : solution.termOrigins()) {
      if (!origin.parameters().isEmpty()) {
        lines.add("Priced with " + SearchOutcome.parameters(origin) + ".");
      }
    }
    lines.addAll(proposal.repairs());
    lines.addAll(warnings(proposal));
    return lines;
  }

  private static List<String> warnings(Proposal proposal) {
    return proposal.warnings().stream().map(warning -> "Warning: " + warning).toList();
  }

  /** From 1,000 on, a cost is rounded to two decimals; the JSON result has them all. */
  private static String amount(double cost) {
    boolean large = Double.isFinite(cost) && Math.abs(cost) >= 1000;
    return Numbers.format(
        large ? BigDecimal.valueOf(cost).setScale(2, RoundingMode.HALF_UP).doubleValue() : cost);
  }
}
