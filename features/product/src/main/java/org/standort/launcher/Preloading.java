package org.standort.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.net.URLConnection;
import java.util.List;
import java.util.TimeZone;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Initialises on a second core what the start is about to need, in the order of that need. */
final class Preloading extends Thread {
  Preloading() {
    super("standort-preloading");
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      Class.forName("org.apache.felix.framework.Felix");
      Class.forName("org.apache.felix.framework.util.Util");
      // Declarative Services reads each component's XML through a URL, which has a type and a date.
      URLConnection.guessContentTypeFromName("a.xml");
      var unused = TimeZone.getDefault().toZoneId();
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setNamespaceAware(true);
      parsers
          .newSAXParser()
          .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
      for (String vector : List.of("IntVector", "DoubleVector", "LongVector")) {
        Class.forName(VectorModule.NAME + "." + vector);
      }
    } catch (ClassNotFoundException | IOException | ParserConfigurationException | SAXException e) {
      // Whoever needs the missing part will find out.
    }
  }
}
