package org.standort.format.table.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One XML part of a workbook, walked from parents to children. Names count without their
 * namespaces, in which Strict and Transitional workbooks differ. No entity is ever expanded.
 */
final class XmlPart implements Closeable {
  /** Far above a cell's 32,767 characters; the parser would hold a longer text in memory whole. */
  private static final int LONGEST_TEXT = 1 << 20;

  private static final int DEEPEST = 200;
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long bytesSinceTag;
  private int depth;

  /** Starts on the root element, and reports each number of bytes that it takes from the stream. */
  XmlPart(InputStream in, String place, LongConsumer taken) throws XMLStreamException {
    bytes =
        new FilterInputStream(in) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            taken.accept(Math.max(0, read));
            bytesSinceTag += read;
            if (bytesSinceTag > LONGEST_TEXT) {
              throw MemoryBudget.refusal(place, "one text in the workbook has", LONGEST_TEXT);
            }
            return read;
          }
        };
    xml = FACTORY.createXMLStreamReader(bytes);
    nextChildOf(0);
  }

  /** The depth of the element just reached, by which to ask for its children. */
  int depth() {
    return depth;
  }

  /** Goes to the next child of the open element at that depth; false at that element's end. */
  boolean nextChildOf(int parent) throws XMLStreamException {
    while (depth >= parent) {
      if (advance() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  private int advance() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
      bytesSinceTag = 0;
      depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
    }
    if (event == XMLStreamConstants.DTD || depth > DEEPEST) {
      throw new XMLStreamException("it has XML that no spreadsheet writes");
    }
    return event;
  }

  String name() {
    return xml.getLocalName();
  }

  /** The attribute's value; empty if there is none. */
  String attribute(String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (xml.getAttributeLocalName(at).equals(name)) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  int number(String attribute, int absent) {
    String value = attribute(attribute);
    return value.isEmpty() ? absent : Integer.parseInt(value.strip());
  }

  boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** Reads the element's text, up to its end. */
  String text() throws XMLStreamException {
    String text = xml.getElementText();
    depth--;
    return text;
  }

  /** Reads a cell's or a shared text: its runs, without the phonetic hints beside them. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int parent = depth; nextChildOf(parent); ) {
      if (name().equals("t")) {
        text.append(text());
      } else if (name().equals("r")) {
        text.append(richText());
      }
      if (text.length() > LONGEST_TEXT) {
        throw new XMLStreamException("a text is longer than any cell");
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
