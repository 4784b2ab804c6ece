package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.Words;
import dev.lookahead.trace.InputException;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Parses XML without resolving anything that it names. xcsp3-tools would use the parser's defaults, which do. */
final class SafeXml {
    private static final int DEEPEST = 200;

    private SafeXml() {}

    static Document parse(ModelText text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            factory.setIgnoringComments(true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
            Document document = parser.parse(new InputSource(new StringReader(text.text())));
            String root = document.getDocumentElement().getTagName();
            if (!root.equals("instance")) {
                throw new InputException(
                        text.file(),
                        "not an XCSP3 model: the root element is " + Words.quote(root) + ", not 'instance'");
            }
            return document;
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage());
            throw new InputException(
                    text.file(),
                    e.getLineNumber(),
                    cause.contains("DOCTYPE") ? "a DOCTYPE is not allowed in a model" : "malformed XML: " + cause);
        } catch (SAXException | IOException e) {
            throw new InputException(text.file(), "malformed XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
