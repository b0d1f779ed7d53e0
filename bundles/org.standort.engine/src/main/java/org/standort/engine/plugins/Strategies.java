package org.standort.engine.plugins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.standort.api.BlockStrategy;
import org.standort.api.Parameter;
import org.standort.api.Strategy;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;

/** The running strategies. A problem gets only those of its kind. */
public final class Strategies {
  /** Those for problems with given locations. */
  public final Registry<Strategy> forLocations =
      new Registry<>("strategy", Strategy::name, any -> 0);

  /** Those for halls. */
  public final Registry<BlockStrategy> forHalls =
      new Registry<>("strategy for halls", BlockStrategy::name, any -> 0);

  /**
   * The strategy of this name for the problem, with the user's parameters.
   *
   * @throws InputException if there is none, or it does not take them
   */
  public ChosenStrategy choose(Problem problem, String name, Map<String, String> parameters) {
    return find(problem, name, parameters).orElseThrow(() -> unknown(problem, name));
  }

  /** The same, but empty if there is none. */
  public Optional<ChosenStrategy> find(Problem problem, String name, Map<String, String> given) {
    return problem.hall().isPresent()
        ? forHalls
            .named(name)
            .map(
                plugin ->
                    new ChosenStrategy(
                        plugin,
                        checked(name, plugin.call(BlockStrategy::parameters), given),
                        plugin.call(BlockStrategy::isParallel),
                        plugin.call(BlockStrategy::keepsItsPath)))
        : forLocations
            .named(name)
            .map(
                plugin ->
                    new ChosenStrategy(
                        plugin,
                        checked(name, plugin.call(Strategy::parameters), given),
                        plugin.call(Strategy::isParallel),
                        plugin.call(Strategy::keepsItsPath)));
  }

  private InputException unknown(Problem problem, String name) {
    boolean hall = problem.hall().isPresent();
    List<String> fitting = (hall ? forHalls : forLocations).names();
    String all = fitting.isEmpty() ? "none" : String.join(", ", fitting);
    if ((hall ? forLocations : forHalls).named(name).isEmpty()) {
      String hint =
          fitting.isEmpty() || name.equals("auto")
              ? "; " + Registry.ADD_CORE
              : Spellings.suggestion(name, fitting);
      return new InputException(
          "there is no strategy \"%s\"; the running ones%s are %s%s"
              .formatted(name, hall ? " for halls" : "", all, hint));
    }
    return new InputException(
        hall
            ? "the strategy \"%s\" needs given locations, but this problem has a hall; the running ones for halls are %s"
                .formatted(name, all)
            : "the strategy \"%s\" needs a hall, but this problem has given locations; the running ones for those are %s"
                .formatted(name, all));
  }

  private static Map<String, String> checked(
      String strategy, List<Parameter> parameters, Map<String, String> given) {
    Map<String, String> own = new LinkedHashMap<>(given);
    own.keySet().removeIf(name -> name.contains(".")); // Those are the evaluators'.
    return ParameterValues.checked("the strategy " + strategy, parameters, own);
  }
}
