package org.standort.web.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.standort.model.Numbers;
import org.standort.model.Rectangle;

/** JSON trees whose numbers pass through digit for digit. */
public final class Json {
  /** Strict about repeated keys and trailing text. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  // Facilities' names are keys, and what is stored must read back.
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNameLength(Integer.MAX_VALUE)
                          .maxStringLength(Integer.MAX_VALUE)
                          .build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  /** An empty object. */
  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** A tree of lists, maps and plain values. */
  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** The texts of a list; none if it is missing. */
  public static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  /** An object of {@link #number}s. */
  public static ObjectNode numbers(Map<String, Double> values) {
    ObjectNode object = object();
    values.forEach((name, value) -> object.set(name, number(value)));
    return object;
  }

  /** A rectangle as problems and results have it. */
  public static ObjectNode rectangle(Rectangle block) {
    ObjectNode object = object().set("x", number(block.x()));
    object.set("y", number(block.y()));
    object.set("width", number(block.width()));
    return object.set("depth", number(block.depth()));
  }

  /** A number as Standort prints it everywhere; null if it is not finite. */
  public static JsonNode number(double value) {
    return Double.isFinite(value)
        ? DecimalNode.valueOf(new BigDecimal(Numbers.format(value)))
        : NullNode.getInstance();
  }
}
