package org.standort.kernel.hall;

/**
 * A walk among relaxed placements: each step makes one of the {@link BlockMoves}, lets the blocks
 * settle by a {@link Relaxation}, and takes the outcome by Metropolis's rule. The blocks overlap a
 * little throughout, so a {@link Finishing} must follow.
 */
public final class BasinHopping {
  private final HallData data;
  private final Dice dice;
  final Relaxation relaxation;
  private final BlockMoves moves;
  private final HomeMoves homeMoves;
  private final Placement current;
  private final Placement trial;
  private final Placement lowest;
  private final double[] strain;
  private double lowestEnergy;
  private final boolean settlesAll;
  private double energy;
  long[] tried = new long[13], taken = new long[13], spent = new long[13];

  /** A walk that needs a movable facility, and a {@link #moveTo} and a {@link #soften} first. */
  public BasinHopping(HallData data, long seed) {
    this.data = data;
    dice = new Dice(seed);
    relaxation = new Relaxation(data);
    moves = new BlockMoves(data, dice);
    homeMoves = new HomeMoves(data, dice, moves);
    current = new Placement(data);
    strain = new double[data.n];
    lowest = new Placement(data);
    trial = new Placement(data);
    settlesAll = data.movable.length <= T.all;
  }

  /** Goes to a placement. Where moves do not count, no facility is held on today's place. */
  public void moveTo(Placement placement) {
    current.set(placement);
    if (!homeMoves.count()) {
      current.release();
    }
  }

  /** Limits the moves further than the problem does, from the next step on. */
  public void capMoves(int cap) {
    homeMoves.cap = cap;
  }

  /** Sends facilities home until the cap and the budget hold; false if they cannot. */
  public boolean meetCap() {
    moves.forget();
    return homeMoves.afford(current);
  }

  /**
   * Sets the springs, and lets all blocks settle.
   *
   * @param softness how deep a mean force presses one block into another, in mean sides
   * @param margin the gap that the springs keep beyond what the rules ask, in mean sides
   */
  public void soften(double softness, double margin) {
    relaxation.soften(softness, margin);
    relaxation.chooseAll();
    energy =
        relaxation.relax(current, Double.POSITIVE_INFINITY, data.unit() * 1e-3, 50)
            + current.relocation();
    relaxation.noteStrain(strain);
    lowest.set(current);
    lowestEnergy = energy;
  }

  /** The present placement, which the next step changes. */
  public Placement placement() {
    return current;
  }

  /** The placement with the least energy since the springs were set; later steps change it. */
  public Placement lowest() {
    return lowest;
  }

  /** Its cost with the springs' energy. */
  public double energy() {
    return energy;
  }

  /** Makes a step at a temperature in mean forces times mean sides. */
  public void step(double heat) {
    step(data.movable[dice.below(data.movable.length)], heat * data.heatUnit());
  }

  void step(int facility, double temperature) {
    trial.set(current);
    moves.forget();
    if (!(homeMoves.count() ? homeMoves.make(trial, facility) : moves.make(trial, facility))) {
      return;
    }
    double rest = trial.relocation();
    double allowance = temperature * dice.allowance();
    if (isHopeless(allowance + current.relocation() - rest)) {
      return;
    }
    if (!settlesAll) {
      if (moves.changedCount > T.most) {
        return;
      }
      chooseSurroundings();
      rest += energy - relaxation.energy(current) - current.relocation();
    }
    double limit = energy - rest + allowance;
    long it = relaxation.iterations;
    double reached = relaxation.relax(trial, limit, temperature * T.acc, T.rounds);
    tried[moves.kind]++;
    spent[moves.kind] += relaxation.iterations - it;
    if (reached <= limit) {
      if (reached + rest < energy - temperature) taken[moves.kind]++;
      energy = reached + rest;
      current.set(trial);
      relaxation.noteStrain(strain);
      if (energy < lowestEnergy) {
        lowest.set(current);
        lowestEnergy = energy;
      }
    }
  }

  /** Whether the move lengthens the links by far more than settling can win back. */
  private boolean isHopeless(double allowance) {
    if (data.blockCosts != null) {
      return false;
    }
    double change = 0;
    double strongest = 0;
    for (int k = 0; k < moves.changedCount; k++) {
      int i = moves.changed[k];
      int[] partners = data.links.partners[i];
      for (int l = 0; l < partners.length; l++) {
        int j = partners[l];
        if (j < i || !moves.isChanged[j]) {
          change += data.links.weights[i][l] * (trial.distance(i, j) - current.distance(i, j));
        }
      }
      change -= T.strain * strain[i];
      strongest = Math.max(strongest, data.links.pull[i]);
    }
    return change > allowance + T.pre * data.unit() + T.pre2 * strongest * data.side;
  }

  /** Chooses the blocks near where the changed ones were and are. */
  private void chooseSurroundings() {
    relaxation.chooseNone();
    double reach = T.near * data.side;
    for (int k = 0; k < moves.changedCount; k++) {
      int i = moves.changed[k];
      relaxation.choose(i);
      for (int j : data.movable) {
        if (!trial.held[j]
            && (current.gap(i, j) < data.leastGap[i][j] + reach
                || trial.gap(i, j) < data.leastGap[i][j] + reach)) {
          relaxation.choose(j);
        }
      }
    }
  }
}
