package org.standort.format.table.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.standort.format.table.grid.XlsxArchive.Relation;
import org.standort.model.InputException;

/**
 * Decodes a workbook's sheets to grids, in one pass over each part that holds values. The libraries
 * for this also parse formulas and styles that no table needs, and so refuse valid workbooks; see
 * the comparison in docs/development.md.
 */
final class XlsxGrids {
  private static final int BYTES_A_SHEET = 1024;
  private static final int BYTES_A_STYLE = 32;

  private record Tab(String name, String relation, boolean isHidden) {}

  private final String place;
  private final XlsxArchive archive;
  private final MemoryBudget budget;
  private final List<Tab> tabs = new ArrayList<>();
  private boolean since1904;
  private boolean hasPlaceholders;

  private XlsxGrids(String place, XlsxArchive archive, MemoryBudget budget) {
    this.place = place;
    this.archive = archive;
    this.budget = budget;
  }

  static List<Grid> read(Path file, MemoryBudget budget) {
    String place = Decoder.nameOf(file);
    try (XlsxArchive archive = new XlsxArchive(file, budget)) {
      return new XlsxGrids(place, archive, budget).grids();
    } catch (InputException refused) {
      throw refused;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The parser and the conversions of numbers report some damage with unchecked exceptions.
      throw new InputException(
          place,
          "the workbook cannot be read ("
              + Text.tidy(String.valueOf(damaged.getMessage()))
              + "); open it and save it as xlsx again");
    }
  }

  private List<Grid> grids() throws IOException, XMLStreamException {
    String book = find(archive.relationsOf(""), "officeDocument", "xl/workbook.xml").orElse("");
    readTabs(book);
    Map<String, Relation> relations = archive.relationsOf(book);
    XlsxSheet.Shared shared =
        new XlsxSheet.Shared(
            texts(find(relations, "sharedStrings", "xl/sharedStrings.xml")),
            formats(find(relations, "styles", "xl/styles.xml")),
            since1904,
            hasPlaceholders);
    List<Grid> grids = new ArrayList<>();
    for (Tab tab : tabs) {
      Relation relation = relations.get(tab.relation());
      if (relation == null && !tab.relation().isEmpty()) {
        throw new IOException("the sheet " + tab.name() + " is missing");
      }
      // The other tabs are charts, dialogs and macros.
      if (relation != null && relation.kind().equals("worksheet")) {
        grids.add(grid(tab, relation.part(), shared));
      }
    }
    return grids;
  }

  private Grid grid(Tab tab, String part, XlsxSheet.Shared shared)
      throws IOException, XMLStreamException {
    Grid grid = new Grid(place + "#" + tab.name(), tab.name(), Grid.NO_SEPARATOR, budget);
    try (XmlPart xml = archive.open(part)) {
      new XlsxSheet(xml, grid, shared).read(tab.isHidden());
    }
    return grid;
  }

  private Optional<String> find(Map<String, Relation> relations, String kind, String usual) {
    return relations.values().stream()
        .filter(relation -> relation.kind().equals(kind) && archive.has(relation.part()))
        .map(Relation::part)
        .findFirst()
        .or(() -> Optional.of(usual).filter(archive::has));
  }

  private void readTabs(String part) throws IOException, XMLStreamException {
    if (archive.has(part)) {
      try (XmlPart xml = archive.open(part)) {
        while (xml.nextChildOf(1)) {
          since1904 |= xml.name().equals("workbookPr") && xml.isSet("date1904");
          hasPlaceholders |= xml.name().equals("calcPr") && xml.isSet("fullCalcOnLoad");
          boolean isList = xml.name().equals("sheets");
          while (isList && xml.nextChildOf(2)) {
            String name = Escapes.resolved(xml.attribute("name"));
            budget.spend(place, BYTES_A_SHEET + 4L * (name + xml.attribute("id")).length());
            tabs.add(new Tab(name, xml.attribute("id"), xml.attribute("state").endsWith("idden")));
          }
        }
      }
    }
    if (tabs.isEmpty()) {
      throw new IOException("no list of sheets");
    }
  }

  private List<String> texts(Optional<String> part) throws IOException, XMLStreamException {
    List<String> texts = new ArrayList<>();
    if (part.isPresent()) {
      try (XmlPart xml = archive.open(part.get())) {
        while (xml.nextChildOf(1)) {
          if (xml.name().equals("si")) {
            String text = Escapes.resolved(xml.richText());
            budget.spendOnText(place, text);
            texts.add(text);
          }
        }
      }
    }
    return texts;
  }

  /** The format of each style. Conditional formats have codes of their own, under the same ids. */
  private List<CellFormat> formats(Optional<String> part) throws IOException, XMLStreamException {
    Map<Integer, CellFormat> custom = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    if (part.isPresent()) {
      try (XmlPart xml = archive.open(part.get())) {
        while (xml.nextChildOf(1)) {
          String list = xml.name();
          while (xml.nextChildOf(2)) {
            if (list.equals("numFmts")) {
              budget.spendOnText(place, xml.attribute("formatCode"));
              custom.put(xml.number("numFmtId", -1), CellFormat.of(xml.attribute("formatCode")));
            } else if (list.equals("cellXfs")) {
              budget.spend(place, BYTES_A_STYLE);
              ids.add(xml.number("numFmtId", 0));
            }
          }
        }
      }
    }
    return ids.stream().map(id -> custom.getOrDefault(id, CellFormat.builtIn(id))).toList();
  }
}
