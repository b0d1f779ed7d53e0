package org.standort.kernel.spi;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.api.ClosedForm;
import org.standort.model.Problem;

/** The service that turns a problem's closed-form terms into fast deltas. */
@ProviderType
public interface Kernel {
  /**
   * Fuses the terms, once for a job.
   *
   * @param unique the facilities that the constraints tell from any other, even one with the same
   *     costs
   * @param vector the vector passes, or null for plain Java
   * @param stopped makes long preparations, here and in the deltas, throw {@link
   *     CancellationException}
   */
  Fusion fuse(
      Problem problem,
      List<ClosedForm> terms,
      IntPredicate unique,
      @Nullable Passes vector,
      BooleanSupplier stopped);
}
