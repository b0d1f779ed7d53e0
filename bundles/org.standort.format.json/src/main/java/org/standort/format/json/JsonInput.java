package org.standort.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.standort.format.common.Literals;
import org.standort.format.common.TextFile;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;

/**
 * A cursor over a JSON file, whose faults name the line. It stands on a value's first token; the
 * method that reads the value leaves it on the last. {@code what} names the value in messages.
 */
final class JsonInput {
  /** The most members of an object, or items of a list, where no list of names sets a limit. */
  static final int MAX_ENTRIES = (Problem.MAX_LOCATIONS + 1) * (Problem.MAX_LOCATIONS + 1);

  /** Other formats allow names of any length, and what is written must read back. */
  private static final int MAX_TEXT = Integer.MAX_VALUE;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          // Python writes NaN and Infinity. As tokens they are refused by the name of their place.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(MAX_TEXT)
                  .maxNameLength(MAX_TEXT)
                  .build())
          .build();

  private final TextFile file;
  private final JsonParser parser;

  private JsonInput(TextFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Runs the reader from the file's first token, which opens an object. */
  static <T> T read(TextFile file, Function<JsonInput, T> reader) throws IOException {
    try (Reader text = file.open();
        JsonParser parser = JSON.createParser(text)) {
      JsonInput in = new JsonInput(file, parser);
      try {
        if (!in.advance()) {
          throw file.fault("the file is empty; it should hold a JSON object");
        }
        in.expect(JsonToken.START_OBJECT, "the file", "an object in { }");
        return reader.apply(in);
      } catch (UncheckedIOException failure) {
        if (failure.getCause() instanceof JsonProcessingException syntax) {
          throw in.malformed(syntax);
        }
        throw failure.getCause();
      }
    } catch (CharacterCodingException foreign) {
      throw file.undecodable();
    }
  }

  private InputException malformed(JsonProcessingException fault) {
    JsonLocation at = fault.getLocation() == null ? parser.currentLocation() : fault.getLocation();
    // Jackson's advice on its own settings, and its way to write places, are of no use to users.
    String cause =
        Literals.printable(String.valueOf(fault.getOriginalMessage()))
            .replaceAll(": enable `.*| \\(not recognized as one.*|, from `[^`]*`", "")
            .replaceAll(" \\((for \\w+ starting|start marker) at .*| \\(consider enabling.*", "");
    if (fault instanceof StreamConstraintsException) {
      return file.fault(at.getLineNr(), cause + "; shorten it");
    }
    return file.fault(
        at.getLineNr(),
        cause.startsWith("Unexpected end-of-input")
            ? "the file ends in the middle of the JSON; check that it is complete"
            : "this is not valid JSON; correct it near column " + at.getColumnNr() + ". " + cause);
  }

  private boolean advance() {
    try {
      return parser.nextToken() != null;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private String token() {
    try {
      return parser.getText();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  boolean is(JsonToken token) {
    return parser.hasToken(token);
  }

  boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  /** Passes over the value. */
  void skip() {
    try {
      parser.skipChildren();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Refuses anything after the outermost object. */
  void end() {
    if (advance()) {
      throw fault(found() + " follows the closing }; remove it, or move it inside");
    }
  }

  /** Steps to the value of the object's next member, and returns its key. */
  Optional<String> nextKey() {
    advance();
    if (is(JsonToken.END_OBJECT)) {
      return Optional.empty();
    }
    String key = token();
    advance();
    return Optional.of(key);
  }

  /** Lets {@code member} read the value of each key, and returns the keys. */
  Set<String> object(String what, Consumer<String> member) {
    expect(JsonToken.START_OBJECT, what, "an object in { }");
    Set<String> keys = new HashSet<>();
    for (Optional<String> key = nextKey(); key.isPresent(); key = nextKey()) {
      if (!keys.add(key.get())) {
        throw repeated(what, key.get());
      }
      checkCount(what, keys.size(), MAX_ENTRIES);
      member.accept(key.get());
    }
    return keys;
  }

  void startList(String what) {
    expect(JsonToken.START_ARRAY, what, "a list in [ ]");
  }

  /** Steps to the list's next item, if there is one. */
  boolean nextItem() {
    advance();
    return !is(JsonToken.END_ARRAY);
  }

  /** Lets {@code item} read each item, given its index. */
  void list(String what, int limit, IntConsumer item) {
    startList(what);
    for (int index = 0; nextItem(); index++) {
      checkCount(what, index + 1, limit);
      item.accept(index);
    }
  }

  private void checkCount(String what, int count, int limit) {
    if (count > limit) {
      throw fault(what + ": there are more entries than the limit of " + limit + "; give fewer");
    }
  }

  String text(String what) {
    expect(JsonToken.VALUE_STRING, what, "text in double quotes");
    return token();
  }

  /** Gives a value to the model, and adds the place to its complaint. */
  void apply(String what, Runnable step) {
    try {
      step.run();
    } catch (InputException complaint) {
      throw complaint.place().isPresent() ? complaint : fault(what + ": " + complaint.getMessage());
    }
  }

  boolean flag(String what) {
    if (!parser.currentToken().isBoolean()) {
      throw unexpected(what, "true or false");
    }
    return is(JsonToken.VALUE_TRUE);
  }

  /** The value as a number. It is named lazily, as there may be millions. */
  double number(Supplier<String> what) {
    if (!isNumber()) {
      throw unexpected(what.get(), "a number such as 12.5, without quotes");
    }
    try {
      if (is(JsonToken.VALUE_NUMBER_INT) && parser.getNumberType() == JsonParser.NumberType.INT) {
        return parser.getIntValue();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    String literal = token();
    if (!Character.isDigit(literal.charAt(literal.length() - 1))) {
      throw unexpected(what.get(), "a finite number");
    }
    double value = Double.parseDouble(literal);
    Optional<String> objection =
        Literals.isOrdinary(value) ? Optional.empty() : Literals.objection(literal, value);
    if (objection.isPresent()) {
      throw fault(what.get() + ": " + objection.get());
    }
    return value;
  }

  int whole(String what, int min) {
    double value = number(() -> what);
    if (value != (int) value || value < min) {
      throw unexpected(what, "a whole number from " + min + " to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  private void expect(JsonToken token, String what, String expected) {
    if (!is(token)) {
      throw unexpected(what, expected);
    }
  }

  InputException unexpected(String what, String expected) {
    return fault(what + ": found " + found() + "; write " + expected);
  }

  private String found() {
    return switch (parser.currentToken()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "a list";
      case VALUE_STRING -> Literals.quote(token());
      default -> token();
    };
  }

  InputException repeated(String what, String key) {
    return fault(what + " has " + Literals.quote(key) + " twice; keep one");
  }

  InputException unknownKey(String what, String key, List<String> keys) {
    String hint = Spellings.suggestion(key, keys);
    return fault(
        "%s has the unknown key %s%s"
            .formatted(
                what,
                Literals.quote(key),
                hint.isEmpty() ? "; the keys are " + String.join(", ", keys) : hint));
  }

  void requireKeys(String what, Set<String> keys, List<String> required) {
    for (String key : required) {
      if (!keys.contains(key)) {
        throw fault(what + " has no \"" + key + "\"; it needs " + String.join(", ", required));
      }
    }
  }

  /** A fault at the cursor. */
  InputException fault(String message) {
    return here().apply(message);
  }

  /** Makes faults at the cursor's present place, also once it has moved on. */
  Function<String, InputException> here() {
    int line = parser.currentTokenLocation().getLineNr();
    return message -> file.fault(line, message);
  }

  /** The name, which must be a facility's. */
  String facility(String what, String name, List<String> facilities) {
    if (!facilities.contains(name)) {
      throw fault(
          what
              + ": there is no facility "
              + Literals.quote(name)
              + Spellings.suggestion(name, facilities));
    }
    return name;
  }

  /** Runs one of the model's checks, and adds the file to its complaint. */
  <T> T checked(Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException complaint) {
      throw file.fault(String.valueOf(complaint.getMessage()));
    }
  }
}
