package org.standort.web.scenario;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.standort.model.InputException;
import org.standort.model.Rectangle;
import org.standort.model.text.Spellings;
import org.standort.web.http.HttpError;
import org.standort.web.store.NamedBlocks;

/** A value in a request's body, under the key that a refusal names. Null is the same as absent. */
public record BodyPart(String key, JsonNode value) {
  private static final List<String> SIDES = List.of("x", "y", "width", "depth");

  /** The member of this object. */
  public BodyPart get(String member) {
    return new BodyPart(member, value.path(member));
  }

  /** Whether there is a value. */
  public boolean isGiven() {
    return !value.isMissingNode() && !value.isNull();
  }

  /** This object, which may have these keys and no others. */
  public BodyPart having(Collection<String> known) {
    for (String member : members().keySet()) {
      if (!known.contains(member)) {
        throw BAD_REQUEST.because(
            "there is no key \"" + member + "\" here" + Spellings.suggestion(member, known));
      }
    }
    return this;
  }

  /** The members of an object, by name; none if it is not given. */
  Map<String, BodyPart> members() {
    if (isGiven() && !value.isObject()) {
      throw refusal("takes an object");
    }
    Map<String, BodyPart> members = new LinkedHashMap<>();
    value.forEachEntry((name, member) -> members.put(name, new BodyPart(key, member)));
    return members;
  }

  /** The items of a list; none if it is not given. */
  List<BodyPart> items() {
    if (isGiven() && !value.isArray()) {
      throw refusal("takes a list");
    }
    return value.valueStream().map(item -> new BodyPart(key, item)).toList();
  }

  /** A name. */
  public String name() {
    if (!value.isTextual()) {
      throw refusal("takes names in quotes");
    }
    return value.asText();
  }

  /** A list of names. */
  public List<String> names() {
    return items().stream().map(BodyPart::name).toList();
  }

  /** Locations by facility. */
  public Map<String, String> placements() {
    Map<String, String> placements = new LinkedHashMap<>();
    members().forEach((facility, location) -> placements.put(facility, location.name()));
    return placements;
  }

  double number() {
    if (!value.isNumber()) {
      throw refusal("must be a number");
    }
    return value.asDouble();
  }

  double numberOr(double otherwise) {
    return isGiven() ? number() : otherwise;
  }

  boolean flag() {
    if (!value.isBoolean()) {
      throw refusal("must be true or false");
    }
    return value.asBoolean();
  }

  /** Rectangles by facility. */
  NamedBlocks blocks() {
    Map<String, Rectangle> blocks = new LinkedHashMap<>();
    members().forEach((facility, block) -> blocks.put(facility, block.rectangle(facility)));
    return new NamedBlocks(blocks);
  }

  Rectangle rectangle(String facility) {
    if (!SIDES.stream().allMatch(side -> value.path(side).isNumber())) {
      throw refusal("needs the numbers x, y, width and depth for " + facility);
    }
    having(SIDES);
    try {
      return new Rectangle(
          get("x").number(), get("y").number(), get("width").number(), get("depth").number());
    } catch (InputException bad) {
      throw new InputException("the block of " + facility + ": " + bad.getMessage());
    }
  }

  int whole() {
    if (!value.isInt()) {
      throw refusal("must be a whole number");
    }
    return value.asInt();
  }

  InputException needsHall() {
    return new InputException(
        "\"" + key + "\" is for a hall, and this problem has given locations");
  }

  HttpError refusal(String cause) {
    return BAD_REQUEST.because("\"" + key + "\" " + cause);
  }
}
