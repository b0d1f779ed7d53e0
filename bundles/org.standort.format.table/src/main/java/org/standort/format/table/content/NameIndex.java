package org.standort.format.table.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;

/** The names of one kind, as the tables bring them up, in any letter case and order. */
public final class NameIndex {
  /** What a spreadsheet adds to or takes from a name that is a number: 007, 7 and 7.0 are one. */
  private static final Pattern PADDED_NUMBER = Pattern.compile("0*(\\d+)(?:[.,]0)?");

  /** A name that a list has this often is no slip. */
  private static final int CONFIRMING_USES = 3;

  private final String kind;
  private final ReadSettings settings;
  private final int limit;
  private final List<NameCell> labels = new ArrayList<>();
  private final Map<String, Integer> bySpelling = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();

  /** Sets of names that one table tells apart, so that none is a misspelling of another. */
  private final List<BitSet> distinct = new ArrayList<>();

  private final BitSet used = new BitSet();

  public NameIndex(String kind, ReadSettings settings, int limit) {
    this.kind = kind;
    this.settings = settings;
    this.limit = limit;
  }

  public NameIndex(String kind, ReadSettings settings) {
    this(kind, settings, Problem.MAX_LOCATIONS);
  }

  private String key(String name) {
    return settings.isLiteral() ? name : looseKey(name);
  }

  /** What all spellings of a name have in common. */
  public static String looseKey(String name) {
    String folded = Text.folded(name);
    return !folded.isEmpty()
            && Character.isDigit(folded.charAt(0))
            && PADDED_NUMBER.matcher(folded).matches()
        ? PADDED_NUMBER.matcher(folded).replaceFirst("$1")
        : folded;
  }

  public String kind() {
    return kind;
  }

  /** Whether the name has been added since {@link #forgetUses}, be it for the second time. */
  public boolean isUsed(int index) {
    return used.get(index);
  }

  public void forgetUses() {
    used.clear();
  }

  public int size() {
    return labels.size();
  }

  public String name(int index) {
    return labels.get(index).text();
  }

  public List<NameCell> labels() {
    return List.copyOf(labels);
  }

  public List<String> names() {
    return labels.stream().map(NameCell::text).toList();
  }

  /** The name's number, or -1. */
  public int find(String name) {
    Integer index = bySpelling.get(name);
    return index != null ? index : byKey.getOrDefault(key(name), -1);
  }

  /** Whether the cell holds one of the names. */
  public boolean has(Cell cell) {
    return find(cell.text()) >= 0;
  }

  /** The usual spelling of a name that must be known. */
  public String nameOf(NameCell label) {
    return name(indexOf(label));
  }

  /** The number of a name that must be known. */
  public int indexOf(NameCell label) {
    int index = find(label.text());
    if (index < 0) {
      String hint = Spellings.suggestion(label.text(), names());
      throw label.fault(
          "there is no {} {}{}",
          kind,
          label,
          hint.isEmpty() ? " among " + Text.listed(names()) : hint);
    }
    return index;
  }

  /** The numbers of names that must be known, each once. */
  public int[] indicesOf(List<NameCell> listed) {
    Map<Integer, NameCell> seen = new HashMap<>();
    int[] indices = new int[listed.size()];
    for (int at = 0; at < indices.length; at++) {
      NameCell label = listed.get(at);
      indices[at] = indexOf(label);
      NameCell first = seen.putIfAbsent(indices[at], label);
      if (first != null) {
        throw label.fault(
            "the {} {} is listed twice, first at {}; keep one, or give each its own name",
            kind,
            label,
            first.cell().place());
      }
    }
    return indices;
  }

  /** The name's number; a new name is added. */
  public int add(NameCell label) {
    int index = find(label.text());
    if (index < 0) {
      if (size() == limit) {
        throw label.fault(
            "{} is one name too many: the limit is {} {} names; check that this column holds names, or split the problem",
            label,
            limit,
            kind);
      }
      index = size();
      labels.add(label);
      byKey.put(key(label.text()), index);
    }
    used.set(index);
    if (bySpelling.putIfAbsent(label.text(), index) == null
        && !Text.folded(label.text()).equals(Text.folded(name(index)))) {
      settings.note("{}: took {} for {}", label.cell().place(), label, labels.get(index));
    }
    return index;
  }

  /** Adds names of which each may stand only once, as along a chart's edge. */
  public void addDistinct(List<NameCell> listed) {
    BitSet set = new BitSet();
    listed.forEach(label -> set.set(add(label)));
    indicesOf(listed);
    distinct.add(set);
  }

  /** Adds names that may repeat, as in a list. */
  public void addUses(Stream<NameCell> uses) {
    Map<Integer, Integer> counts = new HashMap<>();
    uses.forEach(label -> counts.merge(add(label), 1, Integer::sum));
    BitSet set = new BitSet();
    counts.forEach((index, count) -> set.set(index, count >= CONFIRMING_USES));
    distinct.add(set);
  }

  /** Refuses two names that are a slip apart, unless some table clearly has both. */
  public void refuseSlips(String advice) {
    if (settings.isLiteral() || settings.is(Setting.SIMILAR_NAMES, "distinct")) {
      return;
    }
    long[] sets = new long[size()];
    for (int set = 0; set < distinct.size(); set++) {
      long bit = 1L << set;
      distinct.get(set).stream().forEach(index -> sets[index] |= bit);
    }
    List<NameParts> spellings = names().stream().map(NameParts::new).toList();
    Map<String, List<Integer>> byNumbers = new HashMap<>();
    for (int later = 0; later < size(); later++) {
      List<Integer> alike =
          byNumbers.computeIfAbsent(
              spellings.get(later).numbering(), numbering -> new ArrayList<>());
      for (int earlier : alike) {
        if ((sets[later] & sets[earlier]) == 0
            && spellings.get(later).isSlipOf(spellings.get(earlier))) {
          boolean earlierIsOdd = sets[earlier] == 0 && sets[later] != 0;
          NameCell odd = labels.get(earlierIsOdd ? earlier : later);
          NameCell usual = labels.get(earlierIsOdd ? later : earlier);
          throw odd.fault(
                  "{} is nearly the name at {}; did you mean {}? Correct it{}",
                  odd,
                  usual.cell().place(),
                  usual,
                  advice)
              .withRemedies(Setting.SIMILAR_NAMES.to("distinct", "if they are two"));
        }
      }
      alike.add(later);
    }
  }

  /** Refuses a word that counts for nothing only because it is a slip away from one that does. */
  public static void refuseSlips(
      ReadSettings settings, List<NameCell> counting, List<NameCell> others) {
    NameIndex words = new NameIndex("word", settings, Integer.MAX_VALUE);
    for (List<NameCell> group : List.of(counting, others)) {
      Map<String, NameCell> fresh = new LinkedHashMap<>();
      group.stream()
          .filter(word -> words.find(word.text()) < 0)
          .forEach(word -> fresh.putIfAbsent(words.key(word.text()), word));
      words.addDistinct(List.copyOf(fresh.values()));
    }
    words.refuseSlips("");
  }
}
