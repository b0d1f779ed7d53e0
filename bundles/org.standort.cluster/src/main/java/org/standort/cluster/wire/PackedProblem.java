package org.standort.cluster.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.model.Problem;

/** A problem on its way to a worker: its JSON file, compressed. */
public final class PackedProblem {
  /** For a request about a run that has begun. */
  public static final PackedProblem NONE = new PackedProblem(new byte[0]);

  /** Twice the largest problem: four matrices of 5,000 x 5,000 with 20 characters a cell. */
  private static final long MAX_BYTES = 4L << 30;

  private static final int BUFFER = 1 << 16;

  final byte[] bytes;

  PackedProblem(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Packs a problem. */
  public static PackedProblem of(Problem problem, Formats formats) throws IOException {
    Path file = scratchFile();
    try {
      formats.writeProblem(problem, file, note -> {});
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new QuickGzip(packed)) {
        Files.copy(file, out);
      }
      return new PackedProblem(packed.toByteArray());
    } finally {
      Files.delete(file);
    }
  }

  /** Unpacks the problem, with all the checks that a user's file gets. */
  public Problem open(Formats formats) throws IOException {
    Path file = scratchFile();
    try {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER);
          OutputStream out = Files.newOutputStream(file)) {
        long size = 0;
        for (byte[] part = in.readNBytes(BUFFER); part.length > 0; part = in.readNBytes(BUFFER)) {
          size += part.length;
          if (size > MAX_BYTES) {
            throw new IOException("the problem unpacks to more than " + (MAX_BYTES >> 30) + " GB");
          }
          out.write(part);
        }
      }
      return formats.readProblem(Source.of(file));
    } finally {
      Files.delete(file);
    }
  }

  /** Readers and writers work on files. */
  private static Path scratchFile() throws IOException {
    return Files.createTempFile("standort-cluster", ".json");
  }

  /** The usual level takes several times as long on numbers, and saves little. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
