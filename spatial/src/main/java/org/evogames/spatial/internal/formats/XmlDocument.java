package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.NetworkFormat;
import org.evogames.spatial.internal.named.Listing;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.tables.StatedLayout;
import org.jspecify.annotations.Nullable;

/** GraphML or GEXF, read through the JDK's streaming XML parser. It reads no DTD, so it resolves no entity. */
final class XmlDocument {
    /** What makes a network of the elements below the root. */
    interface Handler {
        void open(String element) throws XMLStreamException;

        void close(String element);

        Listing finish();
    }

    private static final Pattern DOCTYPE = Pattern.compile("(?s)\\s*+((<\\?.*?\\?>|<!--.*?-->)\\s*+){0,50}+<!DOCTYPE");
    private static final String NO_DOCTYPE = "a DOCTYPE is never read, nor are its entities resolved; remove it";

    private final XMLStreamReader xml;
    private final NetworkBuilder network;
    private final int linesAbove;

    private XmlDocument(XMLStreamReader xml, NetworkBuilder network, int linesAbove) {
        this.xml = xml;
        this.network = network;
        this.linesAbove = linesAbove;
    }

    /** Reads {@code text}, which starts with {@code head}. */
    static Listing read(Reader text, String head, StatedLayout stated, NetworkBuilder network) throws IOException {
        Matcher doctype = DOCTYPE.matcher(head);
        if (doctype.lookingAt()) { // before the parser meets it, which writes to standard error if it is cut short
            throw network.refusal(doctype.group().lines().count(), NO_DOCTYPE);
        }
        String above = head.substring(0, head.indexOf('<')); // XML allows nothing before its declaration
        int linesAbove =
                (int) text.skip(above.length()) - above.replace("\n", "").length();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD these limits would only count the likes of &amp;, and they differ between JDKs.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxElementDepth", "100");
        try {
            return new XmlDocument(factory.createXMLStreamReader(text), network, linesAbove).read(stated);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw network.refusal(linesAbove + line, "this is not well-formed XML: " + reason.replace('\n', ' '));
        } catch (MissingResourceException e) { // the parser lacks the text of its message for a bad character in a DTD
            throw network.refusal("this is not well-formed XML: " + e.getKey());
        }
    }

    private Listing read(StatedLayout stated) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw refusal(NO_DOCTYPE);
            }
        }
        boolean gexf = xml.getLocalName().equals("gexf");
        if (!gexf && !xml.getLocalName().equals("graphml")) {
            throw refusal("this XML is not GraphML or GEXF: it starts with " + Cells.quoted(xml.getLocalName()));
        }
        stated.require(gexf ? NetworkFormat.GEXF : NetworkFormat.GRAPHML, network);
        Handler handler = gexf ? new GexfReader(this, network) : new GraphMlReader(this, network);
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> handler.open(xml.getLocalName());
                case XMLStreamConstants.END_ELEMENT -> handler.close(xml.getLocalName());
                default -> {}
            }
        }
        return handler.finish();
    }

    /** Reads the element that has just opened to its end, and returns its text. {@code inner} hears of those within. */
    String text(Consumer<String> inner) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isStartElement()) {
                inner.accept(xml.getLocalName());
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
        return text.toString();
    }

    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    int line() {
        return linesAbove + xml.getLocation().getLineNumber();
    }

    InvalidInputException refusal(String reason) {
        return network.refusal(line(), reason);
    }
}
