package org.standort.format.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Stage;
import org.standort.format.report.draw.Markup;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Who moves, and who stands where. */
final class LayoutTables {
  /** Longer lists are set in parts, side by side. */
  private static final int SHORT = 24;

  private final Markup html;
  private final BusinessCase business;
  private final Problem problem;
  private final Layout layout;
  private final Placements placements;

  LayoutTables(Markup html, BusinessCase business) {
    this.html = html;
    this.business = business;
    problem = business.problem();
    layout = business.solution().layout();
    placements = new Placements(business.solution());
  }

  void stages() {
    Listings listings = new Listings(business);
    if (business.stages().size() > 1) {
      html.text("p", new Proposal(business).stageRows(), "class", "lead");
      HtmlTable.of(html, listings.stages().without(Listings.REMARK)).write("stages");
    }
    new Proposal(business).stageRemarks().forEach(remark -> html.text("p", remark));
    Listing steps = listings.steps();
    if (business.stages().size() > 1) {
      html.text("h3", steps.title());
    }
    String ring =
        problem.hall().isPresent()
            ? " Where facilities stand in each other's way, some are parked meanwhile."
            : " Where facilities take each other's locations in a ring, one is parked meanwhile.";
    html.text(
        "p",
        new Proposal(business).stepOrder()
            + (business.stages().stream().anyMatch(Stage::parks) ? ring : ""),
        "class",
        "lead");
    List<Object> stage = steps.columns().get(0).cells();
    HtmlTable table = HtmlTable.of(html, steps);
    table.groups(row -> row > 0 && !stage.get(row).equals(stage.get(row - 1)));
    table.write("compact steps");
  }

  /** A hall's blocks. Where each comes from is in the order of moves. */
  void blocks(boolean numbered) {
    html.text(
        "p",
        "x and y are the block's lower left corner, from that of the hall."
            + " The figures are rounded, and typed back they may break a rule by a hair. The exact"
            + " ones are in the result as JSON, CSV or workbook; a grid (--snap) gives round corners.",
        "class",
        "lead");
    HtmlTable table = new HtmlTable(html, layout.facilities());
    if (numbered) {
      table.figures("No.", facility -> Integer.toString(facility + 1));
    }
    table.add(new Listings(business).blocks().without(Listings.REMARK));
    remarks(table);
    table.write("compact");
  }

  private List<String> remarks(HtmlTable table) {
    List<String> remarks = IntStream.range(0, layout.facilities()).mapToObj(this::remark).toList();
    if (remarks.stream().anyMatch(remark -> !remark.isEmpty())) {
      table.text("", remarks::get);
    }
    return remarks;
  }

  void assignment(boolean numbered) {
    HtmlTable table = new HtmlTable(html, layout.facilities());
    if (numbered) {
      table.figures("No.", facility -> Integer.toString(facility + 1));
    }
    table.text("Facility", problem.facilities()::get);
    table.text("Location", placements::location);
    List<String> remarks = remarks(table);
    boolean terse =
        !numbered
            && IntStream.range(0, layout.facilities())
                .allMatch(
                    at -> problem.facilities().get(at).length() + remarks.get(at).length() < 6);
    table.writeInParts(layout.facilities() <= SHORT ? 2 : terse ? 6 : 3);
    if (!placements.empty().isEmpty()) {
      html.text(
          "p", "Left empty: " + Figures.listed(placements.empty(), SHORT) + ".", "class", "note");
    }
  }

  private String remark(int facility) {
    List<String> remarks = new ArrayList<>();
    switch (placements.change(facility)) {
      case MOVES -> remarks.add("moves");
      case NEW -> remarks.add("new");
      case STAYS, PLACED -> {}
    }
    remarks.add(placements.reshaping(facility).word());
    if (placements.isPinned(facility)) {
      remarks.add(problem.hall().isPresent() ? "fixed" : "pinned");
    }
    remarks.removeIf(String::isEmpty);
    return String.join(", ", remarks);
  }
}
