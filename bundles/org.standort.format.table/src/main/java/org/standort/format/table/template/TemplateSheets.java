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
            Machine | Area [m²] | Needs | Move cost [EUR] | Pinned
            Saw     | 30        |       | 1500            | yes
            Lathe   | 35        |       | 2500
            Mill    | 40        |       | 3500
            Press   | 75        | crane | 6000
            Welding | 45        |       | 2000
            Paint   | 50        |       | 9000
            """),
        sheet(
            "Routings",
            Style.LIST,
            """
            Product | Volume [pallets/year] | Route
            Shaft   | 1500                  | Saw > Lathe > Mill > Paint
            Frame   | 1200                  | Saw > Press > Welding > Paint
            Bracket | 2000                  | Saw > Press > Paint
            """),
        sheet(
            "Floor",
            Style.FLOOR,
            """
            Saw   | free | Lathe | Press
            Paint | Mill | free  | Welding
            """),
        sheet(
            "Locations",
            Style.LIST,
            """
            Location | Area [m²] | Offers
            A1       | 80        | crane
            B1       | 80        | crane
            C1       | 80        | crane
            D1       | 80        | crane
            A2       | 50
            B2       | 50
            C2       | 50
            D2       | 50
            """),
        sheet(
            "Rules",
            Style.LIST,
            """
            Machine | Other   | At least [m] | At most [m]
            Paint   | Welding | 15
            """),
        sheet(
            "Settings",
            Style.LIST,
            """
            Setting        | Value
            title          | Our shop
            cell-size      | 12
            unit.distance  | m
            transport-rate | 0.05
            unit.cost      | EUR/year
            horizon        | 3
            budget         | 10000
            max-moves
            """));
  }

  static List<Sheet> hall() {
    return List.of(
        sheet(
            "Facilities",
            Style.LIST,
            """
            Facility | Area [m²] | Max aspect | Min side [m] | Width [m] | Depth [m] | Rotate | Clearance [m] | x [m] | y [m] | Turned | Pinned | Move cost [EUR]
            Dock     |           |            |              | 4         | 5         |        |               | 0     | 4     |        | yes
            Store    | 63        | 3          | 4            | 9         | 7         |        |               | 21    | 11    |        |        | 1500
            Saw      |           |            |              | 5         | 2         | yes    | 1             | 6     | 0     | yes    |        | 1000
            Press    |           |            |              | 6         | 4         | no     | 1             | 23    | 0     |        |        | 6000
            Welding  | 48        | 3          |              | 8         | 6         |        |               | 0     | 12    |        |        | 2000
            Paint    | 42        | 2          |              | 6         | 7         |        |               | 16    | 0     |        |        | 9000
            Assembly | 70        | 3          |              | 10        | 7         |        |               | 10    | 11    |        |        | 1500
            """),
        sheet(
            "Routings",
            Style.LIST,
            """
            Product | Volume [pallets/year] | Route
            Frame   | 1200                  | Dock > Store > Saw > Welding > Paint > Assembly
            Cover   | 2000                  | Dock > Store > Press > Paint > Assembly
            Trolley | 2500                  | Assembly > Dock
            """),
        sheet(
            "Obstacles",
            Style.LIST,
            """
            Name   | x [m] | y [m] | Width [m] | Depth [m]
            Aisle  | 4     | 8     | 26        | 3
            Column | 15    | 4     | 0.5       | 0.5
            """),
        sheet(
            "Rules",
            Style.LIST,
            """
            Facility | Other   | At least [m] | At most [m]
            Paint    | Welding | 6
            """),
        sheet(
            "Settings",
            Style.LIST,
            """
            Setting        | Value
            title          | Our hall
            hall           | 30 x 18 m
            metric         | rectilinear
            snap           | 0.1
            transport-rate | 0.05
            unit.cost      | EUR/year
            horizon        | 3
            budget
            max-moves
            """));
  }

  static List<Sheet> warehouse() {
    return List.of(
        sheet(
            "Orders",
            Style.LIST,
            """
            Order | Article
            1001  | Screws
            1001  | Plugs
            1002  | Paint
            1002  | Brushes
            1002  | Tape
            1003  | Screws
            1004  | Screws
            1004  | Plugs
            1004  | Hinges
            1005  | Paint
            1005  | Tape
            1006  | Screws
            1006  | Hinges
            """),
        sheet(
            "Articles",
            Style.LIST,
            """
            Article | Current | Pinned
            Brushes | A-01
            Hinges  | A-02
            Paint   | A-03
            Plugs   | B-01
            Screws  | B-03
            Tape    | B-04
            """),
        sheet(
            "Locations",
            Style.LIST,
            """
            Location | x [m] | y [m]
            Packing  | 0     | 0
            A-01     | 3     | 4
            A-02     | 3     | 8
            A-03     | 3     | 12
            A-04     | 3     | 16
            B-01     | 6     | 4
            B-02     | 6     | 8
            B-03     | 6     | 12
            B-04     | 6     | 16
            """),
        sheet(
            "Settings",
            Style.LIST,
            """
            Setting   | Value
            title     | Our warehouse
            depot     | Packing
            max-moves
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
