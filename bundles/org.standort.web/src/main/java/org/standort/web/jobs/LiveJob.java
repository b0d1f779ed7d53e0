package org.standort.web.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.standort.api.Job;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.web.store.EntryFolder;
import org.standort.web.store.Json;
import org.standort.web.store.StoredJson;

/**
 * A job whose last word is not on disk yet. It shows as ended only after that was tried, so a
 * client that has seen "done" finds the result after a crash. Looking never waits for the disk.
 */
final class LiveJob {
  /** A cancelled search ends within two seconds, even if its strategy ignores the signal. */
  private static final long PATIENCE_SECONDS = 10;

  /**
   * A look at a search prices its layout on the cores that it keeps busy, so one serves this long.
   */
  private static final long SNAPSHOT_NANOS = 100_000_000;

  private record Snapshot(JobState state, long nanos, ObjectNode status) {}

  private final Job job;
  private final EntryFolder entries;
  private final StoredJson json;
  private final Problem problem;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicReference<@Nullable Snapshot> snapshot = new AtomicReference<>();

  private volatile ObjectNode header;
  private volatile boolean cancelled;
  private volatile @Nullable String saveError;
  private volatile @Nullable String error;
  private volatile @Nullable JobState outcome;

  /** What was last saved. A hall's layouts can differ in their blocks alone. */
  private @Nullable List<?> savedLayout;

  private boolean settled;

  LiveJob(Job job, Problem problem, ObjectNode header, EntryFolder entries, StoredJson json) {
    this.job = job;
    this.problem = problem;
    this.header = header;
    this.entries = entries;
    this.json = json;
  }

  String id() {
    return header.path("id").asText();
  }

  Problem problem() {
    return problem;
  }

  /** The job as clients see it. They share the answer, and must not change it. */
  ObjectNode status() throws IOException {
    JobState last = ended.getCount() == 0 ? outcome : null;
    if (last != null) {
      return withSaveError(record(last, job.best()));
    }
    JobState state = progress();
    Snapshot seen = snapshot.get();
    long now = System.nanoTime();
    // One client takes a new look when the last has aged, and the others do not wait for it.
    if (seen != null
        && seen.state() == state
        && (now - seen.nanos() < SNAPSHOT_NANOS
            || !snapshot.compareAndSet(seen, new Snapshot(state, now, seen.status())))) {
      return seen.status();
    }
    ObjectNode status = withSaveError(record(state, job.best()));
    snapshot.set(new Snapshot(state, now, status));
    return status;
  }

  private ObjectNode withSaveError(ObjectNode status) {
    String reason = saveError;
    return reason == null ? status : status.put("saveError", reason);
  }

  private JobState progress() {
    return job.state() == Job.State.QUEUED ? JobState.QUEUED : JobState.RUNNING;
  }

  private ObjectNode record(JobState state, Solution best) throws IOException {
    ObjectNode record = Json.object().put("id", id()).put("state", state.word());
    record.setAll(header);
    if (state == JobState.FAILED) {
      record.put("error", error);
    }
    json.put(best, record);
    return record;
  }

  /** Saves a new best layout or the result, and says whether there is nothing more to save. */
  synchronized boolean save() {
    JobState last = outcome;
    try {
      Solution best = job.best();
      List<?> layout = List.of(best.layout(), best.blocks());
      if (!settled && (last != null || !layout.equals(savedLayout))) {
        entries.update(id(), record(last == null ? progress() : last, best));
        savedLayout = layout;
        settled = last != null;
        saveError = null;
      }
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      saveError = String.valueOf(failure.getMessage());
    }
    return settled;
  }

  /** Takes the solver's last word, and says whether it is on disk. */
  boolean end(@Nullable Throwable failure) {
    if (failure != null) {
      error = (failure.getCause() == null ? failure : failure.getCause()).getMessage();
      outcome = JobState.FAILED;
    } else if (job.state() == Job.State.CANCELLED) {
      outcome = cancelled ? JobState.CANCELLED : JobState.INTERRUPTED;
    } else {
      outcome = JobState.DONE;
    }
    try {
      return save();
    } finally {
      ended.countDown();
    }
  }

  /** Gives the job a label, and says whether it is still to be saved, with that label. */
  synchronized boolean label(String label) {
    header = header.deepCopy().put("label", label);
    snapshot.set(null);
    savedLayout = null;
    return !settled;
  }

  /** Ends the search at a client's wish. */
  void cancel() {
    cancelled = true;
    job.cancel();
  }

  /** Ends the search because the server stops. */
  void interrupt() {
    job.cancel();
  }

  /** Ends the search, and saves nothing from now on. */
  synchronized void abandon() {
    settled = true;
    cancel();
  }

  void awaitEnd() {
    try {
      var unused = ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
