package org.standort.kernel.hall.hopping;

import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/** The {@link BlockMoves} where leaving today's place costs something or is limited. */
final class HomeMoves {
  private final HallData data;
  private final Dice dice;
  private final BlockMoves moves;
  int cap = Integer.MAX_VALUE;

  HomeMoves(HallData data, Dice dice, BlockMoves moves) {
    this.data = data;
    this.dice = dice;
    this.moves = moves;
  }

  boolean count() {
    return data.movesCount || cap < Integer.MAX_VALUE;
  }

  /** Changes the placement around a facility, within cap and budget; false if that failed. */
  boolean make(Placement p, int facility) {
    int i = facility;
    // Under a tight cap most facilities are at home, and most of the gain is with the others.
    for (int tries = dice.below(4); tries > 0 && p.held[i]; tries--) {
      i = moves.anyMovable();
    }
    if (dice.below(6) != 0) {
      if (!moves.make(p, i)) {
        return false;
      }
      if (dice.flip()) {
        freeThoseInTheWay(p);
      }
    } else if (p.held[i]) {
      free(p, i);
    } else if (data.home[i] != null) {
      sendHome(p, i, dice.below(4) != 0);
    }
    return moves.changedCount > 0 && afford(p);
  }

  private void free(Placement p, int i) {
    moves.put(p, i, p.x[i], p.y[i], 2 * p.halfWidth[i]);
  }

  private void freeThoseInTheWay(Placement p) {
    for (int k = moves.changedCount - 1; k >= 0; k--) {
      for (int j : data.movable) {
        if (p.held[j] && clash(p, moves.changed[k], j)) {
          free(p, j);
        }
      }
    }
  }

  private boolean clash(Placement p, int i, int j) {
    return i != j && p.gap(i, j) < data.leastGap[i][j] - 0.1 * data.side;
  }

  private void sendHome(Placement p, int i, boolean withSquatters) {
    moves.mark(i);
    p.sendHome(i);
    for (int j : data.movable) {
      if (withSquatters && !p.held[j] && data.home[j] != null && clash(p, i, j)) {
        sendHome(p, j, true);
      }
    }
  }

  /** Sends unchanged facilities home until cap and budget hold; false if they do not. */
  boolean afford(Placement p) {
    int start = dice.below(data.movable.length);
    for (int k = 0; k < data.movable.length && !affords(p); k++) {
      int i = data.movable[(start + k) % data.movable.length];
      if (!p.held[i] && data.home[i] != null && !moves.isChanged[i]) {
        sendHome(p, i, dice.flip());
      }
    }
    return affords(p);
  }

  private boolean affords(Placement p) {
    return p.isAffordable() && (cap == Integer.MAX_VALUE || p.moves() <= cap);
  }
}
