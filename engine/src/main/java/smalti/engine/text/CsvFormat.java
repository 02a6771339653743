package smalti.engine.text;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.RowFormat;
import smalti.engine.rows.RowSink;
import smalti.engine.typing.Typing;

/** Text with a row on each line, whatever separates its fields. It takes any text that no other format has claimed. */
public final class CsvFormat implements RowFormat {
    /** Below this, text that is not named as a table is taken for prose. */
    private static final double LEAST_EVENNESS = 0.6;

    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public boolean recognises(InputFile file) {
        return TextFile.start(file).isPresent();
    }

    @Override
    public Set<ReadOption> options() {
        return EnumSet.complementOf(EnumSet.of(ReadOption.TABLE));
    }

    @Override
    public void read(InputFile file, ReadOptions options, RowSink sink, Remarks remarks) throws IOException {
        TextFile text = TextFile.of(file, options, remarks);
        CsvSample sample = CsvSample.of(text, options);
        boolean looksLikeTable = sample.rows().size() > 1
                && sample.evenness() >= LEAST_EVENNESS
                && (sample.width() > 1 || !sample.valueColumns().isEmpty());
        if (!looksLikeTable
                && !file.isNamed("[ct]sv")
                && options.get(ReadOption.DELIMITER).isEmpty()) {
            throw new SmaltiException(
                    "it is text, but its lines make no table; if they do, --delimiter says what separates the fields");
        }
        Typing.read(
                new CsvRows(text, new HeaderSearch(sample, remarks).find(options), options), options, sink, remarks);
    }
}
