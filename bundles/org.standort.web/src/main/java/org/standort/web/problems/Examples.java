package org.standort.web.problems;

import static org.standort.web.http.HttpError.Status.NOT_FOUND;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import org.osgi.framework.Bundle;

/** The problems from examples/, which the build packs into this bundle. */
public final class Examples {
  /** All of them, in the order in which they are offered. */
  public static final List<Example> ALL =
      List.of(
          new Example(
              "machine-shop",
              "Machine shop",
              "Machines in a hall with one-way aisles, from routings and today's layout."),
          new Example(
              "fabrication-shop",
              "Fabrication shop",
              "Machines with sizes, a crane bay, a fire distance, move costs and a budget."),
          new Example(
              "hall-plant",
              "Plant in an open hall",
              "Departments and machines of any size, with columns, two docks and a main aisle."),
          new Example(
              "warehouse",
              "Warehouse",
              "Articles in slots along aisles, from a day's order lines."),
          new Example(
              "european-sites",
              "European sites",
              "Plants in cities, with production costs, freight rates and the cost of moving."),
          new Example(
              "pack-transport",
              "Pack's example A",
              "Six machines from the paper of 1988, with transport costs only."),
          new Example(
              "pack-production",
              "Pack's example B",
              "The same six, with production costs and forbidden placements."));

  private final Bundle bundle;

  /**
   * One example.
   *
   * @param id the name of its folder, or of its file without the extension
   * @param title its name for people
   * @param description what it shows
   */
  public record Example(String id, String title, String description) {}

  /** Takes the bundle that holds the files. */
  public Examples(Bundle bundle) {
    this.bundle = bundle;
  }

  /** Adds an example's files to an upload. */
  public Example copy(String id, Upload upload) throws IOException {
    Example example =
        ALL.stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(() -> NOT_FOUND.because("there is no example \"" + id + "\""));
    for (URL file : Collections.list(bundle.findEntries("examples", "*.*", true))) {
      if (file.getPath().matches("/examples/" + example.id() + "[./].+")) {
        try (InputStream in = file.openStream();
            OutputStream out = upload.add(file.getPath())) {
          in.transferTo(out);
        }
      }
    }
    return example;
  }
}
