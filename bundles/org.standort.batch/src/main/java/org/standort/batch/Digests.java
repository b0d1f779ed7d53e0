package org.standort.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.TreeMap;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.format.output.Destination;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** SHA-256, as text. */
final class Digests {
  private Digests() {}

  /** Writes some content, and gives its digest. */
  static String of(Destination.Content<OutputStream> content, OutputStream out) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      content.into(new DigestOutputStream(out, digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** Of a file's content, followed by some text. */
  static String of(Path file, String more) throws IOException {
    return of(
        out -> {
          Files.copy(file, out);
          out.write(more.getBytes(StandardCharsets.UTF_8));
        },
        OutputStream.nullOutputStream());
  }

  /** Of what tells this problem and these options from all that may give another result. */
  static String ofQuestion(Problem problem, Options options, Formats formats, Path scratch)
      throws IOException {
    try {
      formats.writeProblem(problem, scratch, note -> {});
      return of(scratch, rules(options));
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  /** Threads, kernel and cluster are left out, so that a batch can go on on other machines. */
  private static String rules(Options options) {
    return String.join(
        "\n",
        options.strategy().orElse(""),
        new TreeMap<>(options.parameters()).toString(),
        options.timeLimit().map(Duration::toString).orElse(""),
        options.stallLimit().map(Duration::toString).orElse(""),
        options.maxSteps().isEmpty() ? "" : Long.toString(options.maxSteps().getAsLong()),
        options.target().isEmpty() ? "" : Numbers.format(options.target().getAsDouble()),
        options.seed().isEmpty() ? "" : Long.toString(options.seed().getAsLong()));
  }
}
