package org.standort.web.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.standort.web.http.HttpError.Status.NOT_FOUND;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.standort.format.report.site.SitePlan;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.web.store.EntryFolder;
import org.standort.web.store.Json;
import org.standort.web.store.StoredJson;
import org.standort.web.store.TemporaryFolder;

/**
 * The problems that are kept to be worked on. A problem's revision comes from its name and content,
 * so whoever opens the same file again finds its jobs. The first revision is also the id.
 */
public final class Problems {
  /** So many stay in memory, unless that runs short. */
  private static final int CACHED = 8;

  private static final String DRAFT = "draft";

  private final EntryFolder entries;
  private final StoredJson json;
  private final Map<String, ObjectNode> summaries = new ConcurrentHashMap<>();
  private final Map<String, SoftReference<Kept>> cache = new LinkedHashMap<>(CACHED, 1, true);

  /**
   * A problem in memory.
   *
   * @param id its id
   * @param record its id, name, size and the reader's notes; not to be changed
   * @param problem the problem
   * @param plan where to draw it
   */
  public record Kept(String id, ObjectNode record, Problem problem, SitePlan plan) {
    /** What to call it. */
    public String name() {
      return record.path("name").asText();
    }

    /** Where to draw a scenario's problem. A hall's locations differ from one to the next. */
    public SitePlan planFor(Problem scenario) {
      return scenario.hall().isPresent() ? new SitePlan(scenario) : plan;
    }

    /** What changes whenever its data does. */
    public String revision() {
      return revisionOf(record);
    }
  }

  /** Takes over what the folder holds, and tells {@code warnings} of damaged entries. */
  public Problems(EntryFolder entries, StoredJson json, Consumer<String> warnings) {
    this.entries = entries;
    this.json = json;
    for (String id : entries.ids()) {
      try {
        summaries.put(id, summary(entries.record(id)));
      } catch (IOException damaged) {
        warnings.accept("problem " + id + ": " + damaged.getMessage());
      }
    }
  }

  private static String revisionOf(JsonNode record) {
    return record.path("revision").asText(record.path("id").asText());
  }

  private static ObjectNode summary(ObjectNode record) {
    return record.deepCopy().without(List.of("notes", "files", "settings", DRAFT));
  }

  /** Keeps a problem with the settings that it was read with, and returns once it is on disk. */
  public Kept add(String name, Problem problem, Map<String, String> settings) throws IOException {
    return keep(Optional.empty(), name, problem, settings);
  }

  /** Gives a kept problem other data. Its id, its draft and its jobs stay. */
  public Kept replace(String id, String name, Problem problem, Map<String, String> settings)
      throws IOException {
    return keep(Optional.of(id), name, problem, settings);
  }

  private Kept keep(
      Optional<String> given, String name, Problem problem, Map<String, String> settings)
      throws IOException {
    try (TemporaryFolder temporary = new TemporaryFolder()) {
      Path file = temporary.folder().resolve("problem.json");
      json.write(problem, file);
      String revision = fingerprint(name, file);
      SitePlan plan = new SitePlan(problem);
      synchronized (this) {
        given.ifPresent(this::checkKnown);
        String id = given.orElseGet(() -> idFor(revision));
        ObjectNode record =
            Json.object()
                .put("id", id)
                .put("revision", revision)
                .put("name", name)
                .put("created", Instant.now().toString())
                .put("facilityCount", problem.facilities().size())
                .put("locationCount", problem.locations().size())
                .set("settings", Json.tree(settings));
        problem.hall().ifPresent(hall -> record.set("hall", sides(hall)));
        store(id, target -> Files.copy(file, target), StoredJson.putOrigin(problem, record));
        return cached(new Kept(id, record, problem, plan));
      }
    }
  }

  private static ObjectNode sides(Hall hall) {
    ObjectNode sides = Json.object().set("width", Json.number(hall.width()));
    return sides.set("depth", Json.number(hall.depth()));
  }

  /** The problem that has this revision, or else a new id. */
  private String idFor(String revision) {
    for (ObjectNode line : list()) {
      if (revisionOf(line).equals(revision)) {
        return line.path("id").asText();
      }
    }
    return summaries.containsKey(revision)
        ? HexFormat.of().toHexDigits(new SecureRandom().nextLong())
        : revision;
  }

  private void store(String id, EntryFolder.Content problem, ObjectNode record) throws IOException {
    if (summaries.containsKey(id)) {
      ObjectNode whole = record.deepCopy();
      try {
        draft(id).ifPresent(draft -> whole.set(DRAFT, draft));
      } catch (IOException damaged) {
        // The new record mends the entry.
      }
      entries.replace(id, problem, whole);
    } else {
      entries.remove(id); // What is there under this id is damaged.
      entries.add(id, problem, record);
    }
    summaries.put(id, summary(record));
  }

  /** The scenario that was last kept for a problem, perhaps for an earlier revision. */
  public Optional<JsonNode> draft(String id) throws IOException {
    return Optional.ofNullable(entries.record(id).get(DRAFT));
  }

  /** Keeps a scenario in place of the last, and returns once it is on disk. */
  public synchronized void keepDraft(String id, ObjectNode draft) throws IOException {
    checkKnown(id);
    entries.update(id, entries.record(id).set(DRAFT, draft));
  }

  private static String fingerprint(String name, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(name.getBytes(UTF_8));
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest(), 0, EntryFolder.ID_LENGTH / 2);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }

  /** A problem by its id. */
  public Kept get(String id) throws IOException {
    String revision = revisionOf(checkKnown(id));
    synchronized (cache) {
      SoftReference<Kept> reference = cache.get(id);
      Kept kept = reference == null ? null : reference.get();
      if (kept != null && kept.revision().equals(revision)) {
        return kept;
      }
    }
    // The record is read first and replaced last, so old data never has a new revision.
    ObjectNode record = entries.record(id).without(DRAFT);
    Problem problem = json.read(entries.problem(id), record);
    return cached(new Kept(id, record, problem, new SitePlan(problem)));
  }

  /** What a problem is called, even if its data is damaged. */
  public String name(String id) {
    return checkKnown(id).path("name").asText();
  }

  private Kept cached(Kept kept) {
    synchronized (cache) {
      cache.put(kept.id(), new SoftReference<>(kept));
      if (cache.size() > CACHED) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return kept;
  }

  /** A line for each problem, oldest first. */
  public List<ObjectNode> list() {
    return summaries.values().stream()
        .sorted(Comparator.comparing(line -> Instant.parse(line.path("created").asText())))
        .toList();
  }

  /** Forgets a problem. Its jobs have their own copies. */
  public synchronized void delete(String id) throws IOException {
    checkKnown(id);
    entries.remove(id);
    summaries.remove(id);
  }

  private ObjectNode checkKnown(String id) {
    ObjectNode summary = summaries.get(id);
    if (summary == null) {
      throw NOT_FOUND.because("there is no problem \"" + id + "\"; it may have been deleted");
    }
    return summary;
  }
}
