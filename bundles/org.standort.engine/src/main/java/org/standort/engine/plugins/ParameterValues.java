package org.standort.engine.plugins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.standort.api.Evaluator;
import org.standort.api.Parameter;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.TermOrigin;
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
            throw new InputException(owner + " has no parameter " + among(name, declared.keySet()));
          }
          checked.put(name, parameter.check(value));
        });
    return checked;
  }

  /** The value of each of the evaluator's parameters: the problem's, or else the default. */
  static Map<String, String> of(Plugin<Evaluator> plugin, Problem problem) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter parameter : plugin.call(evaluator -> List.copyOf(evaluator.termParameters()))) {
      if (parameter.kind() == Parameter.Kind.FILE) {
        throw plugin.fault(
            "has the file parameter " + parameter.name() + "; it must read its data from a table");
      }
      String given = problem.attributes().get(SET + plugin.name() + "." + parameter.name());
      try {
        values.put(
            parameter.name(), given == null ? parameter.defaultValue() : parameter.check(given));
      } catch (InputException bad) {
        throw new InputException("the term \"" + plugin.name() + "\"", bad.reason());
      }
    }
    return values;
  }

  /**
   * A warning for each attribute that looks like a parameter and is none of these terms'. It may be
   * older than parameters, or meant for a plug-in that is not running.
   *
   * @throws InputException if an option set it
   */
  static List<String> undeclared(Problem problem, List<TermOrigin> terms) {
    Map<String, Set<String>> declared = new LinkedHashMap<>();
    terms.forEach(origin -> declared.put(origin.term(), origin.parameters().keySet()));
    List<String> warnings = new ArrayList<>();
    for (String key : problem.attributes().keySet()) {
      int dot = key.lastIndexOf('.');
      if (!key.startsWith(SET) || dot < SET.length()) {
        continue;
      }
      String term = key.substring(SET.length(), dot);
      String name = key.substring(dot + 1);
      Set<String> names = declared.get(term);
      if (names != null && names.contains(name)) {
        continue;
      }
      String cause =
          names == null
              ? "no running evaluator gives this problem a term " + among(term, declared.keySet())
              : "the term \"%s\" has no parameter %s".formatted(term, among(name, names));
      if (problem.isStrictAttribute(key)) {
        throw new InputException("the parameter " + term + "." + name + " is set, but " + cause);
      }
      warnings.add("the problem has the setting " + key + ", but " + cause);
    }
    return warnings;
  }

  private static String among(String unknown, Set<String> known) {
    return "\"%s\"; it has %s%s"
        .formatted(
            unknown,
            known.isEmpty() ? "none" : String.join(", ", known),
            Spellings.suggestion(unknown, known));
  }
}
