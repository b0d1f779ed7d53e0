package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The sheet of notes in a problem's workbook: its own tables first, then those it may be given. */
public final class Guide {
  private static final List<String> HOW =
      List.of(
          "How to use this",
          "Overwrite the sheets with your own data, adding or deleting rows as needed, and use the same names on all of them. One sheet must say what moves, and one where things can stand; delete the other sheets and columns if you do not need them. Then drop this file on the workbench (\"standort serve\"), or run \"standort solve\" on it with --output report.html. \"standort check\" shows what is read.");

  /** Other names of the sheet of facilities. */
  private static final List<String> FACILITIES = List.of("Machines", "Articles");

  private static final List<List<String>> TABLES =
      List.of(
          List.of(
              "Flows",
              "How much goes from the facility in the row to the one in the column, such as pallets a year, for the same period as the costs. Blank means none. A list with the headings From, To, Amount works too."),
          List.of(
              "Routings",
              "Product, Volume, Route. Volumes and costs must be for the same period, such as a year. A route is written as Saw > Lathe > Mill; a row for each step, with Product, Step and Machine, works too. Routings add to the flows, or take their place."),
          List.of(
              "Orders",
              "Order, Article: a row for each line of the orders of a period. Each order is one round trip from the location that Settings names as the depot."),
          List.of(
              "Volumes",
              "The amounts behind flows that a rate has turned into money. They are only shown in results; Flows is what counts."),
          List.of(
              "Facilities",
              "A row for each, with any of these columns; a blank is no limit. Area, Width, Depth, Height, Load: it goes only where the location has as much. Needs: words parted by semicolons, such as crane, which the location must offer. Move cost: what moving it costs, once; a blank makes the move free. Pinned: yes to keep it where it is, or the location on which it must stand. Current: where it stands today, unless Floor shows that. A new machine gets a row and its flows, but no place today and no move cost. For a saving and a payback, place it today where it would go without a new layout."),
          List.of(
              "Floor",
              "Today's floor seen from above, without headings: a name in each cell where something stands, free for a spare location, and nothing for an aisle or a wall. Cells are cell-size apart (see Settings). A location is called by its cell, such as B2."),
          List.of(
              "Distances",
              "How far it is from the location in the row to the one in the column. One triangle is enough. There may be more locations than facilities. Without this sheet, distances are worked out from Floor, Aisles or Locations."),
          List.of(
              "Locations",
              "A row for each location. Area, Width, Depth, Height, Load: how much it has; a blank is no limit. Offers: words parted by semicolons, such as crane. Without a sheet Floor, give its place as x and y, or as Latitude and Longitude."),
          List.of(
              "Aisles",
              "From, To, Length, One-way (yes or no). Distances are the shortest paths. A name that is not in Locations is a junction; a sheet Junctions may give its x and y."),
          List.of(
              "Rules",
              "Facility, Other, At least, At most: how far apart the two must be; fill in either or both. At least is measured in a straight line, At most along the way."),
          List.of("Forbidden", "Facility, Location: the placements that are not allowed."),
          List.of(
              "Production costs",
              "What the facility in the row costs on the location in the column. Write x where it must not stand, and leave no cell blank."),
          List.of(
              "Unit costs",
              "Like Flows: the cost of carrying one unit over one unit of distance. It is multiplied into the flows."),
          List.of(
              "Relationships",
              "Like Flows, with a letter for each pair: A, E, I or O to draw them together (A most), U if it does not matter, X to keep them apart. Numbers are taken as weights."),
          List.of(
              "Settings",
              "A title and the units, for reports. transport-rate: what it costs to carry one unit, such as a pallet, over one unit of distance. horizon: over how many periods (years, if the volumes are for a year) the moves must pay back. budget: the most that all moves may cost. max-moves: how many facilities may move at most. Each may be blank."));

  /** The tables that are the same with locations and in a hall. */
  private static final List<String> OF_FLOWS =
      List.of("Flows", "Routings", "Volumes", "Unit costs", "Relationships");

  private static final List<List<String>> IN_HALL =
      List.of(
          List.of(
              "Facilities",
              "A row for each. A machine has Width and Depth; Rotate: no if it may not be turned. A department has an Area, and takes any shape within Max aspect (longer side over shorter) and Min side; with neither, the aspect is at most 4. Clearance: the gap that others must leave. x, y: today's lower left corner, measured from the hall's; leave them blank for what is new, or for an empty hall. A department then also needs today's Width and Depth. Turned: yes if it stands with its width along y. Pinned: yes to keep it at x, y. Move cost: what moving or reshaping it costs, once."),
          List.of(
              "Obstacles",
              "Name, x, y, Width, Depth: floor that stays free, such as a column, an aisle, or the corner that an L-shaped hall lacks. x and y are the lower left corner."),
          List.of(
              "Rules",
              "Facility, Other, At least, At most: the gap between the two; fill in either or both. At most 0 means that they touch."),
          List.of(
              "Current",
              "Facility, x, y, Width, Depth: today's layout, in place of x and y in Facilities. Several rows for one facility make a shape such as an L."),
          List.of(
              "Floor",
              "Today's floor seen from above, without headings, in place of x and y: a name in each cell that it covers, free for spare floor, # for an obstacle. Add cell-size to Settings."),
          List.of(
              "Settings",
              "hall: its width (along x) and depth (along y). metric: rectilinear or euclidean, between centres. snap: the grid on which moved blocks get their corner. transport-rate: what it costs to carry one unit, such as a pallet, over one unit of distance. horizon: over how many periods the moves must pay back. budget: the most that all moves may cost. max-moves: how many facilities may move at most. All but hall may be blank."));

  private Guide() {}

  /** The sheets, after the notes that explain them. */
  public static List<Sheet> before(List<Sheet> sheets, boolean isHall) {
    List<List<String>> tables =
        isHall
            ? Stream.concat(
                    TABLES.stream().filter(table -> OF_FLOWS.contains(table.get(0))),
                    IN_HALL.stream())
                .toList()
            : TABLES;
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Sheet", "What it holds"), HOW));
    List<List<String>> absent = new ArrayList<>(tables);
    for (Sheet sheet : sheets) {
      String kind = FACILITIES.contains(sheet.name()) ? "Facilities" : sheet.name();
      for (List<String> table : tables) {
        if (table.get(0).equals(kind)) {
          rows.add(List.of(sheet.name(), table.get(1)));
          absent.remove(table);
        }
      }
    }
    rows.add(
        List.of("More sheets", "Add any of the following, with the headings in its first row."));
    rows.addAll(absent);
    return Stream.concat(Stream.of(new Sheet("Notes", Sheet.Style.NOTES, rows)), sheets.stream())
        .toList();
  }
}
