package org.standort.web.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.standort.web.http.HttpError.Status.NOT_FOUND;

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
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.standort.format.report.site.SitePlan;
import org.standort.model.Problem;
import org.standort.web.store.EntryFolder;
import org.standort.web.store.Json;
import org.standort.web.store.StoredJson;
import org.standort.web.store.TemporaryFolder;

/**
 * The problems that are kept to be worked on. The id comes from the name and the content, so
 * whoever opens the same file again finds its jobs.
 */
public final class Problems {
  /** So many stay in memory, unless that runs short. */
  private static final int CACHED = 8;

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
  }

  /** Takes over what the folder holds, and tells {@code warnings} of damaged entries. */
  public Problems(EntryFolder entries, StoredJson json, Consumer<String> warnings) {
    this.entries = entries;
    this.json = json;
    for (String id : entries.ids()) {
      try {
        summaries.put(id, entries.record(id).without("notes"));
      } catch (IOException damaged) {
        warnings.accept("problem " + id + ": " + damaged.getMessage());
      }
    }
  }

  /** Keeps a problem, and returns once it is on disk. */
  public Kept add(String name, Problem problem, List<String> notes) throws IOException {
    try (TemporaryFolder temporary = new TemporaryFolder()) {
      Path file = temporary.folder().resolve("problem.json");
      json.write(problem, file);
      String id = fingerprint(name, file);
      ObjectNode record =
          Json.object()
              .put("id", id)
              .put("name", name)
              .put("created", Instant.now().toString())
              .put("facilityCount", problem.facilities().size())
              .put("locationCount", problem.locations().size())
              .set("notes", Json.tree(notes));
      store(id, file, record);
      return cached(new Kept(id, record, problem, new SitePlan(problem)));
    }
  }

  private synchronized void store(String id, Path file, ObjectNode record) throws IOException {
    Path stored = entries.problem(id);
    if (Files.exists(stored) && Files.mismatch(stored, file) < 0) {
      entries.update(id, record);
    } else {
      entries.remove(id); // What is there under this id is damaged.
      entries.add(id, target -> Files.copy(file, target), record);
    }
    summaries.put(id, record.deepCopy().without("notes"));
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
    checkKnown(id);
    synchronized (cache) {
      SoftReference<Kept> reference = cache.get(id);
      Kept kept = reference == null ? null : reference.get();
      if (kept != null) {
        return kept;
      }
    }
    Problem problem = json.read(entries.problem(id));
    return cached(new Kept(id, entries.record(id), problem, new SitePlan(problem)));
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

  private void checkKnown(String id) {
    if (!summaries.containsKey(id)) {
      throw NOT_FOUND.because("there is no problem \"" + id + "\"; it may have been deleted");
    }
  }
}
