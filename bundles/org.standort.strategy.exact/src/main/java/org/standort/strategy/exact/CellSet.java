package org.standort.strategy.exact;

/** Some {@linkplain Subproblem#cell placements}. Unlike a BitSet it answers without a branch. */
final class CellSet {
  private final long[] words;

  CellSet(int cells) {
    this(new long[cells / Long.SIZE + 1]);
  }

  private CellSet(long[] words) {
    this.words = words;
  }

  CellSet copy() {
    return new CellSet(words.clone());
  }

  /** 1 if it has the cell, else 0. */
  int bit(int cell) {
    return (int) (words[cell >> 6] >>> cell) & 1;
  }

  boolean has(int cell) {
    return bit(cell) != 0;
  }

  void add(int cell) {
    words[cell >> 6] |= 1L << cell;
  }
}
