package org.standort.kernel.hall;

/** Tuned constants. */
public final class T {
  private T() {}

  public static final double i0 = .1;
  public static final double i1 = .03;
  public static final double round = .8;
  public static final double beta0 = .55;
  public static final double beta = 0.83;
  public static final double hope0 = 1.5;
  public static final double hope = 6;
  public static final double reach = .2;
  public static final double base = 1;
  public static final double wall = 1;
  public static final double step = .53;
  public static final double sstep = .33;
  public static final double sbase = .15;
  public static final double wedge = 0.28;
  public static final double acc = .05;
  public static final double pre = 0.07;
  public static final double pre2 = 0.14;
  public static final double wm = .15;
  public static final double near = .3;
  public static final double t0 = .6;
  public static final double t1 = 0.01;
  public static final double s0 = .1;
  public static final double s1 = .0016;
  public static final double mg = 1.6;
  public static final double px = 1;
  public static final double px2 = .7;
  public static final double hx = .5;
  public static final double from = .35;
  public static final double harden = .65;
  public static final double st0 = 0.6;
  public static final double st1 = 0.015;
  public static final double w0 = 2;
  public static final double w1 = 8;
  public static final double ot0 = .25;
  public static final double ot1 = .02;
  public static final double ow0 = 2;
  public static final double ow1 = 7;
  public static final double mendp = 10;
  public static final double mendt = .02;
  public static final double climb = .4;
  public static final double hopeless = .6;
  public static final double step0 = 0;
  public static final double longer = .4;
  public static final double doubt = .3;
  public static final double md = .5;
  public static final double p0 = 0;
  public static final double p1 = .5;
  public static final double p2 = 1;
  public static final double p3 = 1;
  public static final double full = .01;
  public static final double len = 30;
  public static final double lenx = 2;
  public static final double quick = .05;
  public static final double first = .85;
  public static final double grow = .05;
  public static final double fresh = 1.5;
  public static final double freshEnd = .8;
  public static final double treeShare = 0.6;
  public static final double treeShare2 = .3;
  public static final double mfrom = 0.4;
  public static final double hfrom = .4;
  public static final double mode = 0;
  public static final double big = 40;
  public static final double blob = 1.05;
  public static final double rr = 20;
  public static final double tfrom = 0;
  public static final double tto = .8;
  public static final double re0 = .2;
  public static final double re1 = .6;
  public static final int per = 6;
  public static final int early = 2;
  public static final int relist = 3;
  public static final int group = 6;
  public static final int rounds = 30;
  public static final int all = 40;
  public static final int most = 20;
  public static final int sweeps = 3;
  public static final double wfrom = 0.5;
  public static final double wup = 8;
  public static final double wdown = 16;
  public static final double ftto = 0.7;
  public static final double strain = 1;
  public static final double deep = 1.5;
  static final double[] mv = sums(1.5, 16, .6, 2.5, .6, .5, 4.5, 14, 2.5, 2, 1.3, 12);
  static final double[] sv = sums(1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, .5);
  static final double[] ov = sums(1, 1, 1, 2, 1, .5, .5);

  private static double[] sums(double... shares) {
    for (int i = 1; i < shares.length; i++) {
      shares[i] += shares[i - 1];
    }
    return shares;
  }
}
