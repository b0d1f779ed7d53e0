package org.standort.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a reader is to read, the values of its parameters, and where its notes go. Immutable. */
public final class Source {
  private final @Nullable Path path;
  private final Map<String, String> parameters;
  private final Consumer<String> notes;

  private Source(@Nullable Path path, Map<String, String> parameters, Consumer<String> notes) {
    this.path = path;
    this.parameters = parameters;
    this.notes = notes;
  }

  /** A file or folder. Notes are dropped unless {@link #withNotes} says where they go. */
  public static Source of(Path path) {
    return new Source(path, Map.of(), note -> {});
  }

  /** No main file: parameters such as {@code flows} name the files. */
  public static Source ofParameters() {
    return new Source(null, Map.of(), note -> {});
  }

  /** A copy with one of the reader's {@linkplain ProblemReader#parameters parameters} set. */
  public Source withParameter(String name, String value) {
    return withParameters(Map.of(name, value));
  }

  /** A copy with all these parameters set. */
  public Source withParameters(Map<String, String> values) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.putAll(values);
    return new Source(path, Collections.unmodifiableMap(changed), notes);
  }

  /** A copy whose notes go to the listener. */
  public Source withNotes(Consumer<String> listener) {
    return new Source(path, parameters, listener);
  }

  /** The main file or folder. Always present for a reader that declares no file parameter. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The parameters that the user gave, by name. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** The checked value of a parameter: what the user set, or its default. */
  public String parameter(Parameter parameter) {
    String value = parameters.get(parameter.name());
    return value == null ? parameter.defaultValue() : parameter.check(value);
  }

  /** Tells the user, in one line, what was read or assumed. */
  public void note(String line) {
    notes.accept(line);
  }
}
