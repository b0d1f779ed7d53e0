package org.standort.kernel.hall.hopping;

import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.finishing.Finishing;

/**
 * A walk among relaxed placements: each step makes one of the {@link BlockMoves}, lets the blocks
 * settle by a {@link Relaxation}, and takes the outcome by Metropolis's rule. The blocks overlap a
 * little throughout, so a {@link Finishing} must follow.
 */
public final class BasinHopping {
  /** Up to so many facilities all settle after a move; beyond, only those near it. */
  private static final int SMALL = 40;

  /** How near that is, in mean sides. */
  private static final double NEAR = 0.3;

  /** In a large hall, a move of more facilities than this costs too much for its chance. */
  private static final int LARGEST_GROUP = 20;

  /** Settling ends when a round gains less than this share of the temperature. */
  private static final double ACCURACY = 0.06;

  /** By how many mean sides settling may be hoped to shorten the links of what was moved. */
  private static final double HOPE = 0.1;

  private final HallData data;
  private final Dice dice;
  private final Relaxation relaxation;
  private final BlockMoves moves;
  private final HomeMoves homeMoves;
  private final Placement current;
  private final Placement trial;
  private final Placement lowest;

  /** The energy of the springs on each facility, which moving it may release. */
  private final double[] strain;

  private double lowestEnergy;
  private final boolean settlesAll;
  private double energy;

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
    settlesAll = data.movable.length <= SMALL;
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
        relaxation.relax(current, Double.POSITIVE_INFINITY, data.unit() * 1e-3)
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

  /** The cost of the present placement, with the springs' energy. */
  public double energy() {
    return energy;
  }

  /** The energy of the springs alone, just after {@link #soften}. */
  public double springs() {
    return relaxation.springs;
  }

  /** Makes a step at a temperature in {@link HallData#heatUnit}s. */
  public void step(double heat) {
    step(data.movable[dice.below(data.movable.length)], heat * data.heatUnit());
  }

  /** Makes a step around one facility, at a temperature in the unit of the costs. */
  public void step(int facility, double temperature) {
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
      if (moves.changedCount > LARGEST_GROUP) {
        return;
      }
      chooseSurroundings();
      rest += energy - relaxation.energy(current) - current.relocation();
    }
    double limit = energy - rest + allowance;
    double reached = relaxation.relax(trial, limit, temperature * ACCURACY);
    if (reached <= limit) {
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
      change -= strain[i];
      strongest = Math.max(strongest, data.links.pull[i]);
    }
    return change > allowance + HOPE * (data.force + strongest) * data.side;
  }

  /** Chooses the blocks near where the changed ones were and are. */
  private void chooseSurroundings() {
    relaxation.chooseNone();
    double reach = NEAR * data.side;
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
