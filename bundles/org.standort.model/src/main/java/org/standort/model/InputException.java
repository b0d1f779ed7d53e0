package org.standort.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bad or doubtful input. The message is meant for the user: it names the place, the cause and the
 * remedy. A setting that settles it is also given as data, for each front end to word its own way.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * A value of a reader's parameter that settles a doubt.
   *
   * @param setting the parameter's name
   * @param value its whole new value; empty if only the user knows it
   * @param purpose words to follow the value, such as "if it is a name"; may be empty
   */
  public record Remedy(String setting, String value, String purpose) implements Serializable {
    /**
     * The remedy for a command line.
     *
     * @return such as {@code give --totals names if it is a name}
     */
    public String asOption() {
      String argument =
          value.matches("[\\p{L}\\p{N}_.,:=/-]*") ? value : "'" + value.replace("'", "'\\''") + "'";
      return Stream.of("give --" + setting, argument, purpose)
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(" "));
    }
  }

  private final @Nullable String place;
  private final String reason;
  private final Remedy[] remedies;

  /** A fault of the input as a whole. */
  public InputException(String message) {
    this(null, message, List.of());
  }

  /** A fault at a place such as {@code plant.xlsx#Flows!C7}, with which the message then starts. */
  public InputException(String place, String message) {
    this(place, message, List.of());
  }

  private InputException(@Nullable String place, String reason, List<Remedy> remedies) {
    super(worded(place, reason, remedies));
    this.place = place;
    this.reason = reason;
    this.remedies = remedies.toArray(Remedy[]::new);
  }

  /** This fault with these remedies in place of its own. Any one of them must settle it. */
  public InputException withRemedies(Remedy... choices) {
    return new InputException(place, reason, Arrays.asList(choices));
  }

  /** Where the fault is, if that is known. */
  public Optional<String> place() {
    return Optional.ofNullable(place);
  }

  /** The cause and, after a semicolon, what to change in the input; without place and remedies. */
  public String reason() {
    return reason;
  }

  /** The settings that would settle it, each by itself. */
  public List<Remedy> remedies() {
    return List.of(remedies);
  }

  private static String worded(@Nullable String place, String reason, List<Remedy> remedies) {
    String message = place == null ? reason : place + ": " + reason;
    List<String> clauses = remedies.stream().map(Remedy::asOption).toList();
    if (clauses.isEmpty()) {
      return message;
    }
    boolean hasAdvice = reason.replaceAll("\"[^\"]*\"", "").contains("; ");
    return message + (hasAdvice ? ", or " : "; ") + String.join(", or ", clauses);
  }
}
