package org.standort.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.standort.format.common.Literals;
import org.standort.model.InputException;
import org.standort.model.Numbers;

/** Writes JSON for people to read too: an entry a line, but a row or a point on one line. */
final class JsonOutput {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private final JsonGenerator generator;
  private final Spacing spacing = new Spacing();

  /** Writes a part of the output. */
  interface Part {
    void write() throws IOException;
  }

  /** Writes a part of the output, given a value. */
  interface PartOf<T> {
    void write(T value) throws IOException;
  }

  private JsonOutput(JsonGenerator generator) {
    this.generator = generator.setPrettyPrinter(spacing);
  }

  /** Writes one object with the given members, and leaves the stream open. */
  static void write(OutputStream out, PartOf<JsonOutput> members) throws IOException {
    try (JsonGenerator generator = JSON.createGenerator(out)) {
      generator.setCharacterEscapes(new ControlEscapes());
      JsonOutput json = new JsonOutput(generator);
      json.object(() -> members.write(json));
      generator.writeRaw('\n');
    }
  }

  /**
   * Stops escaping what would steer a terminal. Batches know a problem by the bytes of its file.
   */
  void keepControls() {
    generator.setCharacterEscapes(null);
  }

  JsonOutput key(String key) throws IOException {
    generator.writeFieldName(key);
    return this;
  }

  /** Keeps the next object or list on one line. */
  JsonOutput inline() {
    int depth = generator.getOutputContext().getNestingDepth() + 1;
    spacing.inlineFrom = Math.min(spacing.inlineFrom, depth);
    return this;
  }

  void object(Part members) throws IOException {
    generator.writeStartObject();
    members.write();
    generator.writeEndObject();
  }

  <T> void object(Map<String, T> members, PartOf<T> value) throws IOException {
    object(
        () -> {
          for (Map.Entry<String, T> member : members.entrySet()) {
            key(member.getKey());
            value.write(member.getValue());
          }
        });
  }

  void list(Part items) throws IOException {
    generator.writeStartArray();
    items.write();
    generator.writeEndArray();
  }

  <T> void list(Collection<T> items, PartOf<T> item) throws IOException {
    list(
        () -> {
          for (T each : items) {
            item.write(each);
          }
        });
  }

  void text(String text) throws IOException {
    generator.writeString(text);
  }

  void number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "JSON cannot hold %s, the value at %s; give a finite number"
              .formatted(Numbers.format(value), generator.getOutputContext().pathAsPointer()));
    }
    generator.writeNumber(Numbers.format(value));
  }

  /** A number that keeps the sign of a zero, by which points and aisles are compared. */
  void signed(double value) throws IOException {
    if (Double.compare(value, -0.0) == 0) {
      generator.writeNumber("-0.0");
    } else {
      number(value);
    }
  }

  void whole(long value) throws IOException {
    generator.writeNumber(value);
  }

  void flag(boolean value) throws IOException {
    generator.writeBoolean(value);
  }

  void nothing() throws IOException {
    generator.writeNull();
  }

  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7F] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Literals.steersTerminal(c)
          ? new SerializedString(String.format(Locale.ROOT, "\\u%04X", c))
          : null;
    }
  }

  private static final class Spacing extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private int inlineFrom = Integer.MAX_VALUE;

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
      gap(out, "", 0);
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      gap(out, "", 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      writeArrayValueSeparator(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      gap(out, " ", 0);
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
      close(out, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator out, int entries) throws IOException {
      close(out, entries, ']');
    }

    private void close(JsonGenerator out, int entries, char bracket) throws IOException {
      if (entries > 0) {
        gap(out, "", -1);
      }
      out.writeRaw(bracket);
      if (out.getOutputContext().getNestingDepth() == inlineFrom) {
        inlineFrom = Integer.MAX_VALUE;
      }
    }

    private void gap(JsonGenerator out, String inline, int outdent) throws IOException {
      int depth = out.getOutputContext().getNestingDepth();
      out.writeRaw(depth >= inlineFrom ? inline : "\n" + "  ".repeat(depth + outdent));
    }
  }
}
