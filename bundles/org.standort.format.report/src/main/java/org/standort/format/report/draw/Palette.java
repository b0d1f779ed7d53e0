package org.standort.format.report.draw;

/** The colours of the drawings. No meaning rests on colour alone. */
public final class Palette {
  public static final String INK = "#1c2733";
  public static final String MUTED = "#55626f";
  public static final String LINE = "#93a0ad";
  public static final String GRID = "#e1e6eb";
  public static final String FLOOR = "#f6f8fa";
  public static final String PAPER = "#ffffff";
  public static final String DEPARTMENT = "#e9eff5";
  public static final String MACHINE = "#cbd7e3";
  public static final String FLOW = "#2467a8";
  public static final String APART = "#b3362b";
  public static final String MOVED = "#c06a00";
  public static final String MOVED_FILL = "#fff0d4";
  public static final String MOVED_MACHINE = "#fad9a0";
  public static final String GOOD = "#1d7548";
  public static final String GOOD_FILL = "#ddf2e5";
  public static final String GOOD_MACHINE = "#b4dfc5";

  private Palette() {}
}
