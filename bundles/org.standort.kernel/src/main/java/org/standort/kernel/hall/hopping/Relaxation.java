package org.standort.kernel.hall.hopping;

import java.util.Arrays;
import org.standort.kernel.hall.base.BlockSlopes;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/**
 * Lets blocks slide and change shape until the pull of the links and the push of overlaps balance.
 * The energy is the cost, with its kinks rounded, plus a spring for each overlap. It falls by
 * Nesterov's method, with each step scaled by the springs that act on the block.
 *
 * <p>Only the chosen blocks move, and only the energy that depends on them is counted. Near pairs
 * and links near their kink are listed now and then; the other links are constant forces between.
 */
final class Relaxation {
  /** Iterations between two looks at the gain: fewer give up sooner, but on worse evidence. */
  private static final int ROUND = 6;

  private static final int MOST_ROUNDS = 35;

  /** How many more rounds like the last may be hoped for. The first round gains far more. */
  private static final double HOPE = 5.7;

  /** The share of its speed that a block keeps; less while the first deep overlaps go. */
  private static final double MOMENTUM = 0.83;

  private static final double FIRST_MOMENTUM = 0.55;

  /** Pairs within so many mean sides are listed: longer lists against missed contacts. */
  private static final double REACH = 0.16;

  /** The share of Newton's step that is taken, as the other block of a pair moves too. */
  private static final double STEP = 0.53;

  private static final double SHAPE_STEP = 0.33;

  /** As so many springs hold back a block that nothing touches, so that it does not overshoot. */
  private static final double INERTIA = 1.5;

  private static final double SHAPE_INERTIA = 0.15;

  /** The share of the margin that is kept to a wall, where exact fits are common. */
  private static final double WALL_MARGIN = 0.15;

  /** A slope of more mean forces than this is taken for a step in a block cost. */
  private static final double STEEPEST = 5;

  private final HallData data;
  private final int[] chosen;
  private final boolean[] isChosen;
  private int chosenCount;

  /**
   * For each block: gradient, curvature and speed, along x, along y and in the log of the width.
   */
  private final double[] gradientX;

  private final double[] gradientY;
  private final double[] gradientShape;
  private final double[] curvatureX;
  private final double[] curvatureY;
  private final double[] curvatureShape;
  private final double[] speedX;
  private final double[] speedY;
  private final double[] speedShape;
  private final double[] squaredForces;
  private final double[] constantX;
  private final double[] constantY;
  private double constantEnergy;

  private final Pairs contacts = new Pairs();
  private final Pairs linksX = new Pairs();
  private final Pairs linksY = new Pairs();
  private double stiffness;
  private double rounding;
  private double margin;
  double springs;

  private static final class Pairs {
    int[] one = new int[64];
    int[] other = new int[64];
    double[] value = new double[64];
    int size;

    void add(int i, int j, double number) {
      if (size == one.length) {
        one = Arrays.copyOf(one, 2 * size);
        other = Arrays.copyOf(other, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      one[size] = i;
      other[size] = j;
      value[size++] = number;
    }
  }

  Relaxation(HallData data) {
    this.data = data;
    int all = data.all;
    chosen = new int[data.n];
    isChosen = new boolean[all];
    gradientX = new double[all];
    gradientY = new double[all];
    gradientShape = new double[all];
    curvatureX = new double[all];
    curvatureY = new double[all];
    curvatureShape = new double[all];
    speedX = new double[all];
    speedY = new double[all];
    speedShape = new double[all];
    squaredForces = new double[all];
    constantX = new double[all];
    constantY = new double[all];
  }

  /** Sets how deep a block with the mean pull presses into another, in mean sides. */
  void soften(double softness, double gap) {
    margin = gap * data.side;
    stiffness = data.force / (softness * data.side);
    rounding = 0.8 * softness * data.side;
  }

  void chooseNone() {
    Arrays.fill(isChosen, false);
    chosenCount = 0;
  }

  void choose(int i) {
    if (!isChosen[i]) {
      isChosen[i] = true;
      chosen[chosenCount++] = i;
    }
  }

  void chooseAll() {
    for (int i = 0; i < data.n; i++) {
      choose(i);
    }
  }

  /** The energy that depends on the chosen blocks. */
  double energy(Placement placement) {
    list(placement);
    return gradients(placement);
  }

  /**
   * Relaxes the chosen blocks, and returns their energy. It gives up, with infinity, once the
   * energy falls too slowly to end below the limit.
   */
  double relax(Placement placement, double limit, double accuracy) {
    for (int k = 0; k < chosenCount; k++) {
      int i = chosen[k];
      speedX[i] = 0;
      speedY[i] = 0;
      speedShape[i] = 0;
    }
    double energy = energy(placement);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = energy;
      for (int iteration = 0; iteration < ROUND; iteration++) {
        advance(placement, round == 0 ? FIRST_MOMENTUM : MOMENTUM);
        if (iteration == ROUND - 1 && (round < 2 || round % 3 == 0)) {
          list(placement);
        }
        energy = gradients(placement);
      }
      double gain = Math.abs(before - energy);
      if (energy - (round == 0 ? 1 : HOPE) * gain > limit) {
        return Double.POSITIVE_INFINITY;
      }
      if (gain < accuracy) {
        break;
      }
    }
    return energy > limit ? energy : energy(placement);
  }

  // One branch that is seldom taken, not two that often are.
  @SuppressWarnings("ShortCircuitBoolean")
  private void list(Placement p) {
    contacts.size = 0;
    linksX.size = 0;
    linksY.size = 0;
    double reach = REACH * data.side;
    double[] x = p.x;
    double[] y = p.y;
    double[] halfWidth = p.halfWidth;
    double[] halfDepth = p.halfDepth;
    Arrays.fill(constantX, 0);
    Arrays.fill(constantY, 0);
    constantEnergy = 0;
    boolean everyone = chosenCount == data.n;
    for (int k = 0; k < chosenCount; k++) {
      int i = chosen[k];
      double[] least = data.leastGap[i];
      double reachX = halfWidth[i] + reach + margin;
      double reachY = halfDepth[i] + reach + margin;
      for (int j = everyone ? i + 1 : 0; j < data.all; j++) {
        if ((Math.abs(x[i] - x[j]) - halfWidth[j] - least[j] < reachX
                & Math.abs(y[i] - y[j]) - halfDepth[j] - least[j] < reachY)
            && (j > i || !isChosen[j])) {
          contacts.add(i, j, p.held[i] && p.held[j] ? least[j] : data.spacing(i, j, margin));
        }
      }
      int[] partners = data.links.partners[i];
      double[] weights = data.links.weights[i];
      for (int l = 0; l < partners.length; l++) {
        int j = partners[l];
        if (j > i || !isChosen[j]) {
          if (data.links.euclidean) {
            linksX.add(i, j, weights[l]);
          } else {
            listLink(i, j, weights[l], x, constantX, linksX, reach);
            listLink(i, j, weights[l], y, constantY, linksY, reach);
          }
        }
      }
    }
    if (data.blockCosts != null) {
      listSlopes(p, new BlockSlopes(p, data.blockCosts));
    }
  }

  private void listSlopes(Placement p, BlockSlopes slopes) {
    constantEnergy += slopes.cost();
    for (int k = 0; k < chosenCount; k++) {
      int i = chosen[k];
      if (!p.held[i]) {
        double steepest = STEEPEST * data.force;
        double alongX = Math.max(-steepest, Math.min(steepest, slopes.along(0, i)));
        double alongY = Math.max(-steepest, Math.min(steepest, slopes.along(1, i)));
        constantX[i] += alongX;
        constantY[i] += alongY;
        constantEnergy -= alongX * p.x[i] + alongY * p.y[i];
      }
    }
  }

  private void listLink(
      int i, int j, double weight, double[] at, double[] constant, Pairs near, double reach) {
    double apart = at[i] - at[j];
    if (Math.abs(apart) < reach + rounding) {
      near.add(i, j, weight);
    } else {
      double force = weight * Math.copySign(1, apart);
      constant[i] += force;
      constant[j] -= force;
      constantEnergy -= isChosen[j] ? 0 : force * at[j];
    }
  }

  /** Notes, for each chosen block, the energy of the springs on it at the last {@link #energy}. */
  void noteStrain(double[] strain) {
    for (int k = 0; k < chosenCount; k++) {
      strain[chosen[k]] = squaredForces[chosen[k]] / (2 * stiffness);
    }
  }

  /** Sets the gradients and curvatures of the chosen blocks, and returns their energy. */
  private double gradients(Placement p) {
    double energy = constantEnergy;
    springs = 0;
    double middleX = data.width / 2;
    double middleY = data.depth / 2;
    for (int k = 0; k < chosenCount; k++) {
      int i = chosen[k];
      energy += constantX[i] * p.x[i] + constantY[i] * p.y[i];
      gradientX[i] = constantX[i];
      gradientY[i] = constantY[i];
      gradientShape[i] = 0;
      squaredForces[i] = 0;
      curvatureX[i] = INERTIA * stiffness;
      curvatureY[i] = INERTIA * stiffness;
      curvatureShape[i] = 0;
      if (p.held[i]) {
        continue;
      }
      double beyondX = Math.abs(p.x[i] - middleX) + p.halfWidth[i] - middleX + WALL_MARGIN * margin;
      if (beyondX > 0) {
        springs += beyondX * beyondX;
        pressX(p, i, stiffness * beyondX, middleX - p.x[i]);
      }
      double beyondY = Math.abs(p.y[i] - middleY) + p.halfDepth[i] - middleY + WALL_MARGIN * margin;
      if (beyondY > 0) {
        springs += beyondY * beyondY;
        pressY(p, i, stiffness * beyondY, middleY - p.y[i]);
      }
    }
    pressContacts(p);
    if (!data.ties.isEmpty()) {
      pullTies(p);
    }
    springs *= stiffness / 2;
    return energy
        + springs
        + (data.links.euclidean
            ? pullStraight(p)
            : pull(linksX, p.x, gradientX, curvatureX) + pull(linksY, p.y, gradientY, curvatureY));
  }

  private void pressContacts(Placement p) {
    double sum = 0;
    for (int k = 0; k < contacts.size; k++) {
      int i = contacts.one[k];
      int j = contacts.other[k];
      double dx = p.x[i] - p.x[j];
      double dy = p.y[i] - p.y[j];
      double intoX = contacts.value[k] + p.halfWidth[i] + p.halfWidth[j] - Math.abs(dx);
      double intoY = contacts.value[k] + p.halfDepth[i] + p.halfDepth[j] - Math.abs(dy);
      if (intoX < intoY) {
        if (intoX > 0) {
          sum += intoX * intoX;
          pressX(p, i, stiffness * intoX, dx);
          pressX(p, j, stiffness * intoX, -dx);
        }
      } else if (intoY > 0) {
        sum += intoY * intoY;
        pressY(p, i, stiffness * intoY, dy);
        pressY(p, j, stiffness * intoY, -dy);
      }
    }
    springs += sum;
  }

  private void pullTies(Placement p) {
    for (HallData.Tie tie : data.ties) {
      int i = tie.one();
      int j = tie.other();
      if (isChosen[i] || isChosen[j]) {
        double beyondX = p.gapX(i, j) - tie.most();
        if (beyondX > 0) {
          springs += beyondX * beyondX;
          pressX(p, i, -stiffness * beyondX, p.x[i] - p.x[j]);
          pressX(p, j, -stiffness * beyondX, p.x[j] - p.x[i]);
        }
        double beyondY = p.gapY(i, j) - tie.most();
        if (beyondY > 0) {
          springs += beyondY * beyondY;
          pressY(p, i, -stiffness * beyondY, p.y[i] - p.y[j]);
          pressY(p, j, -stiffness * beyondY, p.y[j] - p.y[i]);
        }
      }
    }
  }

  /** A force on one of a block's sides, which pushes it in a direction and makes it narrower. */
  private void pressX(Placement p, int i, double force, double direction) {
    gradientX[i] -= force * Math.copySign(1, direction);
    gradientShape[i] += force * p.halfWidth[i];
    squaredForces[i] += force * force;
    curvatureX[i] += stiffness;
    curvatureShape[i] += p.halfWidth[i] * p.halfWidth[i];
  }

  private void pressY(Placement p, int i, double force, double direction) {
    gradientY[i] -= force * Math.copySign(1, direction);
    gradientShape[i] -= force * p.halfDepth[i];
    squaredForces[i] += force * force;
    curvatureY[i] += stiffness;
    curvatureShape[i] += p.halfDepth[i] * p.halfDepth[i];
  }

  private double pull(Pairs links, double[] at, double[] gradient, double[] curvature) {
    double energy = 0;
    double sharpness = 1 / rounding;
    for (int k = 0; k < links.size; k++) {
      int i = links.one[k];
      int j = links.other[k];
      double weight = links.value[k];
      double apart = at[i] - at[j];
      double force;
      if (Math.abs(apart) < rounding && weight > 0) {
        force = weight * sharpness * apart;
        energy += (force * apart + weight * rounding) / 2;
        curvature[i] += weight * sharpness;
        curvature[j] += weight * sharpness;
      } else {
        force = weight * Math.copySign(1, apart);
        energy += force * apart;
      }
      gradient[i] += force;
      gradient[j] -= force;
    }
    return energy;
  }

  private double pullStraight(Placement p) {
    double energy = 0;
    for (int k = 0; k < linksX.size; k++) {
      int i = linksX.one[k];
      int j = linksX.other[k];
      double dx = p.x[i] - p.x[j];
      double dy = p.y[i] - p.y[j];
      double length = Math.sqrt(dx * dx + dy * dy);
      double share = linksX.value[k] / (length + data.slack);
      energy += linksX.value[k] * length;
      gradientX[i] += share * dx;
      gradientX[j] -= share * dx;
      gradientY[i] += share * dy;
      gradientY[j] -= share * dy;
    }
    return energy;
  }

  private void advance(Placement p, double momentum) {
    for (int k = 0; k < chosenCount; k++) {
      int i = chosen[k];
      if (p.held[i]) {
        continue;
      }
      double stepX = -STEP * gradientX[i] / curvatureX[i];
      double stepY = -STEP * gradientY[i] / curvatureY[i];
      speedX[i] = momentum * speedX[i] + stepX;
      speedY[i] = momentum * speedY[i] + stepY;
      p.x[i] += momentum * speedX[i] + stepX;
      p.y[i] += momentum * speedY[i] + stepY;
      if (data.machine[i] == null) {
        double curvature = stiffness * (curvatureShape[i] + SHAPE_INERTIA * data.area[i]);
        double step = -SHAPE_STEP * gradientShape[i] / curvature;
        speedShape[i] = momentum * speedShape[i] + step;
        double width = 2 * p.halfWidth[i] * (1 + momentum * speedShape[i] + step);
        if (width < data.narrowest[i] || width > data.widest[i]) {
          width = width < data.narrowest[i] ? data.narrowest[i] : data.widest[i];
          speedShape[i] = 0;
        }
        p.halfWidth[i] = width / 2;
        p.halfDepth[i] = data.area[i] / (2 * width);
      }
    }
  }
}
