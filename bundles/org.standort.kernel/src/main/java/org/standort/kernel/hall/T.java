package org.standort.kernel.hall;

@SuppressWarnings("MultiVariableDeclaration")
final class T {
  private T() {}

  static final double i0 = .1,
      i1 = .03,
      round = .5,
      beta0 = .6,
      beta = .85,
      hope0 = 1,
      hope = 3,
      reach = .3,
      base = .5,
      wall = 1,
      step = .5,
      sstep = .4,
      sbase = .15,
      wedge = .2,
      acc = .05,
      wm = .5,
      near = .3;
  static final int per = 6, early = 2, relist = 3, group = 6, rounds = 30;
  static final double[] mv = sums(1, 1, 1, 3, 1, 1, 1, 1, 1, .3, 1, .05);
  static final double mendp = 10, mendt = .02, climb = .4, hopeless = 1, step0 = 0;
  static final int all = 40, most = 20, sweeps = 3;
  static final double[] sv = sums(1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, .5);
  static final double p0 = 0, p1 = 0, p2 = 0, p3 = 0, p4 = 0, p5 = 0, p6 = 0, p7 = 0;

  private static double[] sums(double... shares) {
    for (int i = 1; i < shares.length; i++) {
      shares[i] += shares[i - 1];
    }
    return shares;
  }
}
