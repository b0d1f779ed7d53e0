package org.standort.model;

import java.util.List;

/**
 * Where a problem was read from, and what its reader had to say.
 *
 * @param files the names of the source files
 * @param notes what was read and assumed
 * @param warnings what looks like a cost or a limit and was not used; each result repeats them
 * @param changes what differs from the files, other than {@code easedRules}; each proposal states
 *     it
 * @param easedRules the changes that allow what the files rule out; each result warns of them
 */
public record Origin(
    List<String> files,
    List<String> notes,
    List<String> warnings,
    List<String> changes,
    List<String> easedRules) {
  /** The origin of a problem that a program built. */
  public static final Origin NONE = new Origin(List.of(), List.of(), List.of());

  /** Copies the lists. */
  public Origin {
    files = List.copyOf(files);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    changes = List.copyOf(changes);
    easedRules = List.copyOf(easedRules);
  }

  /** The origin of a problem that is as it was read. */
  public Origin(List<String> files, List<String> notes, List<String> warnings) {
    this(files, notes, warnings, List.of(), List.of());
  }
}
