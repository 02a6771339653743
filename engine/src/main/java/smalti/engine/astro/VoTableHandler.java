package smalti.engine.astro;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowSink;
import smalti.engine.rows.TableChoice;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.votable.TableContentHandler;
import uk.ac.starlink.votable.TableHandler;

/**
 * Lets STIL decode one of a VOTable's tables, and watches the XML for what it would pass over. Binary rows arrive on a
 * thread of STIL's, while the parser's thread feeds it.
 */
final class VoTableHandler extends TableContentHandler implements TableHandler {
    private static final Pattern BLANK = Pattern.compile("(?i)\\s*([-+]?nan|\\?|null)?\\s*");

    private final ReadOptions options;
    private final RowSink sink;
    private final Remarks remarks;
    private final List<String> tables = new ArrayList<>();
    private final List<String> nullValues = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Occurrences uneven = new Occurrences();
    private Optional<String> status = Optional.empty();
    private Optional<StarTable> chosen = Optional.empty();
    private boolean isChosen;
    private boolean isCollecting;
    private boolean isInStream;
    private boolean isInRow;
    private volatile @Nullable StarRows rows;
    private volatile @Nullable RuntimeException failure;

    VoTableHandler(ReadOptions options, RowSink sink, Remarks remarks) {
        super(true);
        this.options = options;
        this.sink = sink;
        this.remarks = remarks;
        setReadHrefTables(false);
    }

    @Override
    public void startElement(String namespace, String tag, String qualified, Attributes attributes)
            throws SAXException {
        switch (tag) {
            case "TABLE" -> {
                tables.add(
                        Objects.requireNonNullElse(attributes.getValue("name"), Integer.toString(tables.size() + 1)));
                String wanted = options.get(ReadOption.TABLE).orElse("1");
                isChosen = chosen.isEmpty()
                        && (wanted.equalsIgnoreCase(tables.get(tables.size() - 1))
                                || wanted.equals(Integer.toString(tables.size())));
                setTableHandler(isChosen ? this : null);
                nullValues.clear();
            }
            case "FIELD" -> nullValues.add("");
            case "VALUES" -> {
                if (!nullValues.isEmpty() && attributes.getValue("null") != null) {
                    nullValues.set(nullValues.size() - 1, attributes.getValue("null"));
                }
            }
            case "STREAM" -> {
                if (isChosen && attributes.getValue("href") != null) {
                    throw new SmaltiException("its rows are in another file, "
                            + Remarks.quoted(attributes.getValue("href")) + ", and such a link is never followed");
                }
                isInStream = true;
            }
            case "TR" -> {
                cells.clear();
                isInRow = true;
            }
            case "INFO" ->
                status = Optional.ofNullable(
                        "QUERY_STATUS".equals(attributes.getValue("name")) ? attributes.getValue("value") : null);
            default -> {}
        }
        isCollecting = tag.equals("TD") || tag.equals("INFO");
        text.setLength(0);
        super.startElement(namespace, tag, qualified, attributes);
    }

    @Override
    public void characters(char[] letters, int start, int length) throws SAXException {
        if (isCollecting) {
            text.append(letters, start, length);
        }
        super.characters(letters, start, length);
        rethrowFailure();
    }

    @Override
    public void endElement(String namespace, String tag, String qualified) throws SAXException {
        isCollecting = false;
        isInStream = false;
        if (tag.equals("TD")) {
            cells.add(text.toString());
        } else if (tag.equals("INFO")) {
            status.ifPresent(this::noteStatus);
        }
        super.endElement(namespace, tag, qualified);
        isInRow &= !tag.equals("TR");
        rethrowFailure();
    }

    @Override
    public void skippedEntity(String name) {
        throw new SmaltiException(
                "it uses the XML entity " + Remarks.quoted(name) + ", and entities are never resolved");
    }

    @Override
    public void startTable(StarTable table) {
        chosen = Optional.of(table);
        guarded(() -> rows = new StarRows(table, sink, remarks));
    }

    @Override
    public void rowData(@Nullable Object[] row) {
        guarded(() -> {
            StarRows target = Objects.requireNonNull(rows);
            long line = getLocator().getLineNumber();
            if (isInRow && cells.size() != row.length) {
                uneven.add(line, "");
                return;
            }
            for (int column = 0; isInRow && column < row.length; column++) {
                String cell = cells.get(column);
                if (Tables.isBlank(row[column])
                        && !BLANK.matcher(cell).matches()
                        && (column >= nullValues.size() || !cell.strip().equals(nullValues.get(column)))) {
                    target.addUnreadable(column, line, cell);
                }
            }
            target.add(row, line);
        });
    }

    @Override
    public void endTable() {}

    /** Called after the last element. */
    void finish() {
        TableChoice.among(tables, options, remarks);
        if (rows == null) {
            throw new SmaltiException("its table has no data");
        }
        uneven.remarkLeftOut("with more or fewer cells than there are fields", remarks);
        rows.finish(chosen.orElseThrow().getRowCount() - uneven.count(), remarks);
    }

    /** Ends STIL's thread, if the parser has stopped within a stream. */
    void abandon() {
        if (isInStream) {
            failure = new CancellationException();
            try {
                super.endElement("", "STREAM", "STREAM");
            } catch (SAXException cutShort) {
                // The first failure is on its way to the user.
            }
        }
    }

    void rethrowFailure() {
        RuntimeException first = failure;
        if (first != null) {
            throw first;
        }
    }

    /** Keeps a failure for the parser's thread, since on STIL's it would be lost. */
    private void guarded(Runnable step) {
        try {
            if (failure == null) {
                step.run();
            }
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
    }

    private void noteStatus(String value) {
        if (value.equals("ERROR")) {
            throw new SmaltiException("the archive's query failed: "
                    + StringUtils.abbreviate(text.toString().strip().replaceAll("\\s+", " "), 300));
        }
        if (value.equals("OVERFLOW")) {
            remarks.add("the archive cut this result off at its limit of rows");
        }
    }
}
