package dev.linecraft.svg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;

/** A drawing's elements as the XML events that JSVG reads. */
final class SvgEvents extends EventReaderDelegate {
  private final XMLEventFactory xml = XMLEventFactory.newDefaultFactory();
  private final Deque<Supplier<XMLEvent>> pending = new ArrayDeque<>();

  SvgEvents(SvgNode root) {
    pending.add(xml::createStartDocument);
    pending.add(() -> start(root));
    pending.add(xml::createEndDocument);
  }

  @Override
  public boolean hasNext() {
    return !pending.isEmpty();
  }

  @Override
  public XMLEvent nextEvent() {
    return pending.pop().get();
  }

  @Override
  public void close() {
    pending.clear();
  }

  private XMLEvent start(SvgNode node) {
    pending.push(() -> xml.createEndElement("", SvgTree.NAMESPACE, node.name));
    for (int i = node.children.size() - 1; i >= 0; i--) {
      SvgNode child = node.children.get(i);
      pending.push(() -> start(child));
    }
    return xml.createStartElement(
        "",
        SvgTree.NAMESPACE,
        node.name,
        node.values.entrySet().stream()
            .map(value -> xml.createAttribute(value.getKey(), value.getValue()))
            .iterator(),
        null);
  }
}
