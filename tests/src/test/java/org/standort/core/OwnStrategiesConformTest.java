package org.standort.core;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.standort.conformance.Conformance;

class OwnStrategiesConformTest {
  @TestFactory
  Stream<DynamicTest> forLocations() {
    return Plugins.SOLVER.strategies().stream()
        .map(each -> DynamicTest.dynamicTest(each.name(), () -> Conformance.check(each)));
  }

  @TestFactory
  Stream<DynamicTest> forHalls() {
    return Plugins.SOLVER.blockStrategies().stream()
        .map(each -> DynamicTest.dynamicTest(each.name(), () -> Conformance.check(each)));
  }
}
