package smalti.engine.astro;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowFormat;
import smalti.engine.rows.RowSink;
import smalti.engine.text.TextFile;

/** The Virtual Observatory's XML tables, with their rows as TABLEDATA, BINARY, BINARY2 or FITS. */
public final class VoTableFormat implements RowFormat {
    private static final Pattern START = Pattern.compile("(?s)\\s*<.*?\\bVOTABLE\\b");

    @Override
    public String name() {
        return "VOTable";
    }

    @Override
    public boolean recognises(InputFile file) {
        return TextFile.start(file)
                .filter(text -> START.matcher(text).lookingAt() && !text.matches("(?is)\\s*<(!doctype )?html.*"))
                .isPresent();
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.TABLE);
    }

    @Override
    public void read(InputFile file, ReadOptions options, RowSink sink, Remarks remarks) throws IOException {
        StarRows.silenceStil();
        VoTableHandler handler = new VoTableHandler(options, sink, remarks);
        try (InputStream bytes = file.open(0, 1)) {
            XMLReader parser = closedParser();
            parser.setContentHandler(handler);
            parser.setErrorHandler(new DefaultHandler());
            DefaultHandler2 noEntities = new DefaultHandler2() {
                @Override
                public void internalEntityDecl(String name, String value) {
                    throw refusal(name);
                }

                @Override
                public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
                    throw refusal(name);
                }
            };
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", noEntities);
            parser.parse(new InputSource(bytes));
            handler.finish();
        } catch (SAXException broken) {
            handler.rethrowFailure();
            String cause = String.valueOf(broken.getMessage());
            String line = broken instanceof SAXParseException located ? " on line " + located.getLineNumber() : "";
            throw new SmaltiException(
                    cause.matches("(?s).*(same entity|Premature end).*")
                            ? "it is cut short" + line
                            : "it is broken" + line + ": " + cause,
                    broken);
        } finally {
            handler.abandon();
        }
    }

    private static SmaltiException refusal(String entity) {
        return new SmaltiException(
                "it declares the XML entity " + Remarks.quoted(entity) + ", and entities are never resolved");
    }

    /** A parser that opens nothing but the text that it is given. Old files name a DTD, which is passed over. */
    private static XMLReader closedParser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
