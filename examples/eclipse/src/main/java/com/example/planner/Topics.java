package com.example.planner;

/** The events by which jobs reach the parts, on the UI thread. */
final class Topics {
  /** A {@code Problem} was opened. */
  static final String PROBLEM = "com/example/planner/problem";

  /** There is a new {@code Solution} to show. */
  static final String SOLUTION = "com/example/planner/solution";

  /** A line of text for the user. */
  static final String MESSAGE = "com/example/planner/message";

  private Topics() {}
}
