package org.standort.model;

/** How much of a hall a facility takes. */
public sealed interface Size {
  /** The floor area, without the clearance. */
  double area();

  /**
   * The least {@linkplain Rectangle#gap gap} to other facilities. Walls and obstacles need none.
   */
  double clearance();

  /**
   * An area that may take any rectangular shape within limits.
   *
   * @param area the floor area
   * @param maxAspect the most that the longer side may be of the shorter; infinite for no limit
   * @param minSide the least length of a side; 0 for no limit
   * @param clearance the least gap to other facilities
   */
  record Department(double area, double maxAspect, double minSide, double clearance)
      implements Size {
    /** The aspect of a department for which neither limit is given. */
    public static final double DEFAULT_ASPECT = 4;

    /**
     * Checks the numbers.
     *
     * @throws InputException if no rectangle meets them
     */
    public Department {
      ProblemData.positive("the area", area);
      if (!(maxAspect >= 1)) {
        throw new InputException(
            "the greatest aspect is "
                + Numbers.format(maxAspect)
                + "; it is the longer side over the shorter, so 1 or more");
      }
      minSide = ProblemData.notNegative("the least side", minSide);
      clearance = ProblemData.notNegative("the clearance", clearance);
      if (minSide * minSide > area * (1 + Hall.EXACTNESS)) {
        throw new InputException(
            "an area of "
                + Numbers.format(area)
                + " cannot have sides of at least "
                + Numbers.format(minSide));
      }
    }

    /** An area with the {@link #DEFAULT_ASPECT} and no clearance. */
    public Department(double area) {
      this(area, DEFAULT_ASPECT, 0, 0);
    }
  }

  /**
   * A rectangle with fixed sides.
   *
   * @param width its length along x, unless it is turned
   * @param depth its length along y, unless it is turned
   * @param rotate whether it may be turned by a right angle
   * @param clearance the least gap to other facilities
   */
  record Machine(double width, double depth, boolean rotate, double clearance) implements Size {
    /**
     * Checks the numbers.
     *
     * @throws InputException if a side is not above 0, or the clearance is negative
     */
    public Machine {
      ProblemData.positive("the width", width);
      ProblemData.positive("the depth", depth);
      clearance = ProblemData.notNegative("the clearance", clearance);
    }

    @Override
    public double area() {
      return width * depth;
    }
  }
}
