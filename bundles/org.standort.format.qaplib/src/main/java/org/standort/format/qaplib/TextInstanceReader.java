package org.standort.format.qaplib;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.ProblemReader;
import org.standort.api.Source;
import org.standort.format.common.TextFile;
import org.standort.model.InputException;
import org.standort.model.Problem;

/** Takes the {@code .txt} files that hold an instance, and leaves the others to be tables. */
@Component(property = {"org.standort.format=qaplib-text", "service.ranking:Integer=1"})
public final class TextInstanceReader implements ProblemReader {
  /** Lines of three numbers are a list of pairs, unless the matrices are that narrow. */
  private static final int LIST_WIDTH = 3;

  /** For the container and the service loader. */
  public TextInstanceReader() {}

  @Override
  public String name() {
    return "qaplib-text";
  }

  @Override
  public String description() {
    return "a QAPLIB instance in a .txt file";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public boolean accepts(Path path) {
    try {
      return ProblemReader.super.accepts(path)
          && Files.isRegularFile(path)
          && NumberScanner.scan(new TextFile(path), false, TextInstanceReader::holdsInstance);
    } catch (IOException | InputException noInstance) {
      return false;
    }
  }

  /** A file that is cut short counts too, if it has more than one chart with numbered edges has. */
  private static boolean holdsInstance(NumberScanner numbers) {
    long size = numbers.size();
    if (countOnLine(numbers) > InstanceParser.MAX_HEADER_VALUES || !numbers.hasNext()) {
      return false;
    }
    numbers.next();
    long count = 1L + countOnLine(numbers);
    if (count > size || (count <= LIST_WIDTH && count < size)) {
      return false;
    }
    for (; numbers.hasNext(); count++) {
      numbers.next();
    }
    return count == 2 * size * size || (count < 2 * size * size && count > (size + 1) * (size + 1));
  }

  private static int countOnLine(NumberScanner numbers) {
    int count = 0;
    for (; numbers.hasNextOnLine(); count++) {
      numbers.next();
    }
    return count;
  }

  @Override
  public Problem readProblem(Source source) throws IOException {
    return new InstanceFormat().readProblem(source);
  }
}
