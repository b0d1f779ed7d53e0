package org.standort.strategy.search.parts;

import org.standort.model.Layout;

/** A layout with its cost. Members are equal only to themselves. */
public final class Member {
  private final Layout layout;
  private final double cost;

  public Member(Layout layout, double cost) {
    this.layout = layout;
    this.cost = cost;
  }

  public Layout layout() {
    return layout;
  }

  public double cost() {
    return cost;
  }
}
