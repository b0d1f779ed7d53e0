package org.standort.model;

import java.util.List;

/**
 * Where a problem was read from, and what its reader had to say.
 *
 * @param files the names of the source files
 * @param notes what was read and assumed
 * @param warnings what looks like a cost or a limit and was not used; each result repeats them
 */
public record Origin(List<String> files, List<String> notes, List<String> warnings) {
  /** The origin of a problem that a program built. */
  public static final Origin NONE = new Origin(List.of(), List.of(), List.of());

  /** Copies the lists. */
  public Origin {
    files = List.copyOf(files);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
