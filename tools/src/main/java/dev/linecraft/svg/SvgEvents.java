package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.Limits;
import java.io.StringReader;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;

/**
 * The XML of an SVG on its way to JSVG. JSVG only logs malformed XML and passes over what it cannot
 * draw, so both are noted here. Nothing outside the file is opened.
 */
final class SvgEvents extends EventReaderDelegate {
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "text",
          "text",
          "flowRoot",
          "text",
          "image",
          "images",
          "foreignObject",
          "foreign objects",
          "linearGradient",
          "gradients",
          "radialGradient",
          "gradients",
          "pattern",
          "patterns",
          "filter",
          "filters",
          "clipPath",
          "clips",
          "mask",
          "masks");

  /** The kinds of thing in the file that are not drawn. */
  final Set<String> leftOut = new TreeSet<>();

  boolean hasViewBox;

  private final FileHandle file;
  private int depth;

  SvgEvents(FileHandle file) {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
    try {
      XMLEventReader reader =
          factory.createXMLEventReader(new StringReader(InputFiles.text(file).stripLeading()));
      setParent(reader);
    } catch (XMLStreamException malformed) {
      throw describe(malformed);
    }
  }

  @Override
  public XMLEvent nextEvent() {
    try {
      XMLEvent event = super.nextEvent();
      if (event.isStartElement()) {
        enter(event.asStartElement());
      } else if (event.isEndElement()) {
        depth--;
      }
      return event;
    } catch (XMLStreamException malformed) {
      throw describe(malformed);
    }
  }

  private void enter(StartElement element) throws XMLStreamException {
    String name = element.getName().getLocalPart();
    if (depth == 0) {
      hasViewBox = element.getAttributeByName(new QName("viewBox")) != null;
      if (!name.equals("svg")) {
        throw new XMLStreamException(
            "it is not an SVG: its root element is <" + name + ">", element.getLocation());
      }
    }
    if (++depth > Limits.NESTING) {
      throw new XMLStreamException(
          "it is nested over " + Limits.NESTING + " deep, which is the limit",
          element.getLocation());
    }
    if (UNSUPPORTED.containsKey(name)) {
      leftOut.add(UNSUPPORTED.get(name));
    }
  }

  private InputException describe(XMLStreamException malformed) {
    String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
    Location at = malformed.getLocation();
    return at == null
        ? new InputException(file, cause)
        : new InputException(
            file, "line " + at.getLineNumber() + ", column " + at.getColumnNumber(), cause);
  }
}
