package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Format;
import org.standort.api.LayoutReader;
import org.standort.api.ProblemReader;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.api.Strategy;
import org.standort.api.TableWriter;

@ExtendWith(BundleContextExtension.class)
class ServicePropertiesTest {
  @InjectBundleContext BundleContext context;

  @Test
  void everyServiceCarriesTheNameThatItGives() throws InvalidSyntaxException {
    check(Evaluator.class, "org.standort.term", Evaluator::term);
    check(Strategy.class, "org.standort.strategy", Strategy::name);
    check(BlockStrategy.class, "org.standort.strategy", BlockStrategy::name);
    for (Class<? extends Format> kind :
        List.of(
            ProblemReader.class,
            ProblemWriter.class,
            LayoutReader.class,
            SolutionWriter.class,
            TableWriter.class)) {
      check(kind, "org.standort.format", Format::name);
    }
  }

  private <S> void check(Class<S> kind, String key, Function<? super S, String> name)
      throws InvalidSyntaxException {
    Collection<ServiceReference<S>> references = context.getServiceReferences(kind, null);
    assertFalse(references.isEmpty(), "no " + kind.getSimpleName() + " is running");
    for (ServiceReference<S> reference : references) {
      S service = context.getService(reference);
      assertEquals(
          name.apply(service), reference.getProperty(key), key + " of " + service.getClass());
    }
  }
}
