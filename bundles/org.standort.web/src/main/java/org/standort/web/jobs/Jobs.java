package org.standort.web.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.web.store.EntryFolder;
import org.standort.web.store.Json;
import org.standort.web.store.StoredJson;

/** All jobs of a data folder. Of one that has ended, memory holds only a line for the list. */
public final class Jobs implements AutoCloseable {
  /** How much of a search a crash can lose. */
  private static final long SAVE_MILLIS = 500;

  /** What a waiting job holds for each pair of locations, with room for the search's tables. */
  private static final long BYTES_PER_PAIR = 96;

  private final Solver solver;
  private final EntryFolder entries;
  private final StoredJson json;
  private final SecureRandom random = new SecureRandom();
  private final Map<String, LiveJob> live = new ConcurrentHashMap<>();
  private final Map<String, ObjectNode> summaries = new ConcurrentHashMap<>();
  private final ScheduledExecutorService saver =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "standort-saver"));

  /** Takes over what the folder holds, and tells {@code warnings} of damaged entries. */
  public Jobs(Solver solver, EntryFolder entries, StoredJson json, Consumer<String> warnings) {
    this.solver = solver;
    this.entries = entries;
    this.json = json;
    for (String id : entries.ids()) {
      ObjectNode record = stored(id);
      if (!record.hasNonNull("result")) {
        warnings.accept("job " + id + ": " + record.path("error").asText());
      }
      summaries.put(id, summary(record));
    }
    var unused =
        saver.scheduleWithFixedDelay(
            this::saveAll, SAVE_MILLIS, SAVE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * Starts a job, and returns once it is on disk.
   *
   * @param details keys for the job's record, such as its name
   * @throws RejectedExecutionException if there is no room for it now
   */
  public ObjectNode submit(Problem given, Options options, ObjectNode details) throws IOException {
    Problem problem = options.applyTo(given);
    checkRoom(problem);
    String id = HexFormat.of().toHexDigits(random.nextLong());
    ObjectNode header = Json.object().put("id", id).put("created", Instant.now().toString());
    StoredJson.putOrigin(problem, header.setAll(details));
    Job job = solver.submit(problem, options);
    LiveJob entry = new LiveJob(job, problem, header, entries, json);
    ObjectNode status;
    try {
      status = entry.status();
      entries.add(id, file -> json.write(problem, file), status);
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      job.cancel();
      throw failure;
    }
    live.put(id, entry);
    summaries.put(id, summary(status));
    var unused =
        job.result()
            .whenComplete(
                (solution, failure) -> {
                  if (entry.end(failure)) {
                    retire(id);
                  }
                });
    return status;
  }

  /** The solver's queue counts jobs, and a hundred large ones would not fit. */
  private void checkRoom(Problem problem) {
    long held = live.values().stream().mapToLong(job -> weight(job.problem())).sum();
    if (held > 0 && held + weight(problem) > Runtime.getRuntime().maxMemory() / 2) {
      throw new RejectedExecutionException("the queue is full of large jobs; try again later");
    }
  }

  private static long weight(Problem problem) {
    // A hall's problem may not be drawn with any layout yet.
    long places = Math.max(problem.locations().size(), problem.facilities().size());
    return BYTES_PER_PAIR * places * places;
  }

  private void saveAll() {
    for (LiveJob job : live.values()) {
      if (job.save()) {
        retire(job.id());
      }
    }
  }

  private synchronized void retire(String id) {
    ObjectNode summary = summary(stored(id));
    summaries.replace(id, summary);
    live.remove(id);
  }

  /** The record of a job that is not searching. One that says otherwise was cut off. */
  private ObjectNode stored(String id) {
    try {
      ObjectNode record = entries.record(id);
      return JobState.isOpen(record) ? record.put("state", JobState.INTERRUPTED.word()) : record;
    } catch (IOException damaged) {
      return Json.object()
          .put("id", id)
          .put("state", JobState.FAILED.word())
          .put("created", Instant.EPOCH.toString())
          .put("name", "")
          .put("error", damaged.getMessage())
          .putNull("result");
    }
  }

  private static ObjectNode summary(ObjectNode record) {
    ObjectNode summary = Json.object();
    copy(
        record,
        summary,
        "id",
        "state",
        "created",
        "name",
        "label",
        "problemId",
        "revision",
        "rules");
    if (record.path("result").has("moves")) {
      summary.put("moves", record.path("result").path("moves").size());
    }
    copy(
        record.path("result"),
        summary,
        "cost",
        "optimal",
        "strategy",
        "seconds",
        "stopReason",
        "runningSaving",
        "investment");
    return summary;
  }

  private static void copy(JsonNode from, ObjectNode to, String... keys) {
    for (String key : keys) {
      if (from.hasNonNull(key)) {
        to.set(key, from.get(key));
      }
    }
  }

  /** A job with its best result so far. */
  public Optional<ObjectNode> status(String id) throws IOException {
    LiveJob job = live.get(id);
    if (job != null) {
      return Optional.of(job.status());
    }
    ObjectNode record = summaries.containsKey(id) ? stored(id) : null;
    // A job that was deleted while it was read is gone, not damaged.
    return summaries.containsKey(id) ? Optional.ofNullable(record) : Optional.empty();
  }

  /** A line for each job, oldest first. */
  public List<ObjectNode> list() throws IOException {
    List<ObjectNode> lines = new ArrayList<>();
    for (String id : summaries.keySet()) {
      LiveJob job = live.get(id);
      ObjectNode line = job == null ? summaries.get(id) : summary(job.status());
      if (line != null) {
        lines.add(line);
      }
    }
    lines.sort(Comparator.comparing(line -> Instant.parse(line.path("created").asText())));
    return lines;
  }

  /** The solution that a {@link #status} tells of, for any writer. */
  public Solution solution(ObjectNode status) throws IOException {
    if (!status.hasNonNull("result")) {
      throw new IOException(status.path("error").asText());
    }
    String id = status.path("id").asText();
    LiveJob job = live.get(id);
    return json.solution(
        job == null ? json.read(entries.problem(id), status) : job.problem(), status);
  }

  /** Gives a job a label, if there is such a job. */
  public synchronized void label(String id, String label) throws IOException {
    LiveJob job = live.get(id);
    if ((job == null || !job.label(label)) && summaries.containsKey(id)) {
      entries.update(id, entries.record(id).put("label", label));
      retire(id);
    }
  }

  /** Ends a job's search, if it has not ended, and waits for its result. */
  public void cancel(String id) {
    LiveJob job = live.get(id);
    if (job != null) {
      job.cancel();
      job.awaitEnd();
    }
  }

  /** Ends and forgets a job, and says whether there was one. */
  public synchronized boolean delete(String id) throws IOException {
    if (summaries.remove(id) == null) {
      return false;
    }
    LiveJob job = live.remove(id);
    if (job != null) {
      job.abandon();
    }
    entries.remove(id);
    return true;
  }

  /** Stores the jobs that have not ended as interrupted, with their best layouts. */
  @Override
  public void close() {
    saver.shutdown();
    List<LiveJob> left = List.copyOf(live.values());
    left.forEach(LiveJob::interrupt);
    left.forEach(LiveJob::awaitEnd);
    saveAll();
  }
}
