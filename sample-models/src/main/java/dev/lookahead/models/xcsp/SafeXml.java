package dev.lookahead.models.xcsp;

import dev.lookahead.graph.Span;
import dev.lookahead.io.InputException;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.WordReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML without resolving anything that it names. The parser's defaults would. */
final class SafeXml extends DefaultHandler {
    private static final int DEEPEST = 200;

    private record Open(
            Map<String, String> attributes, StringBuilder text, List<XmlElement> children, int line, Span start) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final List<XmlElement> roots = new ArrayList<>();
    private final TagScanner tags;
    private @Nullable Locator locator;

    private SafeXml(TagScanner tags) {
        this.tags = tags;
    }

    static XmlElement parse(ModelText text) {
        SafeXml handler = new SafeXml(new TagScanner(InstanceFile.name(text), InstanceFile.lines(text)));
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", DEEPEST);
            // XML allows nothing before its declaration, and has no use for the no-break spaces of pasted text.
            String xml = text.text().replace('\u00A0', ' ').replaceFirst("\\A(\\s+)<\\?xml[^>]*>", "$1");
            parser.parse(new InputSource(new StringReader(xml)), handler);
        } catch (SAXParseException e) {
            throw new InputException(
                    text.file(), Math.max(1, e.getLineNumber()), explain(String.valueOf(e.getMessage())));
        } catch (SAXException | IOException e) {
            throw new InputException(text.file(), "malformed XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        XmlElement root = handler.roots.get(0);
        if (!root.name().equals("instance")) {
            throw new InputException(
                    text.file(),
                    root.line(),
                    "not an XCSP3 model: the root element is " + WordReader.quote(root.name()) + ", not 'instance'");
        }
        return root;
    }

    private static String explain(String complaint) {
        if (complaint.contains("DOCTYPE")) {
            return "a DOCTYPE is not allowed in a model";
        }
        return complaint.contains("maxElementDepth")
                ? "elements are nested deeper than the limit of " + DEEPEST
                : "malformed XML: " + complaint;
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
        Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(given.getQName(i), given.getValue(i));
        }
        open.push(new Open(
                attributes,
                new StringBuilder(),
                new ArrayList<>(),
                locator == null ? 1 : locator.getLineNumber(),
                tags.open()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open closed = open.pop();
        XmlElement tag = new XmlElement(
                name,
                closed.attributes,
                closed.text.toString().strip(),
                List.copyOf(closed.children),
                closed.line,
                tags.close(closed.start));
        (open.isEmpty() ? roots : open.element().children).add(tag);
    }
}
