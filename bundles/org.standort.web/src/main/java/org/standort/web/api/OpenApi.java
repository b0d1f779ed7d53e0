package org.standort.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.standort.web.store.Json;

/**
 * The description of the API, made whole with the schemas of the file formats.
 *
 * <p>Those are written for validators, and generators of clients make wrong code of their
 * conditions, unions and limits. So only their types are taken over, and each object with a title
 * becomes a schema of that name, unless the description has one already.
 */
final class OpenApi {
  private static final List<String> TAKEN_OVER =
      List.of("description", "type", "format", "enum", "required");

  private final ObjectNode schemas;
  private final JsonNode file;

  private OpenApi(ObjectNode schemas, JsonNode file) {
    this.schemas = schemas;
    this.file = file;
  }

  static JsonNode document() throws IOException {
    JsonNode document = resource("/openapi.json");
    ObjectNode schemas = document.withObject("/components/schemas");
    add(schemas, "Problem", resource("/schemas/problem.schema.json"));
    add(schemas, "Result", resource("/schemas/result.schema.json"));
    return document;
  }

  private static void add(ObjectNode schemas, String name, JsonNode file) {
    schemas.set(name, new OpenApi(schemas, file).types(file));
  }

  private ObjectNode converted(JsonNode schema) {
    if (schema.has("$ref")) {
      ObjectNode target = converted(file.at(schema.path("$ref").asText().substring(1)));
      return target.setAll(schema.<ObjectNode>deepCopy().retain("description"));
    }
    if (schema.has("title")) {
      String name = schema.path("title").asText();
      schemas.putIfAbsent(name, types(schema));
      return Json.object().put("$ref", "#/components/schemas/" + name);
    }
    return types(schema);
  }

  private ObjectNode types(JsonNode schema) {
    ObjectNode types = schema.<ObjectNode>deepCopy().retain(TAKEN_OVER);
    if (schema.has("const")) {
      types.putArray("enum").add(schema.get("const"));
    }
    if (types.path("enum").valueStream().anyMatch(JsonNode::isNull)) {
      // Generators report errors of a null among the values, so those go into the description.
      String values = " One of " + types.remove("enum") + ".";
      types.put("description", (schema.path("description").asText() + values).strip());
      types.putArray("type").add("string").add("null");
    } else if (types.has("enum")) {
      types.putIfAbsent("type", Json.tree("string"));
    }
    schema
        .path("properties")
        .forEachEntry((key, each) -> types.withObject("/properties").set(key, converted(each)));
    for (String key : List.of("items", "additionalProperties")) {
      if (schema.path(key).isObject()) {
        ObjectNode entry = converted(schema.path(key));
        // Not all generators let an entry of a list or a map be null, or one of several types.
        types.set(key, entry.path("type").isArray() ? entry.without("type") : entry);
      }
    }
    return types;
  }

  private static JsonNode resource(String path) throws IOException {
    try (InputStream in = Objects.requireNonNull(OpenApi.class.getResourceAsStream(path), path)) {
      return Json.MAPPER.readTree(in);
    }
  }
}
