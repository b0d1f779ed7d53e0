/**
 * The solver and all formats. The bundles are automatic modules, which Java resolves all together,
 * but which cannot ask for their libraries.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.standort.embedded {
  requires transitive org.standort.api;
  requires transitive org.standort.engine;
  requires transitive org.standort.format;
  requires transitive org.standort.model;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;
}
