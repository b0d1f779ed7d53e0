package org.standort.format.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.standort.api.TradeoffWriter;
import org.standort.format.PlainFormats;
import org.standort.model.Solution;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** A written report or drawing, which must be well-formed XML. */
record Page(String source, Document document) {
  static Page of(String format, Solution.Builder solution) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PlainFormats.fromClassPath().solutionWriter(format).writeSolution(solution.build(), out);
    return parsed(out);
  }

  static Page ofTradeoff(String format, Solution.Builder solution) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ((TradeoffWriter) PlainFormats.fromClassPath().solutionWriter(format))
        .writeTradeoff(solution.build(), out);
    return parsed(out);
  }

  private static Page parsed(ByteArrayOutputStream out) throws Exception {
    return new Page(
        out.toString(UTF_8),
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(out.toByteArray())));
  }

  List<String> texts(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getTextContent())
        .toList();
  }

  /** The cells of a section's tables, other than bars, row by row. */
  String cells(String section) throws Exception {
    return String.join("|", texts("//section[h2='" + section + "']//td[not(svg)]"));
  }
}
