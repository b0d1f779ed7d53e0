package org.standort.format.registry;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.Format;
import org.standort.api.Formats;
import org.standort.api.LayoutReader;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.api.TableWriter;
import org.standort.api.TradeoffWriter;
import org.standort.format.common.RuleParts;
import org.standort.format.output.Destination;
import org.standort.format.output.FormatGuard;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;
import org.standort.model.Table;
import org.standort.model.text.Spellings;

/** The {@link Formats} service. Of the formats that fit, the highest ranking wins. */
@Component
public final class FormatRegistry implements Formats {
  // Volatile lists are dynamic references. The container sorts them by rising ranking.
  @Reference private volatile List<ProblemReader> problemReaders = List.of();
  @Reference private volatile List<ProblemWriter> problemWriters = List.of();
  @Reference private volatile List<LayoutReader> layoutReaders = List.of();
  @Reference private volatile List<SolutionWriter> solutionWriters = List.of();
  @Reference private volatile List<TableWriter> tableWriters = List.of();

  private final @Nullable RegisteredFormats registered;

  /** Starts without formats, for the container to fill. */
  public FormatRegistry() {
    registered = new RegisteredFormats();
  }

  /** Takes formats by falling ranking. */
  FormatRegistry(
      Iterable<ProblemReader> problemReaders,
      Iterable<ProblemWriter> problemWriters,
      Iterable<LayoutReader> layoutReaders,
      Iterable<SolutionWriter> solutionWriters,
      Iterable<TableWriter> tableWriters) {
    registered = null;
    this.problemReaders = reversed(problemReaders);
    this.problemWriters = reversed(problemWriters);
    this.layoutReaders = reversed(layoutReaders);
    this.solutionWriters = reversed(solutionWriters);
    this.tableWriters = reversed(tableWriters);
  }

  /** A registry of the formats on the class path. */
  public static Formats fromClassPath() {
    return new FormatRegistry(
        ServiceLoader.load(ProblemReader.class),
        ServiceLoader.load(ProblemWriter.class),
        ServiceLoader.load(LayoutReader.class),
        ServiceLoader.load(SolutionWriter.class),
        ServiceLoader.load(TableWriter.class));
  }

  @Override
  public Problem readProblem(Source source) {
    source.path().ifPresent(FormatRegistry::checkExists);
    ProblemReader reader =
        source
            .path()
            .map(path -> byPath(ProblemReader.class, path, "reads problems from"))
            .orElseGet(() -> bySettings(source));
    checkSettings(source, reader, reader.parameters());
    List<String> notes = new ArrayList<>();
    Consumer<String> recorder = notes::add;
    Source recorded = source.withNotes(recorder.andThen(source::note));
    try {
      Problem read = FormatGuard.reading(reader, source.path(), () -> reader.readProblem(recorded));
      Origin own = read.origin();
      own.notes().stream().filter(note -> !notes.contains(note)).forEach(notes::add);
      List<String> files = own.files().isEmpty() ? fileNames(reader, source) : own.files();
      return read.toBuilder()
          .origin(new Origin(files, notes, own.warnings(), own.changes(), own.easedRules()))
          .build();
    } catch (IOException failure) {
      throw unreadable(source, failure);
    }
  }

  /**
   * Without their folders, which a report's readers have no use for, and without a sheet or cell.
   */
  private static List<String> fileNames(ProblemReader reader, Source source) {
    Stream<Path> tables =
        given(reader, source).stream()
            .filter(FormatRegistry::isFile)
            .map(source::parameter)
            .map(place -> new File(place).exists() ? place : place.replaceFirst("#[^/\\\\]*$", ""))
            .map(Path::of);
    return Stream.concat(source.path().stream(), tables)
        .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
        .distinct()
        .toList();
  }

  @Override
  public Layout readLayout(Source source, Problem problem) {
    if (problem.hall().isPresent()) {
      throw new InputException("a hall has no given locations; read its layout as blocks");
    }
    return readWith(source, (reader, own) -> reader.readLayout(own, problem));
  }

  @Override
  public List<Rectangle> readBlocks(Source source, Problem problem) {
    if (problem.hall().isEmpty()) {
      throw new InputException("the problem has given locations, not a hall with blocks");
    }
    return readWith(source, (reader, own) -> List.copyOf(reader.readBlocks(own, problem)));
  }

  private interface LayoutReading<T> {
    T read(LayoutReader reader, Source source) throws IOException;
  }

  private <T> T readWith(Source source, LayoutReading<T> reading) {
    Path path = source.path().orElseThrow(() -> new InputException("name the layout's file"));
    checkExists(path);
    LayoutReader reader = byPath(LayoutReader.class, path, "reads layouts from");
    Source own = declaredOnly(source, path, reader.layoutParameters());
    try {
      return FormatGuard.reading(reader, source.path(), () -> reading.read(reader, own));
    } catch (IOException failure) {
      throw unreadable(source, failure);
    }
  }

  @Override
  public void writeProblem(Problem problem, Path path, Consumer<String> notes) throws IOException {
    ProblemWriter writer =
        forStream(ProblemWriter.class, path, "json")
            .orElseGet(() -> byPath(ProblemWriter.class, path, "writes problems to"));
    if (problem.hall().isPresent() && !writer.knowsHalls()) {
      throw new InputException(
          path.toString(),
          "the format \"" + writer.name() + "\" cannot hold a hall; write a .json file");
    }
    new Destination(path)
        .create(
            FormatGuard.writing(
                writer, path, pending -> writer.writeProblem(problem, pending, notes)),
            notes);
    RuleParts.droppedBy(writer, problem).ifPresent(notes);
  }

  @Override
  public void writeSolution(Solution solution, Path path) throws IOException {
    SolutionWriter writer = solutionWriter(path);
    new Destination(path)
        .write(FormatGuard.writing(writer, path, out -> writer.writeSolution(solution, out)));
  }

  @Override
  public void writeTradeoff(Solution solution, Path path) throws IOException {
    if (!(solutionWriter(path) instanceof TradeoffWriter writer)) {
      throw new InputException(path.toString(), "this format cannot hold a trade-off");
    }
    new Destination(path)
        .write(FormatGuard.writing(writer, path, out -> writer.writeTradeoff(solution, out)));
  }

  @Override
  public void writeTable(Table table, Path path) throws IOException {
    TableWriter writer = byPath(TableWriter.class, path, "writes tables to");
    new Destination(path)
        .write(FormatGuard.writing(writer, path, out -> writer.writeTable(table, out)));
  }

  @Override
  public SolutionWriter solutionWriter(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    List<SolutionWriter> writers = ranked(SolutionWriter.class);
    return writers.stream()
        .filter(writer -> writer.name().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> writers.stream().filter(each -> each.extensions().contains(wanted)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "there is no result format \"" + name + "\"; " + known(SolutionWriter.class)));
  }

  @Override
  public SolutionWriter solutionWriter(Path path) {
    SolutionWriter writer =
        forStream(SolutionWriter.class, path, "text")
            .orElseGet(() -> byPath(SolutionWriter.class, path, "writes results to"));
    new Destination(path).checkTakesFile();
    return writer;
  }

  @Override
  public <T extends Format> List<T> list(Class<T> kind) {
    Set<String> seen = new HashSet<>();
    return ranked(kind).stream()
        .filter(format -> seen.add(format.name()))
        .sorted(Comparator.comparing(Format::name))
        .toList();
  }

  private <T extends Format> List<T> ranked(Class<T> kind) {
    List<Format> formats = new ArrayList<>();
    if (kind.isAssignableFrom(ProblemReader.class)) {
      formats.addAll(running(problemReaders, ProblemReader.class));
    }
    if (kind.isAssignableFrom(ProblemWriter.class)) {
      formats.addAll(running(problemWriters, ProblemWriter.class));
    }
    if (kind.isAssignableFrom(LayoutReader.class)) {
      formats.addAll(running(layoutReaders, LayoutReader.class));
    }
    if (kind.isAssignableFrom(SolutionWriter.class)) {
      formats.addAll(running(solutionWriters, SolutionWriter.class));
    }
    if (kind.isAssignableFrom(TableWriter.class)) {
      formats.addAll(running(tableWriters, TableWriter.class));
    }
    return formats.stream().map(kind::cast).toList();
  }

  private <T> List<T> running(List<T> bound, Class<T> kind) {
    return reversed(registered == null ? bound : registered.completing(bound, kind));
  }

  private static <T> List<T> reversed(Iterable<T> items) {
    List<T> list = new ArrayList<>();
    items.forEach(list::add);
    Collections.reverse(list);
    return list;
  }

  /** A device or pipe has no extension to go by, and gets the usual format. */
  private <T extends Format> Optional<T> forStream(Class<T> kind, Path path, String usual) {
    return String.valueOf(path.getFileName()).contains(".") || !new Destination(path).isStream()
        ? Optional.empty()
        : ranked(kind).stream().filter(format -> format.name().equals(usual)).findFirst();
  }

  private <T extends Format> T byPath(Class<T> kind, Path path, String task) {
    for (T format : ranked(kind)) {
      if (format.accepts(path)) {
        return format;
      }
    }
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    String what = dot < 0 ? "a file without an extension" : "a " + name.substring(dot) + " file";
    throw new InputException(
        path.toString(),
        "no format %s %s; %s"
            .formatted(task, Files.isDirectory(path) ? "this folder" : what, known(kind)));
  }

  private String known(Class<? extends Format> kind) {
    List<? extends Format> formats = list(kind);
    return formats.isEmpty()
        ? "none is running; add the bundles of Standort's formats (in Maven, org.standort:standort-embedded)"
        : formats.stream().map(FormatRegistry::label).collect(joining(", ", "use one of ", ""));
  }

  private static String label(Format format) {
    return format.extensions().isEmpty()
        ? format.name()
        : format.name() + " (." + String.join(", .", format.extensions()) + ")";
  }

  /** The reader that declares most of the settings, a file among them. */
  private ProblemReader bySettings(Source source) {
    return ranked(ProblemReader.class).stream()
        .filter(reader -> given(reader, source).stream().anyMatch(FormatRegistry::isFile))
        .min(Comparator.comparingInt(reader -> -given(reader, source).size()))
        .orElseThrow(() -> new InputException("there is no input; name a file" + fileSettings()));
  }

  private String fileSettings() {
    List<String> names =
        list(ProblemReader.class).stream()
            .flatMap(reader -> reader.parameters().stream())
            .filter(FormatRegistry::isFile)
            .map(Parameter::name)
            .distinct()
            .toList();
    return names.isEmpty() ? "" : ", or give files for " + String.join(", ", names);
  }

  private static boolean isFile(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.FILE;
  }

  private static List<Parameter> given(ProblemReader reader, Source source) {
    return reader.parameters().stream()
        .filter(parameter -> source.parameters().containsKey(parameter.name()))
        .toList();
  }

  private static void checkSettings(Source source, Format reader, List<Parameter> declared) {
    List<String> names = declared.stream().map(Parameter::name).toList();
    for (String setting : source.parameters().keySet()) {
      if (!names.contains(setting)) {
        String hint = Spellings.suggestion(setting, names);
        throw new InputException(
            "the %s format has no setting \"%s\"%s"
                .formatted(reader.name(), setting, hint.isEmpty() ? "; leave it out" : hint));
      }
    }
  }

  private static Source declaredOnly(Source source, Path path, List<Parameter> declared) {
    Map<String, String> own = new LinkedHashMap<>(source.parameters());
    own.keySet().retainAll(declared.stream().map(Parameter::name).toList());
    return Source.of(path).withParameters(own).withNotes(source::note);
  }

  private static void checkExists(Path path) {
    if (Files.notExists(path)) {
      throw missing(path.toString());
    }
  }

  private static InputException missing(String file) {
    return new InputException(file, "there is no such file or folder; check the path");
  }

  private static InputException unreadable(Source source, IOException failure) {
    if (failure instanceof NoSuchFileException missing) {
      return missing(String.valueOf(missing.getFile()));
    }
    if (failure instanceof AccessDeniedException denied) {
      return new InputException(
          String.valueOf(denied.getFile()), "you may not read it; check its permissions");
    }
    return new InputException(
        source.path().map(Path::toString).orElse("the input"),
        "it cannot be read: " + failure.getMessage());
  }
}
