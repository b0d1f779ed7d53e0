package com.example.planner;

/** The events by which jobs reach the parts, on the UI thread. */
final class Topics {
  /** The problem is put away, for the one whose path this is. */
  static final String CLOSED = "com/example/planner/closed";

  /** A {@code Problem} was opened. */
  static final String PROBLEM = "com/example/planner/problem";

  /** There is a new {@code Solution} to show. */
  static final String SOLUTION = "com/example/planner/solution";

  /** A line of text for the user. */
  static final String MESSAGE = "com/example/planner/message";

  private Topics() {}
}
