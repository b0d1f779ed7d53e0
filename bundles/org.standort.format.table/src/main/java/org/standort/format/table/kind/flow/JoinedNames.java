package org.standort.format.table.kind.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Vocabulary;

/** Finds a step of a route that is really two, with a wrong separator between them. */
final class JoinedNames {
  /** Few names have one of these. */
  private static final Pattern CLEAR = Pattern.compile("[,;|<>→]| [-–—/] ");

  /** Names have these too, but seldom next to another facility's name. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "(?i)"
              + CLEAR.pattern()
              + "|[/\\\\+&–—]| -|- | ("
              + Vocabulary.expression("conjunction")
              + ") ");

  /** These tell only between known names. */
  private static final Pattern ANY = Pattern.compile(LIKELY.pattern() + "|[-.:_ ]");

  /** Longer text is not searched for names. */
  private static final int LONGEST = 200;

  private JoinedNames() {}

  /**
   * Judges the names that follow the {@code known} ones. In routes that were {@code typed} rather
   * than exported, a clear separator tells by itself, unless most names have one.
   */
  static void refuse(NameIndex facilities, int known, boolean typed) {
    boolean separatorsAreRare =
        facilities.names().stream().filter(name -> CLEAR.matcher(name).find()).count() * 2
            <= facilities.size();
    for (NameCell label : facilities.labels().subList(known, facilities.size())) {
      String name = label.text();
      if ((typed && separatorsAreRare && CLEAR.matcher(name).find())
          || hasKnownPart(name, facilities)
          || isAllKnown(name, facilities)) {
        throw label
            .fault(
                "{} may be several facilities; part all steps alike, as in Saw > Lathe, and give an alternative its own route. If it is one, list it in the table of facilities",
                label)
            .withRemedies(Setting.SIMILAR_NAMES.to("distinct"));
      }
    }
  }

  private static boolean hasKnownPart(String name, NameIndex facilities) {
    return LIKELY.matcher(name).find()
        && LIKELY.splitAsStream(name).anyMatch(part -> facilities.find(Text.tidy(part)) >= 0);
  }

  /** Whether the name can be cut at separators into two or more known names. */
  private static boolean isAllKnown(String name, NameIndex facilities) {
    if (name.length() > LONGEST) {
      return false;
    }
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (MatchResult cut : ANY.matcher(name).results().toList()) {
      if (starts.stream()
          .anyMatch(start -> facilities.find(name.substring(start, cut.start())) >= 0)) {
        starts.add(cut.end());
      }
    }
    return starts.stream().skip(1).anyMatch(start -> facilities.find(name.substring(start)) >= 0);
  }
}
