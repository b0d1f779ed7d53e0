package org.standort.format.report.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.standort.api.SolutionWriter;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Proposal;
import org.standort.format.report.draw.LengthUnit;
import org.standort.format.report.draw.Lettering;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The layout in the problem's own coordinates and unit, on layers, for CAD programs. */
@Component(service = SolutionWriter.class, property = "org.standort.format=dxf")
public final class DxfPlanWriter implements SolutionWriter {
  /** The length of a note's line, in the font's size. */
  static final double NOTE_LENGTH = 60;

  /** For the container and the service loader. */
  public DxfPlanWriter() {}

  @Override
  public String name() {
    return "dxf";
  }

  @Override
  public String description() {
    return "the floor for CAD programs, on layers";
  }

  @Override
  public List<String> extensions() {
    return List.of("dxf");
  }

  @Override
  public String mediaType() {
    return "image/vnd.dxf";
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    Problem problem = solution.problem();
    List<String> notes = new ArrayList<>();
    notes.add(problem.attributes().getOrDefault("title", ""));
    new Proposal(BusinessCase.of(solution))
        .breach()
        .ifPresent(breach -> notes.addAll(Lettering.wrap(breach, 1, NOTE_LENGTH)));
    notes.removeIf(String::isBlank);
    Entities entities = new Entities();
    Optional<LengthUnit> unit = LengthUnit.of(problem);
    if (problem.hall().isPresent()) {
      new HallPlan(entities, solution).draw(notes);
    } else {
      LocationPlan plan = new LocationPlan(entities, solution);
      plan.draw(notes);
      unit = plan.isToScale() ? unit : Optional.empty();
    }
    DxfFile.write(entities, unit, out);
  }
}
