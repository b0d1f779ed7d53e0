package org.standort.kernel.hall.hopping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.kernel.hall.Halls;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

class BasinHoppingTest {
  /** In a large hall only the blocks near a move settle, and only their energy is worked out. */
  @ParameterizedTest
  @ValueSource(ints = {15, 80})
  void hopsKeepCountOfTheirEnergy(int n) {
    HallData data = Halls.data(Halls.departments(n, 0.8, 4));
    BasinHopping hopping = new BasinHopping(data, 1);
    hopping.moveTo(Placement.scattered(data, 1));
    hopping.soften(0.02, 0.02);
    double before = hopping.energy();
    for (int hop = 0; hop < 1000; hop++) {
      hopping.step(0.05);
    }
    Relaxation afresh = new Relaxation(data);
    afresh.soften(0.02, 0.02);
    afresh.chooseAll();
    assertEquals(afresh.energy(hopping.placement()), hopping.energy(), 1e-9 * before);
    assertTrue(hopping.energy() < 0.9 * before);
  }
}
