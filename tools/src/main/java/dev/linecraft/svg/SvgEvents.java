package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.Limits;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;

/**
 * The XML of an SVG on its way to JSVG. JSVG only logs malformed XML and passes over what it cannot
 * draw, so both are noted here. Nothing outside the file is opened.
 */
final class SvgEvents extends EventReaderDelegate {
  private static final QName VIEW_BOX = new QName("viewBox");

  /**
   * Elements that JSVG never sees, so that it needs no fonts and draws what they apply to whole.
   */
  private static final Map<String, String> REMOVED =
      Map.of(
          "text",
          "text",
          "flowRoot",
          "text",
          "image",
          "images",
          "foreignObject",
          "foreign objects",
          "filter",
          "filters",
          "clipPath",
          "clips",
          "mask",
          "masks");

  /**
   * Elements that stay, since without them what refers to them would be painted black, or not be
   * found.
   */
  private static final Map<String, String> NOT_DRAWN =
      Map.of(
          "linearGradient",
          "gradients",
          "radialGradient",
          "gradients",
          "meshgradient",
          "gradients",
          "pattern",
          "patterns",
          "animate",
          "animations",
          "animateTransform",
          "animations",
          "animateMotion",
          "animations",
          "set",
          "animations");

  /** The kinds of thing in the file that are not drawn. */
  final Set<String> leftOut = new TreeSet<>();

  boolean hasViewBox;

  private final FileHandle file;
  private final SvgProperties properties = new SvgProperties(leftOut);
  private final XMLEventFactory xml = XMLEventFactory.newDefaultFactory();
  private final Deque<XMLEvent> added = new ArrayDeque<>();
  private boolean inStyleSheet;
  private int depth;

  SvgEvents(FileHandle file) {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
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
      while (added.isEmpty()) {
        take(super.nextEvent());
      }
      return added.remove();
    } catch (XMLStreamException malformed) {
      throw describe(malformed);
    }
  }

  private void take(XMLEvent event) throws XMLStreamException {
    if (event.isStartElement()) {
      StartElement element = event.asStartElement();
      enter(element);
      if (REMOVED.containsKey(element.getName().getLocalPart())) {
        skipElement();
      } else {
        added.add(rewrite(element));
      }
      return;
    }
    if (event.isEndElement()) {
      inStyleSheet = false;
      if (--depth == 0) {
        added.addAll(
            properties.opacities.definitions(
                xml, event.asEndElement().getName().getNamespaceURI()));
      }
    }
    added.add(
        inStyleSheet && event.isCharacters()
            ? xml.createCharacters(properties.rewriteCss(event.asCharacters().getData()))
            : event);
  }

  private void skipElement() throws XMLStreamException {
    int outside = depth - 1;
    while (depth > outside) {
      XMLEvent event = super.nextEvent();
      if (event.isStartElement()) {
        enter(event.asStartElement());
      } else if (event.isEndElement()) {
        depth--;
      }
    }
  }

  private StartElement rewrite(StartElement element) {
    inStyleSheet = element.getName().getLocalPart().equals("style");
    List<Attribute> attributes = new ArrayList<>();
    element
        .getAttributes()
        .forEachRemaining(
            attribute -> {
              QName name = attribute.getName();
              String value = attribute.getValue();
              if (element.getName().getLocalPart().equals("use")
                  && name.getLocalPart().equals("href")
                  && !value.strip().startsWith("#")) {
                leftOut.add("other files");
              }
              if (name.getNamespaceURI().isEmpty()) {
                Map.Entry<String, String> property = properties.rewrite(name.getLocalPart(), value);
                attributes.add(xml.createAttribute(property.getKey(), property.getValue()));
              } else {
                attributes.add(attribute);
              }
            });
    if (element.getName().getLocalPart().equals("marker")
        && element.getAttributeByName(VIEW_BOX) == null) {
      // JSVG scales a marker by the stroke's width only through a view box.
      attributes.add(
          xml.createAttribute(
              VIEW_BOX,
              "0 0 "
                  + markerSide(element, "markerWidth")
                  + " "
                  + markerSide(element, "markerHeight")));
    }
    return xml.createStartElement(
        element.getName(), attributes.iterator(), element.getNamespaces());
  }

  private static String markerSide(StartElement marker, String name) {
    Attribute side = marker.getAttributeByName(new QName(name));
    return side == null ? "3" : side.getValue().replace("px", "");
  }

  private void enter(StartElement element) throws XMLStreamException {
    String name = element.getName().getLocalPart();
    if (depth == 0) {
      hasViewBox = element.getAttributeByName(VIEW_BOX) != null;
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
    String kind = REMOVED.getOrDefault(name, NOT_DRAWN.get(name));
    if (kind != null) {
      leftOut.add(kind);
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
