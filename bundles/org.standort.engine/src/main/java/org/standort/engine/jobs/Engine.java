package org.standort.engine.jobs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.hall.HallSpace;
import org.standort.engine.moves.Conclusion;
import org.standort.engine.moves.Stages;
import org.standort.engine.plugins.Arrivals;
import org.standort.engine.plugins.ChosenStrategy;
import org.standort.engine.plugins.Log;
import org.standort.engine.plugins.Objective;
import org.standort.engine.plugins.Plugin;
import org.standort.engine.plugins.Registry;
import org.standort.engine.plugins.Strategies;
import org.standort.engine.search.LocationSpace;
import org.standort.engine.search.SearchSpace;
import org.standort.engine.search.Task;
import org.standort.kernel.spi.Kernel;
import org.standort.kernel.spi.Passes;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.configuration.ConfiguredValues;

/** The {@link Solver} service. */
@Component(immediate = true, configurationPid = Configuration.PID)
@Designate(ocd = Configuration.class)
public final class Engine implements Solver {
  private final Kernel kernel;
  private final Registry<Evaluator> evaluators =
      new Registry<>("evaluator", Evaluator::term, Evaluator::ranking);
  private final Strategies strategies = new Strategies();
  private final Registry<Rule> rules = new Registry<>("rule", Rule::name, any -> 0);
  private final List<Passes> vectorPasses = new CopyOnWriteArrayList<>();
  private final Scheduler scheduler = new Scheduler();
  private final AtomicLong ids = new AtomicLong();
  private volatile Defaults defaults = Defaults.STANDARD;
  private volatile @Nullable Arrivals arrivals;

  /** A solver without plug-ins. */
  @Activate
  public Engine(@Reference Kernel kernel) {
    this.kernel = kernel;
  }

  @Activate
  @Modified
  void configure(Configuration settings, Map<String, ?> properties) {
    arrivals = new Arrivals(properties);
    try {
      ConfiguredValues.checkSingles(properties, Configuration.class);
      defaults = Defaults.of(settings);
      scheduler.limit(defaults);
    } catch (RuntimeException bad) {
      Log.warning("the configuration " + Configuration.PID + " is not used: " + bad.getMessage());
    }
  }

  /** Sets what {@link Configuration} has under these names, for a solver in plain Java. */
  public void limit(Optional<Duration> timeLimit, OptionalInt maxThreads, OptionalInt queueSize) {
    Defaults before = defaults;
    defaults =
        new Defaults(
            before.strategy(),
            timeLimit.orElse(before.timeLimit()),
            before.seed(),
            before.threads(),
            maxThreads.orElse(before.maxThreads()),
            queueSize.orElse(before.queueSize()));
    scheduler.limit(defaults);
  }

  @Deactivate
  void shutDown() {
    List<SolverJob<?>> jobs = scheduler.close();
    jobs.forEach(SolverJob::cancel);
    jobs.forEach(SolverJob::awaitRelease);
  }

  /** Takes an evaluator, with its service properties. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addEvaluator(Evaluator evaluator, Map<String, ?> properties) {
    evaluators.add(evaluator, properties);
  }

  void removeEvaluator(Evaluator evaluator) {
    evaluators.remove(evaluator);
    endBereftJobs();
  }

  /** Takes a rule, with its service properties. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addRule(Rule rule, Map<String, ?> properties) {
    rules.add(rule, properties);
  }

  void removeRule(Rule rule) {
    rules.remove(rule);
    endBereftJobs();
  }

  /** Takes a strategy, with its service properties. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addStrategy(Strategy strategy, Map<String, ?> properties) {
    strategies.forLocations.add(strategy, properties);
  }

  void removeStrategy(Strategy strategy) {
    strategies.forLocations.remove(strategy);
    endBereftJobs();
  }

  /** Takes a strategy for halls, with its service properties. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addBlockStrategy(BlockStrategy strategy, Map<String, ?> properties) {
    strategies.forHalls.add(strategy, properties);
  }

  void removeBlockStrategy(BlockStrategy strategy) {
    strategies.forHalls.remove(strategy);
    endBereftJobs();
  }

  /** Takes vector passes. They keep no state, so a job may go on with them after they leave. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addPasses(Passes passes) {
    vectorPasses.add(passes);
  }

  void removePasses(Passes passes) {
    vectorPasses.remove(passes);
  }

  private void admitArrivals() {
    Arrivals inFramework = arrivals;
    if (inFramework != null) {
      inFramework.admit(Evaluator.class, evaluators);
      inFramework.admit(Rule.class, rules);
      inFramework.admit(Strategy.class, strategies.forLocations);
      inFramework.admit(BlockStrategy.class, strategies.forHalls);
    }
  }

  /** Waits for the jobs, so that a leaving evaluator is still active to price their results. */
  private void endBereftJobs() {
    List<SolverJob<?>> ending = new ArrayList<>(scheduler.jobs());
    ending.removeIf(job -> !job.stopIfBereft());
    ending.forEach(SolverJob::awaitRelease);
  }

  @Override
  public Job submit(Problem problem, Options options) {
    SolverJob<?> job = prepare(ids.incrementAndGet(), problem, options);
    scheduler.add(job);
    job.stopIfBereft();
    return job;
  }

  @Override
  public Solution check(Problem problem, Options options) {
    return prepare(0, problem, options).best();
  }

  private SolverJob<?> prepare(long id, Problem given, Options options) {
    admitArrivals();
    long began = System.nanoTime();
    Problem problem = options.applyTo(given);
    Defaults settings = defaults;
    boolean hall = problem.hall().isPresent();
    String usual =
        hall && strategies.forHalls.named(settings.strategy()).isEmpty()
            ? Defaults.STRATEGY
            : settings.strategy();
    ChosenStrategy strategy =
        strategies.choose(problem, options.strategy().orElse(usual), options.parameters());
    Options filled =
        settings
            .fill(options, problem, strategy.parallel())
            .withTradeoff(TradeoffPhase.isWanted(problem, options, strategy.name()));
    options.start().ifPresent(layout -> fitting(problem, layout));
    SearchSpace<?> space =
        hall
            ? new HallSpace(problem, filled, strategy.keepsItsPath(), evaluators, rules)
            : new LocationSpace(
                new Objective(problem, evaluators, rules),
                filled,
                strategies.forLocations,
                kernel,
                passes(options.kernel()));
    Options first =
        filled.tradeoff() && !strategy.name().equals(TradeoffPhase.STRATEGY)
            ? TradeoffPhase.leavingTime(filled)
            : filled;
    return new SolverJob<>(
        id,
        problem,
        Task.fromStart(space, strategy, first, first.timeLimit().orElse(settings.timeLimit())),
        filled.timeLimit(),
        Defaults.stallWatch(options, filled, problem),
        strategies,
        began,
        scheduler);
  }

  private static Layout fitting(Problem problem, Layout layout) {
    if (layout.facilities() != problem.facilities().size()
        || layout.locations() != problem.locations().size()) {
      throw new InputException(problem.violation(layout).orElseThrow());
    }
    return layout;
  }

  private @Nullable Passes passes(Options.KernelChoice choice) {
    Passes vector = vectorPasses.stream().findFirst().orElse(null);
    if (vector == null && choice == Options.KernelChoice.VECTOR) {
      throw new InputException(
          "the vector kernel is not running; it needs org.standort.kernel.vector and the JVM's module jdk.incubator.vector");
    }
    return choice == Options.KernelChoice.PLAIN ? null : vector;
  }

  @Override
  public Solution evaluate(Problem problem, Layout layout) {
    return evaluateAll(problem, List.of(layout)).get(0);
  }

  @Override
  public List<Solution> evaluateAll(Problem problem, List<Layout> layouts) {
    admitArrivals();
    Objective objective = new Objective(problem, evaluators, rules);
    Restrictions restrictions = new Restrictions(problem, objective.rules());
    return layouts.stream().map(layout -> evaluate(layout, objective, restrictions)).toList();
  }

  private static Solution evaluate(Layout layout, Objective objective, Restrictions restrictions) {
    Problem problem = objective.problem();
    OptionalInt misplaced = objective.forbiddenIn(fitting(problem, layout));
    if (misplaced.isPresent()) {
      int facility = misplaced.getAsInt();
      throw new InputException(
          "the layout puts "
              + problem.facilities().get(facility)
              + " on "
              + problem.locations().get(layout.locationOf(facility))
              + ", where it is forbidden; move it or allow that");
    }
    List<String> warnings = new ArrayList<>(objective.warnings());
    Solution solution =
        Conclusion.describe(objective.priced(layout), objective, restrictions).build();
    Conclusion.warning("the layout is not feasible: ", solution.breaches())
        .ifPresent(warnings::add);
    return solution.toBuilder().warnings(warnings).build();
  }

  @Override
  public Solution withStages(Solution solution) {
    admitArrivals();
    Objective objective = new Objective(solution.problem(), evaluators, rules);
    Restrictions restrictions = new Restrictions(solution.problem(), objective.rules());
    PricedLayout target = new PricedLayout(solution.layout(), solution.costs());
    return solution.toBuilder().stages(Stages.to(target, objective, restrictions, false)).build();
  }

  @Override
  public List<Job> jobs() {
    return List.copyOf(scheduler.jobs());
  }

  @Override
  public List<Evaluator> evaluators() {
    admitArrivals();
    return evaluators.all().stream().map(Plugin::service).toList();
  }

  @Override
  public List<Rule> rules() {
    admitArrivals();
    return rules.all().stream().map(Plugin::service).toList();
  }

  @Override
  public List<Strategy> strategies() {
    admitArrivals();
    return strategies.forLocations.byName();
  }

  @Override
  public List<BlockStrategy> blockStrategies() {
    admitArrivals();
    return strategies.forHalls.byName();
  }
}
