package org.standort.kernel.hall.rooms;

import org.standort.kernel.hall.base.HallData;

/** Simulated annealing's steps among divisions of the floor, where narrow rooms cost a penalty. */
public interface RoomWalk {
  /**
   * Makes steps, with the temperature and the penalty in {@link HallData#heatUnit}s.
   *
   * @return whether all facilities fit their rooms at the end
   */
  boolean walk(int steps, double heat, double strictness);
}
