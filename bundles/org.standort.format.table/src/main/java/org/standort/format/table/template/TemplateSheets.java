package org.standort.format.table.template;

import java.util.Arrays;
import java.util.List;
import org.standort.format.table.write.Sheet;
import org.standort.format.table.write.Sheet.Style;

/** The made-up data of the templates. */
final class TemplateSheets {
  private TemplateSheets() {}

  static List<Sheet> shop() {
    return List.of(
        sheet(
            "Machines",
            Style.LIST,
            """
            Machine | Current | Pinned
            Saw     | Bay 1   | yes
            Lathe   | Bay 6
            Mill    | Bay 3
            Drill   | Bay 4
            Grinder | Bay 2
            Paint   | Bay 5
            """),
        sheet(
            "Routings",
            Style.LIST,
            """
            Product | Volume [pallets/year] | Route
            Shaft   | 1500                  | Saw > Lathe > Grinder > Paint
            Housing | 1200                  | Saw > Mill > Drill > Paint
            Flange  | 500                   | Saw > Lathe > Drill > Grinder
            """),
        sheet(
            "Locations",
            Style.LIST,
            """
            Location | x [m] | y [m]
            Bay 1    | 0     | 0
            Bay 2    | 10    | 0
            Bay 3    | 20    | 0
            Bay 4    | 0     | 15
            Bay 5    | 10    | 15
            Bay 6    | 20    | 15
            """));
  }

  static List<Sheet> chart() {
    return List.of(
        sheet(
            "Flows",
            Style.CHART,
            """
            From \\ To | Saw | Lathe | Mill | Drill | Grinder | Paint
            Saw        |     | 40    | 25
            Lathe      |     |       | 10   | 5     | 30
            Mill       |     | 5     |      | 30
            Drill      |     |       |      |       | 10      | 25
            Grinder    |     |       |      |       |         | 40
            Paint
            """),
        sheet(
            "Distances",
            Style.CHART,
            """
            From \\ To | Bay 1 | Bay 2 | Bay 3 | Bay 4 | Bay 5 | Bay 6
            Bay 1      | 0     | 10    | 20    | 15    | 25    | 35
            Bay 2      | 10    | 0     | 10    | 25    | 15    | 25
            Bay 3      | 20    | 10    | 0     | 35    | 25    | 15
            Bay 4      | 15    | 25    | 35    | 0     | 10    | 20
            Bay 5      | 25    | 15    | 25    | 10    | 0     | 10
            Bay 6      | 35    | 25    | 15    | 20    | 10    | 0
            """),
        sheet(
            "Facilities",
            Style.LIST,
            """
            Facility | Current | Pinned
            Saw      | Bay 1   | yes
            Lathe    | Bay 6
            Mill     | Bay 3
            Drill    | Bay 4
            Grinder  | Bay 2
            Paint    | Bay 5
            """),
        sheet(
            "Settings",
            Style.LIST,
            """
            Setting       | Value
            title         | Our plant
            unit.flow     | pallets/week
            unit.distance | m
            max-moves
            """));
  }

  private static Sheet sheet(String name, Style style, String text) {
    return new Sheet(name, style, text.lines().map(TemplateSheets::cells).toList());
  }

  private static List<Object> cells(String line) {
    return Arrays.stream(line.split("\\|", -1)).map(String::strip).map(Sheet::typed).toList();
  }
}
