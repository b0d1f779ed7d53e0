package org.standort.format.report.dxf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.format.report.draw.LengthUnit;
import org.standort.format.report.draw.Xy;

/**
 * Puts entities into a file of DXF R2007, the first version in UTF-8, with the tables, blocks and
 * objects that this version requires. The group codes are those of Autodesk's DXF Reference.
 */
final class DxfFile {
  static final String MODEL_SPACE = "1";
  private static final String PAPER_SPACE = "2";
  private static final String ROOT = "3";
  private static final String GROUPS = "4";
  private static final String PLOT_STYLES = "5";
  private static final String PLOT_STYLE = "6";

  /** The width over the height of the window for which the view is set. */
  private static final double ASPECT = 1.4;

  /** The view is this much larger than the drawing, as panels may cover some of the window. */
  private static final double MARGIN = 1.3;

  /** A dash and its gap, as a share of the drawing's diagonal. */
  private static final double DASH = 1 / 250.0;

  private final Entities entities;
  private final Tags tags = new Tags();
  private int nextHandle = 7;

  /** A record of a table; the handle is empty unless others refer to it. */
  private record Row(String handle, String name, int flags, List<Object> pairs) {
    Row(String name, Object... pairs) {
      this("", name, 0, List.of(pairs));
    }
  }

  private DxfFile(Entities entities) {
    this.entities = entities;
  }

  static void write(Entities entities, Optional<LengthUnit> unit, OutputStream out)
      throws IOException {
    DxfFile file = new DxfFile(entities);
    file.section("HEADER", () -> file.header(unit));
    file.section("CLASSES", file::classes);
    file.section("TABLES", file::tables);
    file.section("BLOCKS", file::blocks);
    file.section("ENTITIES", () -> file.tags.addAll(entities.tags));
    file.section("OBJECTS", file::objects);
    file.tags.add(0, "EOF");
    out.write(file.tags.toString().getBytes(UTF_8));
    out.flush();
  }

  private void section(String name, Runnable content) {
    tags.add(0, "SECTION", 2, name);
    content.run();
    tags.add(0, "ENDSEC");
  }

  private String handle() {
    return Tags.handle(nextHandle++);
  }

  private void header(Optional<LengthUnit> unit) {
    boolean isImperial = unit.filter(known -> known.compareTo(LengthUnit.INCH) >= 0).isPresent();
    tags.add(9, "$ACADVER", 1, "AC1021", 9, "$DWGCODEPAGE", 3, "ANSI_1252");
    tags.add(9, "$EXTMIN", 10, entities.least().x(), 20, entities.least().y(), 30, 0.0);
    tags.add(9, "$EXTMAX", 10, entities.most().x(), 20, entities.most().y(), 30, 0.0);
    tags.add(9, "$HANDSEED", 5, Tags.handle(entities.nextHandle()));
    tags.add(9, "$MEASUREMENT", 70, isImperial ? 0 : 1);
    tags.add(9, "$INSUNITS", 70, unit.map(DxfFile::code).orElse(0));
  }

  private static int code(LengthUnit unit) {
    return switch (unit) {
      case INCH -> 1;
      case FOOT -> 2;
      case MILE -> 3;
      case MILLIMETRE -> 4;
      case CENTIMETRE -> 5;
      case METRE -> 6;
      case KILOMETRE -> 7;
      case YARD -> 10;
    };
  }

  private void classes() {
    declare("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
    declare("ACDBPLACEHOLDER", "AcDbPlaceHolder");
  }

  private void declare(String name, String type) {
    tags.add(0, "CLASS", 1, name, 2, type, 3, "ObjectDBX Classes", 90, 0, 91, 1, 280, 0, 281, 0);
  }

  private void tables() {
    double dash = DASH * entities.least().distance(entities.most());
    table("VPORT", "Viewport", List.of(view()));
    List<Row> lineTypes = new ArrayList<>();
    for (String solid : List.of("ByBlock", "ByLayer", "Continuous")) {
      lineTypes.add(new Row(solid, 3, "", 72, 65, 73, 0, 40, 0.0));
    }
    lineTypes.add(
        new Row(
            "DASHED2",
            3,
            "",
            72,
            65,
            73,
            2,
            40,
            dash,
            49,
            0.6 * dash,
            74,
            0,
            49,
            -0.4 * dash,
            74,
            0));
    table("LTYPE", "Linetype", lineTypes);
    List<Row> layers = new ArrayList<>();
    layers.add(new Row("0", 62, 7, 6, "Continuous", 370, -3, 390, PLOT_STYLE));
    entities.layers.forEach(layer -> layers.add(row(layer)));
    table("LAYER", "Layer", layers);
    Row font =
        new Row("Standard", 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 1.0, 3, "arial.ttf", 4, "");
    table("STYLE", "TextStyle", List.of(font));
    table("VIEW", "View", List.of());
    table("UCS", "UCS", List.of());
    table("APPID", "RegApp", List.of(new Row("ACAD")));
    table("DIMSTYLE", "DimStyle", List.of(new Row("Standard")));
    table(
        "BLOCK_RECORD",
        "Block",
        List.of(
            new Row(MODEL_SPACE, "*Model_Space", 0, List.of()),
            new Row(PAPER_SPACE, "*Paper_Space", 0, List.of())));
  }

  private static Row row(Layer layer) {
    String line = layer.isDashed ? "DASHED2" : "Continuous";
    List<Object> pairs = List.of(62, layer.colour, 6, line, 370, layer.lineWeight, 390, PLOT_STYLE);
    return new Row("", layer.name(), layer.isFrozen() ? 1 : 0, pairs);
  }

  /** From above, on all that was drawn. */
  private Row view() {
    Xy centre = entities.least().towards(entities.most(), 0.5);
    Xy size = entities.most().plus(entities.least(), -1);
    double height = MARGIN * Math.max(size.y(), size.x() / ASPECT);
    List<Object> pairs = new ArrayList<>(List.of(10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0));
    pairs.addAll(List.of(12, centre.x(), 22, centre.y(), 16, 0.0, 26, 0.0, 36, 1.0));
    pairs.addAll(List.of(17, 0.0, 27, 0.0, 37, 0.0, 40, height, 41, ASPECT, 42, 50.0, 72, 1000));
    return new Row("", "*Active", 0, pairs);
  }

  private void table(String kind, String type, List<Row> rows) {
    String owner = handle();
    boolean isDimensionStyle = kind.equals("DIMSTYLE");
    tags.add(0, "TABLE", 2, kind, 5, owner, 330, 0, 100, "AcDbSymbolTable", 70, rows.size());
    if (isDimensionStyle) {
      tags.add(100, "AcDbDimStyleTable");
    }
    for (Row row : rows) {
      tags.add(0, kind, isDimensionStyle ? 105 : 5, row.handle.isEmpty() ? handle() : row.handle);
      tags.add(330, owner, 100, "AcDbSymbolTableRecord", 100, "AcDb" + type + "TableRecord");
      tags.add(2, row.name, 70, row.flags);
      tags.add(row.pairs.toArray());
    }
    tags.add(0, "ENDTAB");
  }

  private void blocks() {
    block(MODEL_SPACE, "*Model_Space");
    block(PAPER_SPACE, "*Paper_Space");
  }

  private void block(String owner, String name) {
    tags.add(0, "BLOCK", 5, handle(), 330, owner, 100, "AcDbEntity", 8, 0, 100, "AcDbBlockBegin");
    tags.add(2, name, 70, 0, 10, 0.0, 20, 0.0, 30, 0.0, 3, name, 1, "");
    tags.add(0, "ENDBLK", 5, handle(), 330, owner, 100, "AcDbEntity", 8, 0, 100, "AcDbBlockEnd");
  }

  private void objects() {
    tags.add(0, "DICTIONARY", 5, ROOT, 330, 0, 100, "AcDbDictionary", 281, 1);
    tags.add(3, "ACAD_GROUP", 350, GROUPS, 3, "ACAD_PLOTSTYLENAME", 350, PLOT_STYLES);
    tags.add(0, "DICTIONARY", 5, GROUPS, 330, ROOT, 100, "AcDbDictionary", 281, 1);
    tags.add(0, "ACDBDICTIONARYWDFLT", 5, PLOT_STYLES, 330, ROOT, 100, "AcDbDictionary", 281, 1);
    tags.add(3, "Normal", 350, PLOT_STYLE, 100, "AcDbDictionaryWithDefault", 340, PLOT_STYLE);
    tags.add(0, "ACDBPLACEHOLDER", 5, PLOT_STYLE, 330, PLOT_STYLES);
  }
}
