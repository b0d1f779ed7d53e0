package org.standort.web.problems;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.model.InputException;
import org.standort.web.store.Json;

/** The cells around a fault, with the sheet's first row and column. They are shown, never used. */
final class Excerpt {
  private static final Pattern CELL = Pattern.compile("(.+)!([A-Z]{1,3}[1-9]\\d{0,6})(:\\w+)?");
  private static final int REACH = 3;
  private static final int MAX_TEXT = 40;

  private Excerpt() {}

  /** The excerpt for a place such as {@code plant.xlsx#Flows!C7}; empty for other places. */
  static Optional<JsonNode> around(String place, List<Path> files, String encoding) {
    Matcher cell = CELL.matcher(place);
    if (!cell.matches()) {
      return Optional.empty();
    }
    String sheet = cell.group(1);
    return files.stream()
        .filter(file -> (sheet + "#").startsWith(Decoder.nameOf(file) + "#"))
        .flatMap(file -> gridsOf(file, encoding).stream())
        .filter(grid -> grid.place().equals(sheet))
        .findFirst()
        .map(grid -> view(grid.cell(cell.group(2))));
  }

  private static List<Grid> gridsOf(Path file, String encoding) {
    try {
      return new Decoder(encoding, Grid.NO_SEPARATOR, MemoryBudget.ofHeap()).decode(file);
    } catch (IOException | InputException unreadable) {
      return List.of(); // The message names the place all the same.
    }
  }

  private static JsonNode view(Cell fault) {
    Grid grid = fault.grid();
    List<Integer> columns = near(fault.column());
    List<Integer> rows =
        near(fault.row()).stream().filter(row -> row < grid.rows() || row == fault.row()).toList();
    return Json.tree(
        Map.of(
            "rows", rows.stream().map(row -> row + 1).toList(),
            "columns", columns.stream().map(Cell::letters).toList(),
            "cells",
                rows.stream()
                    .map(row -> columns.stream().map(at -> shown(grid.cell(row, at))).toList())
                    .toList()));
  }

  private static List<Integer> near(int index) {
    return IntStream.concat(IntStream.of(0), IntStream.rangeClosed(index - REACH, index + REACH))
        .filter(each -> each >= 0)
        .distinct()
        .boxed()
        .toList();
  }

  private static String shown(Cell cell) {
    String text = cell.unit().isEmpty() ? cell.raw() : cell.raw() + " " + cell.unit();
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "…";
  }
}
