package org.standort.web.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Entries of one kind. Each is a folder with a problem and a record, which are replaced as wholes.
 * Callers do not change one entry from two threads at once.
 */
public final class EntryFolder {
  /** The length of an id, in hexadecimal digits. */
  public static final int ID_LENGTH = 16;

  private static final Pattern ID = Pattern.compile("[0-9a-f]{" + ID_LENGTH + "}");
  private static final String PROBLEM = "problem.json";
  private static final String RECORD = "record.json";

  private final Path folder;
  private final String kind;
  private final String format;
  private final int capacity;
  private final Set<String> ids = ConcurrentHashMap.newKeySet();

  /** Writes a problem's file. */
  public interface Content {
    /** Creates the file. */
    void writeTo(Path file) throws IOException;
  }

  EntryFolder(Path folder, String kind, int capacity) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.kind = kind;
    this.format = "standort-" + kind + "-record/1";
    this.capacity = capacity;
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (ID.matcher(name).matches()) {
          ids.add(name);
        } else if (name.matches(ID + Pattern.quote(AtomicFiles.DRAFT))) {
          AtomicFiles.deleteTree(entry);
        }
      }
    }
  }

  /** The ids of all entries, damaged ones too. */
  public Set<String> ids() {
    return Set.copyOf(ids);
  }

  /** Adds a whole entry, or nothing. */
  public void add(String id, Content problem, ObjectNode record) throws StorageException {
    if (ids.size() >= capacity) {
      throw new StorageException(
          "the server keeps at most " + capacity + " " + kind + "s; delete some");
    }
    Path draft = AtomicFiles.draftOf(entry(id));
    try {
      try {
        Files.createDirectories(draft);
        problem.writeTo(draft.resolve(PROBLEM));
        AtomicFiles.flush(draft.resolve(PROBLEM));
        AtomicFiles.replace(draft.resolve(RECORD), versioned(record));
        AtomicFiles.rename(draft, entry(id));
        ids.add(id);
      } finally {
        AtomicFiles.deleteTree(draft);
      }
    } catch (IOException failure) {
      throw new StorageException(failure);
    }
  }

  /** Replaces an entry's record, or leaves the old one. */
  public void update(String id, ObjectNode record) throws StorageException {
    try {
      AtomicFiles.replace(entry(id).resolve(RECORD), versioned(record));
    } catch (IOException failure) {
      throw new StorageException(failure);
    }
  }

  /** Replaces an entry's problem and then its record. A full disk leaves both as they were. */
  public void replace(String id, Content problem, ObjectNode record) throws StorageException {
    Path newProblem = AtomicFiles.draftOf(problem(id));
    Path newRecord = AtomicFiles.draftOf(entry(id).resolve(RECORD));
    try {
      try {
        Files.deleteIfExists(newProblem);
        problem.writeTo(newProblem);
        Files.write(newRecord, versioned(record));
        AtomicFiles.flush(newProblem);
        AtomicFiles.flush(newRecord);
        AtomicFiles.rename(newProblem, problem(id));
        AtomicFiles.rename(newRecord, entry(id).resolve(RECORD));
      } finally {
        Files.deleteIfExists(newProblem);
        Files.deleteIfExists(newRecord);
      }
    } catch (IOException failure) {
      throw new StorageException(failure);
    }
  }

  private byte[] versioned(ObjectNode record) throws JsonProcessingException {
    return Json.MAPPER.writeValueAsBytes(Json.object().put("format", format).setAll(record));
  }

  /** An entry's record. The message of a failure says why there is none, and names no path. */
  public ObjectNode record(String id) throws IOException {
    JsonNode record;
    try {
      record = Json.MAPPER.readTree(Files.readAllBytes(entry(id).resolve(RECORD)));
    } catch (JsonProcessingException | NoSuchFileException torn) {
      throw new IOException("the stored record of this " + kind + " is damaged", torn);
    }
    if (record instanceof ObjectNode whole && whole.path("format").asText().equals(format)) {
      return whole.without("format");
    }
    throw new IOException("the stored record of this " + kind + " is not of the format " + format);
  }

  /** Where an entry's problem lies. */
  public Path problem(String id) {
    return entry(id).resolve(PROBLEM);
  }

  /** Removes an entry, if it is there. */
  public void remove(String id) throws IOException {
    if (ids.contains(id)) {
      Path draft = AtomicFiles.draftOf(entry(id));
      AtomicFiles.rename(entry(id), draft);
      ids.remove(id);
      AtomicFiles.deleteTree(draft);
    }
  }

  private Path entry(String id) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException("\"" + id + "\" is no id");
    }
    return folder.resolve(id);
  }
}
