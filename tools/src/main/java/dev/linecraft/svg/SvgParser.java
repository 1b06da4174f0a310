package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the XML of an SVG, without an editor's private elements. Nothing outside the file is
 * opened.
 */
final class SvgParser extends DefaultHandler {
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  /** Illustrator can save each path's style as an entity, so the JDK's 64,000 are too few. */
  private static final int ENTITY_USES = 1_000_000;

  private static final int ENTITY_CHARACTERS = 50_000_000;

  /**
   * Encodings that cannot be told from their bytes, and in which a part of a letter can pass for
   * markup.
   */
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)<\\?xml[^>]{0,80}encoding\\s*=\\s*['\"](Shift_JIS|ISO-2022-JP|GBK|GB18030|Big5)['\"]");

  private final SvgTree tree;
  private final boolean keeps;
  private final StringBuilder css = new StringBuilder();
  private @Nullable SvgNode open;
  private int depth;
  private int foreignDepth;
  private long points;

  private SvgParser(FileHandle file, boolean keeps) {
    tree = new SvgTree(file);
    this.keeps = keeps;
  }

  static SvgTree parse(FileHandle file) {
    String text = InputFiles.text(file);
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      String decoded = new String(InputFiles.bytes(file), Charset.forName(declared.group(1)));
      text = decoded.startsWith("<?xml") && decoded.indexOf('\ufffd') < 0 ? decoded : text;
    }
    // A first reading keeps nothing, so that a file past the limits is refused before it fills the
    // heap.
    new SvgParser(file, false).read(text);
    return new SvgParser(file, true).read(text);
  }

  private SvgTree read(String text) {
    int start = 0;
    int lines = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      lines += text.charAt(start++) == '\n' ? 1 : 0;
    }
    if (start == text.length()) {
      throw new InputException(tree.file, "it is empty");
    }
    try (StringReader reader = new StringReader(text.substring(start))) {
      parser().parse(new InputSource(reader), this);
      return tree;
    } catch (SAXParseException malformed) {
      String cause = String.valueOf(malformed.getMessage());
      if (cause.matches("(?s)JAXP0001000[1347].*")) {
        throw new InputException(
            tree.file,
            "its entities expand over 1,000,000 times or to over 50,000,000 characters, which is the limit");
      }
      throw malformed.getLineNumber() < 1
          ? new InputException(tree.file, cause)
          : new InputException(
              tree.file,
              "line "
                  + (lines + malformed.getLineNumber())
                  + ", column "
                  + malformed.getColumnNumber(),
              cause);
    } catch (SAXException | IOException | ParserConfigurationException failure) {
      throw new InputException(tree.file, "it is not well-formed XML: " + failure.getMessage());
    } catch (StackOverflowError entityWithinEntity) {
      throw tree.tooDeep("its entities are nested");
    }
  }

  private static SAXParser parser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    SAXParser parser = factory.newSAXParser();
    parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    parser.setProperty("jdk.xml.entityExpansionLimit", ENTITY_USES);
    parser.setProperty("jdk.xml.totalEntitySizeLimit", ENTITY_CHARACTERS);
    parser.setProperty("jdk.xml.maxElementDepth", 0);
    return parser;
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes) {
    if (depth == 0 && !name.equals("svg")) {
      throw new InputException(tree.file, "it is not an SVG: its root element is <" + name + ">");
    }
    if (++depth > Limits.NESTING) {
      throw tree.tooDeep("it is nested");
    }
    if (foreignDepth > 0
        || !(depth == 1 || namespace.isEmpty() || namespace.equals(SvgTree.NAMESPACE))) {
      foreignDepth++;
      return;
    }
    SvgNode node = open == null ? tree.root : keeps ? open.add(name) : new SvgNode(name, open);
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getURI(i).isEmpty()) {
        node.values.put(attributes.getLocalName(i), attributes.getValue(i));
      } else if (attributes.getURI(i).equals(XLINK) && attributes.getLocalName(i).equals("href")) {
        node.values.putIfAbsent("href", attributes.getValue(i));
      }
    }
    if (!keeps) {
      points += Expansion.ownPoints(node);
      Limits.checkPoints(tree.file, points);
    } else if (node.values.containsKey("id")) {
      tree.byId.putIfAbsent(node.get("id"), node);
    }
    open = node;
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    depth--;
    if (foreignDepth > 0) {
      foreignDepth--;
    } else if (open != null) {
      if (name.equals("style")) {
        tree.styleSheets.add(css.toString());
        css.setLength(0);
      }
      open = open.parent;
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (keeps && open != null && open.name.equals("style")) {
      css.append(text, start, length);
    }
  }

  @Override
  public void skippedEntity(String name) {
    tree.leftOut.add("other files");
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (target.equals("xml-stylesheet")) {
      tree.leftOut.add("other files");
    }
  }
}
