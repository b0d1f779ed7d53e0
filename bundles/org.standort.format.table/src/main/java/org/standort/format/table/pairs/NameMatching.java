package org.standort.format.table.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Text;
import org.standort.model.text.Spellings;

/**
 * Brings together the names that the table of facilities or locations lists and those that the
 * other tables use. Either may have more than the other, but if each has a name that the other
 * lacks, one is likely misspelt.
 */
public final class NameMatching {
  private NameMatching() {}

  /**
   * Fills the index, in the order of the main table if that is a chart, else of the listed names.
   *
   * @return the names that are only listed
   */
  public static List<NameCell> fill(
      NameIndex index, List<NameCell> listed, Optional<PairTable> main, Runnable users) {
    int byPosition = 0;
    if (main.orElse(null) instanceof PairChart chart) {
      byPosition = chart.isNamed() ? 0 : chart.size();
      boolean listNamesRows =
          !chart.isNamed()
              && listed.size() == chart.size()
              && !listed.stream().allMatch(label -> isRowNumber(label, chart));
      if (!chart.isNamed()
          && !listNamesRows
          && listed.stream().anyMatch(label -> !label.text().matches("\\d+"))
          && listed.stream().noneMatch(label -> isRowNumber(label, chart))) {
        throw chart
            .block()
            .fault(
                "this chart has {} rows and no names, but {} lists {} names; give the chart its names, or list one for each row",
                chart.size(),
                listed.get(0).cell().grid().place(),
                listed.size());
      }
      if (!listNamesRows) {
        chart.addNames(index);
      }
    }
    index.addDistinct(listed);
    index.forgetUses();
    users.run();
    boolean[] isListed = new boolean[index.size()];
    listed.forEach(label -> isListed[index.indexOf(label)] = true);
    List<String> unlisted =
        index.names().stream().filter(name -> !isListed[index.find(name)]).toList();
    List<NameCell> onlyListed = new ArrayList<>();
    for (NameCell label : listed) {
      if (index.isUsed(index.indexOf(label)) || index.indexOf(label) < byPosition) {
        continue;
      }
      onlyListed.add(label);
      if (!unlisted.isEmpty()) {
        String hint = Spellings.suggestion(label.text(), unlisted);
        String other =
            unlisted.stream()
                .filter(name -> hint.contains(Text.quoted(name)))
                .findFirst()
                .orElse(unlisted.get(0));
        throw label.fault(
            "no other table has the {} {}{} Correct it here or at {}; to add a {}, list all of them here",
            index.kind(),
            label,
            hint.isEmpty() ? "; this one lacks " + Text.listed(unlisted) + "." : hint,
            index.labels().get(index.find(other)).cell().place(),
            index.kind());
      }
    }
    index.refuseSlips(
        ", or list both in the table of "
            + (index.kind().equals("facility") ? "facilities" : "locations"));
    return onlyListed;
  }

  private static boolean isRowNumber(NameCell label, PairChart chart) {
    return label.text().matches("[1-9]\\d{0,3}") && Integer.parseInt(label.text()) <= chart.size();
  }
}
