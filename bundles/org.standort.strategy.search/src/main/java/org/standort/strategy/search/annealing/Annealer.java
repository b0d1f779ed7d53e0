package org.standort.strategy.search.annealing;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.standort.api.Search;
import org.standort.strategy.search.sparse.Proximity;

/**
 * Metropolis steps with a thermostat. The schedule prescribes the share of proposals that go uphill
 * and are accepted, which falls geometrically, and the temperature follows; so it needs to know
 * nothing of the costs' scale.
 */
public final class Annealer {
  /** The share at the end, at which a layout is all but frozen. */
  private static final double LAST_RATE = 0.0005;

  /** The temperature is set anew when so many uphill swaps have been made or were due. */
  private static final int BATCH = 100;

  /** The power of the error by which it is corrected: more follows faster but shakes more. */
  private static final double GAIN = 0.1;

  /** An uphill swap of so many temperatures is not worth a random number. */
  private static final double HOPELESS = 16;

  private static final int SAMPLES = 2000;

  /** Where moves have a price, one proposal in so many sends a facility home. */
  private static final int HOMEWARD = 8;

  private final Search search;
  private final Proposals proposals;
  private final RandomGenerator random;
  private final @Nullable MovePrice price;
  private double temperature;
  private long nextPricing;
  private long proposed;

  public Annealer(Search search, Proximity proximity) {
    this(search, proximity, null);
  }

  public Annealer(Search search, Proximity proximity, @Nullable MovePrice price) {
    this.price = price;
    this.search = search;
    proposals = new Proposals(search, proximity);
    random = search.random();
  }

  /** The proposals so far. */
  public long work() {
    return proposed;
  }

  /** Cools the present layout as the fraction goes from 0 to 1. */
  public void cool(DoubleSupplier fraction, double firstRate) {
    if (search.stopped()) {
      return; // The proximity may be incomplete.
    }
    temperature = temperatureFor(firstRate);
    for (double f = 0; f < 1 && !search.stopped(); f = fraction.getAsDouble()) {
      double rate = firstRate * StrictMath.pow(LAST_RATE / firstRate, f);
      long before = proposed;
      long stepsBefore = search.steps();
      int uphill = batch((long) (BATCH / rate));
      temperature *= StrictMath.pow((rate * (proposed - before) + 1) / (uphill + 1), GAIN);
      proposals.adapt();
      if (search.steps() == stepsBefore && !search.stopped()) {
        search.shake(); // No swap may be allowed here at all.
      }
    }
    temperature = 0;
    batch(50L * search.problem().facilities().size());
  }

  private int batch(long most) {
    int uphill = 0;
    for (long end = proposed + most;
        proposed < end && uphill < BATCH && !search.stopped();
        proposed++) {
      double delta = price == null ? proposals.draw() : drawPriced(price);
      if (delta == 0 ? (proposed & 15) == 0 : delta < 0) {
        proposals.accept(delta);
      } else if (delta > 0
          && delta < HOPELESS * temperature
          && random.nextDouble() < Math.exp(-delta / temperature)) {
        proposals.accept(delta);
        uphill++;
      }
    }
    return uphill;
  }

  private double drawPriced(MovePrice charge) {
    if (proposed >= nextPricing && temperature > 0) {
      charge.adapt(temperature);
      nextPricing = proposed + search.problem().facilities().size();
    }
    double delta = proposed % HOMEWARD == 1 ? proposals.drawHome() : proposals.draw();
    return delta + charge.of(proposals.from, proposals.to);
  }

  /**
   * From a sample of deltas: the temperature at which about this share would be accepted uphill.
   */
  private double temperatureFor(double rate) {
    double[] uphill =
        DoubleStream.generate(proposals::draw)
            .limit(SAMPLES)
            .filter(delta -> delta > search.tolerance() && Double.isFinite(delta))
            .sorted()
            .toArray();
    return uphill.length == 0 ? 1 : uphill[(int) (rate * uphill.length)];
  }
}
