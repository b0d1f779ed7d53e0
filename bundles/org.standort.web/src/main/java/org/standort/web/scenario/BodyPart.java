package org.standort.web.scenario;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.standort.model.text.Spellings;
import org.standort.web.http.HttpError;

/** A value in a request's body, under the key that a refusal names. Null is the same as absent. */
public record BodyPart(String key, JsonNode value) {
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

  int whole() {
    if (!value.isInt()) {
      throw refusal("must be a whole number");
    }
    return value.asInt();
  }

  HttpError refusal(String cause) {
    return BAD_REQUEST.because("\"" + key + "\" " + cause);
  }
}
