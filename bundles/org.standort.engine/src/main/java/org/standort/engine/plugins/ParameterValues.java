package org.standort.engine.plugins;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.standort.api.Evaluator;
import org.standort.api.Parameter;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;

/** Checks what users set against what plug-ins declare. */
final class ParameterValues {
  /** Begins the attributes that hold evaluators' parameters, as {@code set.TERM.NAME}. */
  private static final String SET = "set.";

  private ParameterValues() {}

  /** The given values in their standard spelling. The owner is such as "the strategy tabu". */
  static Map<String, String> checked(
      String owner, List<Parameter> parameters, Map<String, String> given) {
    Map<String, Parameter> declared = new LinkedHashMap<>();
    parameters.forEach(parameter -> declared.put(parameter.name(), parameter));
    Map<String, String> checked = new HashMap<>();
    given.forEach(
        (name, value) -> {
          Parameter parameter = declared.get(name);
          if (parameter == null) {
            throw new InputException(
                "%s has no parameter \"%s\"; it has %s%s"
                    .formatted(
                        owner,
                        name,
                        declared.isEmpty() ? "none" : String.join(", ", declared.keySet()),
                        Spellings.suggestion(name, declared.keySet())));
          }
          checked.put(name, parameter.check(value));
        });
    return checked;
  }

  /** What the problem sets, by term and name. Each term must be one of those that it has. */
  static Map<String, Map<String, String>> byTerm(Problem problem, List<String> terms) {
    Map<String, Map<String, String>> given = new HashMap<>();
    for (Map.Entry<String, String> attribute : problem.attributes().entrySet()) {
      String key = attribute.getKey();
      int dot = key.lastIndexOf('.');
      if (key.startsWith(SET) && dot >= SET.length()) {
        String term = key.substring(SET.length(), dot);
        if (!terms.contains(term)) {
          throw new InputException(
              "the parameter %s is set, but no running evaluator gives this problem a term \"%s\"; it has %s%s"
                  .formatted(
                      key.substring(SET.length()),
                      term,
                      String.join(", ", terms),
                      Spellings.suggestion(term, terms)));
        }
        given
            .computeIfAbsent(term, any -> new LinkedHashMap<>())
            .put(key.substring(dot + 1), attribute.getValue());
      }
    }
    return given;
  }

  /** The value of each of the evaluator's parameters, given or default. */
  static Map<String, String> of(Plugin<Evaluator> plugin, Map<String, String> given) {
    List<Parameter> declared = plugin.call(evaluator -> List.copyOf(evaluator.termParameters()));
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter parameter : declared) {
      if (parameter.kind() == Parameter.Kind.FILE) {
        throw plugin.fault(
            "has the file parameter " + parameter.name() + "; it must read its data from a table");
      }
      values.put(parameter.name(), parameter.defaultValue());
    }
    try {
      values.putAll(checked("its evaluator", declared, given));
    } catch (InputException bad) {
      throw new InputException("the term \"" + plugin.name() + "\"", bad.reason());
    }
    return values;
  }
}
