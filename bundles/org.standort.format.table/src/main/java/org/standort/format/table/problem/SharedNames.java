package org.standort.format.table.problem;

import java.util.ArrayList;
import java.util.List;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.words.Setting;

/** The names that a facility and a location share, such as that of a dock called "Goods in". */
final class SharedNames {
  private SharedNames() {}

  /**
   * Pins each dock. Where most names are shared, as when locations are called after what stands on
   * them today, there is none; and what the user pinned or placed elsewhere is none.
   */
  static void pinDocks(InputTables input, ProblemDraft draft) {
    Reading reading = input.reading();
    if (reading.isLiteral() || reading.is(Setting.SHARED_NAMES, "free")) {
      return;
    }
    NameIndex facilities = input.facilities();
    List<String> shared =
        facilities.names().stream().filter(name -> input.locations().find(name) >= 0).toList();
    boolean mostOthersDiffer = facilities.size() - shared.size() > shared.size() - 1;
    List<String> pinned = new ArrayList<>();
    List<String> free = new ArrayList<>();
    for (String name : shared) {
      int facility = facilities.find(name);
      int location = input.locations().find(name);
      if (!draft.pins().containsKey(facility) && name.chars().anyMatch(Character::isLetter)) {
        boolean isDock =
            mostOthersDiffer
                && draft.current().getOrDefault(facility, location) == location
                && !draft.pins().containsValue(location);
        (isDock ? pinned : free).add(name);
      }
    }
    pinned.forEach(name -> draft.docks().put(facilities.find(name), input.locations().find(name)));
    draft.pins().putAll(draft.docks());
    if (!pinned.isEmpty()) {
      reading.note("pinned to the location of the same name: {} (--shared-names)", pinned);
    }
    if (!free.isEmpty()) {
      reading.note("named like a location, but free to move: {}", free);
    }
  }
}
