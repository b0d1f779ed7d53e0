package org.standort.format.qaplib;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.function.Function;
import org.standort.format.common.Literals;
import org.standort.format.common.TextFile;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/**
 * Reads numbers between white space and comments, which run from {@code #}, {@code %} or {@code //}
 * to the end of the line. Whole numbers, the usual kind, allocate nothing.
 */
final class NumberScanner {
  private static final int MAX_LENGTH = 1000;

  /** As many digits as a double always holds. */
  private static final int EXACT_DIGITS = 15;

  private static final int END = -1;
  private static final int DOS_END_OF_FILE = 0x1A;
  private static final int NO_BREAK_SPACE = 0xA0;

  private final TextFile file;
  private final Reader text;
  private final boolean solution;
  private final char[] buffer = new char[1 << 14];
  private final char[] word = new char[MAX_LENGTH];
  private final StringBuilder comment = new StringBuilder();
  private int position;
  private int limit;
  private int next = ' ';
  private int line = 1;
  private int wordLine = 1;
  private boolean started;

  private NumberScanner(TextFile file, Reader text, boolean solution) {
    this.file = file;
    this.text = text;
    this.solution = solution;
  }

  /** Runs the parser over the file; in a solution, commas too separate numbers. */
  static <T> T scan(TextFile file, boolean solution, Function<NumberScanner, T> parser)
      throws IOException {
    try (Reader text = file.open()) {
      try {
        return parser.apply(new NumberScanner(file, text, solution));
      } catch (UncheckedIOException failure) {
        throw failure.getCause();
      }
    } catch (CharacterCodingException foreign) {
      throw file.undecodable();
    }
  }

  boolean hasNext() {
    while (isSeparator(next) || startsComment()) {
      if (!isSeparator(next)) {
        readComment();
        continue;
      }
      int passed = next;
      advance();
      if (passed == '\n' || (passed == '\r' && next != '\n')) {
        line++;
      }
    }
    return next != END;
  }

  /** A lone slash, or a percent sign after a number, is no comment but a fault. */
  private boolean startsComment() {
    return next == '#'
        || (next == '%' && (line > wordLine || !started))
        || (next == '/' && peek() == '/');
  }

  private void readComment() {
    comment.setLength(0);
    for (; next != END && next != '\n' && next != '\r'; advance()) {
      if (comment.length() < MAX_LENGTH) {
        comment.append((char) next);
      }
    }
  }

  /** The last comment between the number before and the next one; empty if there is none. */
  String commentAhead() {
    return hasNext() ? comment.toString() : "";
  }

  /** Whether another number follows on the line of the last one. */
  boolean hasNextOnLine() {
    return hasNext() && line == wordLine;
  }

  /** The size with which every file starts. */
  int size() {
    if (!hasNext()) {
      throw file.fault("the file is empty; it should start with the number of locations");
    }
    double size = next();
    if (size < 1 || size > Problem.MAX_LOCATIONS || size != Math.rint(size)) {
      throw fault(
          "the size is %s; it must be a whole number from 1 to %s"
              .formatted(Numbers.format(size), Problem.MAX_LOCATIONS));
    }
    return (int) size;
  }

  /** The number that {@link #hasNext} found. */
  double next() {
    wordLine = line;
    started = true;
    comment.setLength(0);
    int length = 0;
    long whole = 0;
    boolean digitsOnly = true;
    while (next != END && !isSeparator(next)) {
      if (length == MAX_LENGTH) {
        throw notANumber(new String(word));
      }
      word[length++] = (char) next;
      digitsOnly &= next >= '0' && next <= '9';
      whole = whole * 10 + (next - '0');
      advance();
    }
    return digitsOnly && length <= EXACT_DIGITS ? whole : decimal(new String(word, 0, length));
  }

  private double decimal(String literal) {
    double value = Numbers.parse(literal).orElseThrow(() -> notANumber(literal));
    Optional<String> objection = Literals.objection(literal, value);
    // The cost in a solution may be past the limit for values, and only serves as a check.
    if (objection.isPresent() && !(solution && Double.isFinite(value))) {
      throw fault(objection.get());
    }
    return value;
  }

  private InputException notANumber(String literal) {
    return fault(
        Literals.quote(literal)
            + " is not a usable number; write numbers such as 12 or 0.5, with spaces between");
  }

  /** A fault at the last number. */
  InputException fault(String message) {
    return file.fault(wordLine, message);
  }

  private boolean isSeparator(int c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || c == DOS_END_OF_FILE
        || c == NO_BREAK_SPACE
        || (solution && c == ',');
  }

  private void advance() {
    next = peek();
    position = Math.min(position + 1, limit);
  }

  private int peek() {
    if (position == limit) {
      try {
        limit = Math.max(0, text.read(buffer));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      position = 0;
    }
    return position < limit ? buffer[position] : END;
  }
}
