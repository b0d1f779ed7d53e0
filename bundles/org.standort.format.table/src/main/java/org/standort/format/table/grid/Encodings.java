package org.standort.format.table.grid;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;

/** Turns a text file's bytes into text. */
final class Encodings {
  /** What Western text never has, but text in another code page has if read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "\\x{FFFD}|[ÃÂ][\\x{A0}-\\x{BF}]|[À-ÿ]{4}|\\p{Ll}[À-ÖØ-ÞŠŒŽŸ]\\p{Ll}|\\p{L}[ŠŒŽŸ]\\p{Ll}"
              + "|\\p{L}[‚ƒ„…†‡ˆ‰‹”˜™›¡-¬®-±³¶¸-¿]\\p{L}|[£¥¯ˆ†‡]\\p{Ll}{2}");

  /** The code pages of Korean, Chinese and Japanese Windows, with two bytes for a character. */
  private static final List<String> EAST_ASIAN =
      List.of("windows-949", "GBK", "Big5", "windows-31j");

  private static final Pattern EAST_ASIAN_LETTER =
      Pattern.compile("[\\p{IsHangul}\\p{IsHan}\\x{3040}-\\x{30FF}]");

  /** Characters beyond ASCII in a row. A no-break space is beside them in any Western text. */
  private static final Pattern RUN = Pattern.compile("[^\\x00-\\x7F\\xA0]{2,}+");

  /** The runs of Western text: in a word, as in Größe or «été», and in a rule of dashes. */
  private static final Pattern WESTERN_RUN =
      Pattern.compile(
          "(?s)(?=[A-Za-z]|.*[A-Za-z]$).[‘’‚“”„«»¿¡]?"
              + "(\\p{Ll}{0,2}|\\p{Lu}{1,2}|\\p{Lu}ß|\\p{Lu}\\p{Ll}(?=[a-z]))[‘’“”«»…–—]{0,2}."
              + "|.(?<mark>\\P{L})\\k<mark>++.|.[²³€£°][‘’“”«»–—].|.[‘“„«–—][€£±].");

  private static final int SAMPLE = 200;
  private static final int SHOWN_BEFORE = 12;

  private Encodings() {}

  /** The text. A byte-order mark wins, then valid UTF-8, then the user's choice, if any. */
  static String decode(byte[] bytes, String chosen, String place, Consumer<String> remarks) {
    Optional<Charset> marked = marked(bytes);
    Optional<String> unicode = strictly(bytes, marked.orElse(UTF_8));
    String text;
    if (unicode.isPresent()) {
      text = unicode.get();
    } else if (marked.isPresent()) {
      throw new InputException(
          place, "it starts as " + marked.get() + " text but is damaged; save it again");
    } else if (chosen.isEmpty()) {
      text = western(bytes, place);
      remarks.accept("not UTF-8, so read as Windows-1252 (--encoding sets another)");
    } else {
      text =
          strictly(bytes, named(chosen))
              .orElseThrow(
                  () ->
                      new InputException(place, "it is not " + chosen + " text; check --encoding"));
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(place, "it is not a text file; save it as CSV or xlsx");
    }
    return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
  }

  private static String western(byte[] bytes, String place) {
    String text = new String(bytes, Charset.forName("windows-1252"));
    Matcher garbled = GARBLED.matcher(text);
    int at = garbled.find() ? garbled.start() : -1;
    int run = firstForeignRun(text);
    if (text.indexOf(0) >= 0 || (at < 0 && run < 0)) {
      return text;
    }
    int line = lineOf(text, at < 0 ? run : at);
    List<Remedy> remedies = run < 0 ? List.of() : eastAsianReadings(bytes, lineOf(text, run));
    if (at < 0 && remedies.isEmpty()) {
      return text;
    }
    InputException fault =
        new InputException(
            place,
            "it is not UTF-8, and in Windows-1252 line "
                + (line + 1)
                + " would read "
                + shown(text, line));
    Remedy other =
        new Remedy("encoding", "", "with the code page, such as windows-1250, cp850 or MacRoman");
    throw fault.withRemedies(
        Stream.concat(remedies.stream(), Stream.of(other)).toArray(Remedy[]::new));
  }

  private static int firstForeignRun(String text) {
    String padded = " " + text + " ";
    Matcher run = RUN.matcher(padded);
    while (run.find()) {
      if (!WESTERN_RUN.matcher(padded).region(run.start() - 1, run.end() + 1).matches()) {
        return run.start() - 1;
      }
    }
    return -1;
  }

  /** Bytes that fit one of these code pages often fit another, so the user must choose. */
  private static List<Remedy> eastAsianReadings(byte[] bytes, int line) {
    return EAST_ASIAN.stream()
        .filter(Charset::isSupported)
        .flatMap(
            name ->
                strictly(bytes, Charset.forName(name))
                    .map(text -> shown(text, line))
                    .filter(shown -> EAST_ASIAN_LETTER.matcher(shown).find())
                    .map(shown -> new Remedy("encoding", name, "to read " + shown))
                    .stream())
        .toList();
  }

  private static int lineOf(String text, int at) {
    return (int) text.substring(0, at + 1).lines().count() - 1;
  }

  /** A line from a little before its first character beyond ASCII. */
  private static String shown(String text, int line) {
    String whole = text.lines().skip(line).findFirst().orElse("");
    long plain = whole.chars().takeWhile(c -> c <= '~').count();
    return Text.quoted(Text.tidy(whole.substring((int) Math.max(0, plain - SHOWN_BEFORE))));
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(UTF_8);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return Optional.of(UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0)
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  /** In UTF-16, every other byte of digits and separators is zero. */
  private static boolean isMostlyZero(byte[] bytes, int first) {
    int end = Math.min(bytes.length, SAMPLE);
    int zeros = 0;
    for (int at = first; at < end; at += 2) {
      zeros += bytes[at] == 0 ? 1 : 0;
    }
    return zeros * 4 > end;
  }

  static boolean startsWith(byte[] bytes, int... mark) {
    for (int at = 0; at < mark.length; at++) {
      if (at >= bytes.length || (bytes[at] & 0xFF) != mark[at]) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    try {
      if (text.indexOf(0xFFFD) >= 0) {
        charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      }
      return Optional.of(text);
    } catch (CharacterCodingException notThisEncoding) {
      return Optional.empty();
    }
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "encoding cannot be " + Text.quoted(name) + "; give a name such as windows-1250");
    }
  }
}
