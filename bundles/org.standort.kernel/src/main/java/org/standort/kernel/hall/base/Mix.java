package org.standort.kernel.hall.base;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;

/** Draws among choices in proportion to their shares. */
public final class Mix<T> {
  private final List<T> lots;

  public Mix(T[] choices, ToIntFunction<T> share) {
    lots =
        Arrays.stream(choices)
            .flatMap(choice -> Collections.nCopies(share.applyAsInt(choice), choice).stream())
            .toList();
  }

  public T draw(Dice dice) {
    return lots.get(dice.below(lots.size()));
  }
}
