package org.standort.format.table.grid;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.standort.model.Numbers;

/** Text as people type it, reduced to what they meant. */
public final class Text {
  private static final int LISTED = 6;
  private static final int QUOTED = 60;

  private Text() {}

  /** Whether the character shows as nothing: any space, a control or a zero-width mark. */
  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** The text without spaces around it, and with one plain space for each run inside. */
  public static String tidy(String raw) {
    if (isTidy(raw)) {
      return raw;
    }
    StringBuilder tidy = new StringBuilder();
    boolean gap = false;
    for (int at = 0; at < raw.length(); at++) {
      char c = raw.charAt(at);
      if (!isSpace(c)) {
        tidy.append(gap && !tidy.isEmpty() ? " " : "").append(c);
      }
      gap = isSpace(c);
    }
    return Normalizer.normalize(tidy, Normalizer.Form.NFC);
  }

  private static boolean isTidy(String raw) {
    for (int at = 0; at < raw.length(); at++) {
      char c = raw.charAt(at);
      boolean inner = at > 0 && at < raw.length() - 1 && raw.charAt(at - 1) != ' ';
      if (c > '~' || c < ' ' || (c == ' ' && !inner)) {
        return false;
      }
    }
    return true;
  }

  /** What two spellings of one name have in common, whatever their letter case and spaces. */
  public static String folded(String text) {
    return tidy(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** The folded text with umlauts spelt out. */
  public static String plain(String text) {
    return folded(text).replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
  }

  /** Whether one slip of the hand (a character added, lost, changed or swapped) parts two texts. */
  public static boolean isOneSlipApart(String a, String b) {
    if (Math.abs(a.length() - b.length()) > 1 || a.equals(b)) {
      return false;
    }
    int at = commonPrefix(a, b);
    if (a.length() != b.length()) {
      String longer = a.length() > b.length() ? a : b;
      String shorter = a.length() > b.length() ? b : a;
      return longer.regionMatches(at + 1, shorter, at, shorter.length() - at);
    }
    return a.regionMatches(at + 1, b, at + 1, a.length() - at - 1)
        || (a.charAt(at) == b.charAt(at + 1)
            && a.charAt(at + 1) == b.charAt(at)
            && a.regionMatches(at + 2, b, at + 2, a.length() - at - 2));
  }

  /** How many characters two texts start with alike. */
  public static int commonPrefix(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    return at;
  }

  /** The text in quotes for a message, cut short if it is long. */
  public static String quoted(String text) {
    return '"' + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + '"';
  }

  /** The first few items for a message, and how many more there are. */
  public static String listed(Collection<?> items) {
    return items.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
  }

  /** The template with each {} filled in: a cell's text in quotes, a number, a list, or a word. */
  public static String filled(String template, Object... parts) {
    String[] pieces = template.split("\\{}", parts.length + 1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int at = 0; at < parts.length; at++) {
      text.append(shown(parts[at])).append(pieces[at + 1]);
    }
    return text.toString();
  }

  private static String shown(Object part) {
    if (part instanceof Cell cell) {
      return quoted(cell.text());
    }
    if (part instanceof Double number) {
      return Numbers.format(number);
    }
    return part instanceof Collection<?> items ? listed(items) : part.toString();
  }
}
