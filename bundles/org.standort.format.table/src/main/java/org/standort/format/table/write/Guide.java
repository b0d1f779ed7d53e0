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

  private static final String FACILITIES =
      "Pinned: yes to keep it where it is, or the location on which it must stand. Move cost: what moving it costs. Current: where it stands today, to see the saving and the moves. Each may be blank.";

  private static final List<List<String>> TABLES =
      List.of(
          List.of(
              "Flows",
              "How much goes from the facility in the row to the one in the column, such as pallets a week. Blank means none. A list with the headings From, To, Amount works too."),
          List.of(
              "Routings",
              "Product, Volume, Route. A route is written as Saw > Lathe > Mill; a row for each step, with Product, Step and Machine, works too. Routings add to the flows, or take their place."),
          List.of("Facilities", FACILITIES),
          List.of(
              "Distances",
              "How far it is from the location in the row to the one in the column. One triangle is enough. There may be more locations than facilities. Without this sheet, distances are worked out from Aisles or Locations."),
          List.of(
              "Locations", "Location, x, y and perhaps Floor; or Location, Latitude, Longitude."),
          List.of(
              "Aisles",
              "From, To, Length, One-way (yes or no). Distances are the shortest paths. A name that is not in Locations is a junction; a sheet Junctions may give its x and y."),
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
              "A title and the units, for reports. max-moves: how many facilities may move at most. transport-rate: what it costs to carry one unit over one unit of distance."));

  private Guide() {}

  /** The sheets, after the notes that explain them. */
  public static List<Sheet> before(List<Sheet> sheets) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Sheet", "What it holds"), HOW));
    List<List<String>> absent = new ArrayList<>(TABLES);
    for (Sheet sheet : sheets) {
      String kind = sheet.name().equals("Machines") ? "Facilities" : sheet.name();
      for (List<String> table : TABLES) {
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
