package org.standort.format.table.grid;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * A workbook as a zip file of related parts. Only the parts that are opened count towards the limit
 * on what it may unpack to, so pictures and embedded objects can have any size.
 */
final class XlsxArchive implements Closeable {
  /**
   * What one part says of another.
   *
   * @param kind the last word of its type, such as {@code worksheet}
   * @param part the other's name
   */
  record Relation(String kind, String part) {}

  private final String place;
  private final MemoryBudget budget;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long unpacked;

  XlsxArchive(Path file, MemoryBudget budget) throws IOException {
    place = Decoder.nameOf(file);
    this.budget = budget;
    // Any bytes are a name in Latin-1; names that are marked as UTF-8 are still read as such.
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    zip.stream().forEach(entry -> parts.put(resolved("", entry.getName()), entry));
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** The relations of a part by their ids; those of the whole package for the empty name. */
  Map<String, Relation> relationsOf(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Relation> relations = new LinkedHashMap<>();
    if (has(list)) {
      try (XmlPart xml = open(list)) {
        while (xml.nextChildOf(1)) {
          String id = xml.attribute("Id");
          String type = xml.attribute("Type");
          String target = resolved(folder, xml.attribute("Target"));
          budget.spendOnText(place, id + type + target);
          relations.put(id, new Relation(type.substring(type.lastIndexOf('/') + 1), target));
        }
      }
    }
    return relations;
  }

  private static String resolved(String folder, String target) {
    String path = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /**
   * Opens a part. One that is too large is refused by its stated size, or else while it is read.
   */
  XmlPart open(String name) throws IOException, XMLStreamException {
    ZipEntry part = parts.get(name);
    if (part == null) {
      throw new IOException(name + " is missing");
    }
    checkRoomFor(part.getSize());
    return new XmlPart(
        zip.getInputStream(part),
        place,
        bytes -> {
          checkRoomFor(bytes);
          unpacked += bytes;
        });
  }

  /** Cells take less memory than their XML, so that may be larger than the budget. */
  private void checkRoomFor(long bytes) {
    long limit = budget.limit() / 2 * 3;
    if (bytes > limit - unpacked) {
      throw MemoryBudget.refusal(place, "the workbook unpacks to", limit);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
