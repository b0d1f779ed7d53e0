package org.standort.format.table.pairs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Vocabulary;

/** Which way a chart runs, by its corner and the labels beside and above its names. */
final class ChartDirection {
  private static final Pattern TOKEN = Vocabulary.pattern("direction");

  /** What a corner can say, in the order of the pattern's groups. */
  private enum Token {
    FROM,
    TO,
    DOWN,
    ACROSS,
    SLASH;

    boolean isEnd() {
      return this == FROM || this == TO;
    }
  }

  private ChartDirection() {}

  /** Whether the rows are where things go to. Labels that leave it in doubt are refused. */
  static boolean rowsAreTo(Reading reading, CellBlock block) {
    Cell corner = block.cell(0, 0);
    Map<Boolean, Cell> said = new HashMap<>();
    for (int row = 0; row < block.rows() && corner.column() > 0; row++) {
      Cell beside = block.grid().cell(block.cell(row, 0).row(), corner.column() - 1);
      isTo(beside).ifPresent(to -> said.putIfAbsent(to, beside));
    }
    for (int column = 1; column < block.columns() && corner.row() > 0; column++) {
      Cell above = block.grid().cell(corner.row() - 1, block.cell(0, column).column());
      isTo(above).ifPresent(to -> said.putIfAbsent(!to, above));
    }
    List<Token> tokens =
        TOKEN.matcher(Text.folded(corner.text())).results().map(ChartDirection::token).toList();
    byCorner(corner, tokens).ifPresent(to -> said.putIfAbsent(to, corner));
    boolean speaks =
        (tokens.contains(Token.FROM) && tokens.contains(Token.TO)) || isTo(corner).orElse(false);
    if (said.size() > 1 || (said.isEmpty() && speaks)) {
      return ask(reading, said.getOrDefault(true, corner));
    }
    Cell label = said.get(true);
    if (label != null) {
      reading.note(
          "{}: going by {}, read the chart from its columns to its rows", label.place(), label);
    }
    return label != null;
  }

  private static boolean ask(Reading reading, Cell label) {
    if (reading.is(Setting.CHART_ROWS, "ask")) {
      throw label
          .fault(
              "{} leaves in doubt which way the chart runs; label it only by From \\ To or To \\ From in its corner",
              label)
          .withRemedies(Setting.CHART_ROWS.to("from"), Setting.CHART_ROWS.to("to"));
    }
    return reading.is(Setting.CHART_ROWS, "to");
  }

  private static Optional<Boolean> isTo(Cell label) {
    boolean to = !label.isBlank() && Heading.TO.matches(label.text());
    return to || Heading.FROM.matches(label.text()) ? Optional.of(to) : Optional.empty();
  }

  private static Token token(MatchResult match) {
    int group = 1;
    while (match.group(group) == null) {
      group++;
    }
    return Token.values()[group - 1];
  }

  private static Optional<Boolean> byCorner(Cell corner, List<Token> tokens) {
    List<Token> ends = tokens.stream().filter(Token::isEnd).distinct().toList();
    Optional<Token> down = markedBy(Token.DOWN, tokens);
    if (down.isPresent()) {
      return Optional.of(down.get() == Token.TO);
    }
    if (ends.size() < 2) {
      return isTo(corner).filter(to -> tokens.contains(Token.ACROSS)).map(to -> !to);
    }
    boolean toFirst = ends.get(0) == Token.TO;
    if (tokens.contains(Token.SLASH)) {
      return Optional.of(
          markedBy(Token.ACROSS, tokens).map(end -> end == Token.FROM).orElse(toFirst));
    }
    // In a corner that is split by a drawn line, the first word is indented and heads the columns.
    boolean isSplit = corner.raw().startsWith("  ") && corner.raw().contains("\n");
    if (isSplit) {
      return Optional.of(!toFirst);
    }
    return toFirst ? Optional.empty() : Optional.of(false);
  }

  /** The word that a mark stands next to. Marks follow their words, unless one comes first. */
  private static Optional<Token> markedBy(Token mark, List<Token> tokens) {
    int at = tokens.indexOf(mark);
    int side = at >= 0 && tokens.get(0).isEnd() ? -1 : 1;
    return IntStream.of(at + side, at - side)
        .filter(next -> at >= 0 && next >= 0 && next < tokens.size())
        .mapToObj(tokens::get)
        .filter(Token::isEnd)
        .findFirst();
  }
}
