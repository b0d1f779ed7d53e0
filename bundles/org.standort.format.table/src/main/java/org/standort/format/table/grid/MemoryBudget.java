package org.standort.format.table.grid;

import org.standort.model.InputException;
import org.standort.model.Problem;

/** How much one input may take, so that an oversized one is refused before memory runs out. */
public final class MemoryBudget {
  /** Buffers need up to three times their content while they grow, and the problem needs room. */
  private static final int SHARE_OF_HEAP = 5;

  private static final long MOST = 1L << 30;
  private static final int BYTES_A_STRING = 48;

  private final long limit;
  private long spent;

  /** A budget of so many bytes. */
  public MemoryBudget(long limit) {
    this.limit = limit;
  }

  /** The budget that this JVM's heap allows. */
  public static MemoryBudget ofHeap() {
    return new MemoryBudget(Math.min(MOST, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP));
  }

  long limit() {
    return limit;
  }

  void spend(String place, long bytes) {
    spent += bytes;
    if (spent > limit) {
      throw refusal(place, "its cells take", limit);
    }
  }

  /** For a text that is kept as an object of its own. */
  void spendOnText(String place, String text) {
    spend(place, BYTES_A_STRING + (long) text.length());
  }

  static InputException refusal(String place, String what, long limit) {
    return new InputException(
        place,
        "too large: "
            + what
            + " more than "
            + (limit >> 20)
            + " MB. A problem has at most "
            + Problem.MAX_LOCATIONS
            + " names of a kind; remove what is not needed, or give Java more memory with -Xmx");
  }
}
