package smalti.demos.data;

import static smalti.demos.data.NeuronProbe.CHANNELS;
import static smalti.demos.data.NeuronProbe.RATE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The .meta text of a Neuropixels 1.0 action potential stream, with every channel on the bank nearest the tip. */
final class NeuronHeader {
    private NeuronHeader() {}

    static String text(long samples, String howMade) {
        BigDecimal seconds = BigDecimal.valueOf(samples).divide(BigDecimal.valueOf(RATE), MathContext.DECIMAL64);
        return String.join(
                "\n",
                "acqApLfSy=384,384,1",
                // Readers choose the layout of the tables by the version of SpikeGLX.
                "appVersion=20230411",
                "fileSizeBytes=" + samples * NeuronRecording.SAMPLE_BYTES,
                "fileTimeSecs=" + seconds.toPlainString(),
                "firstSample=0",
                "imAiRangeMax=0.6",
                "imAiRangeMin=-0.6",
                "imChan0apGain=500",
                "imDatPrb_pn=PRB_1_4_0480_1",
                "imDatPrb_type=0",
                "imMaxInt=512",
                "imSampRate=" + RATE,
                "nSavedChans=" + NeuronRecording.WORDS,
                "smaltiSynthetic=" + howMade,
                "snsApLfSy=384,0,1",
                "snsSaveChanSubset=0:383,768",
                "syncSourcePeriod=1",
                "typeThis=imec",
                // The last field is the probe's own high-pass filter: off, since field potentials are kept.
                "~imroTbl=(0,384)" + entries(channel -> channel + " 0 0 500 250 0"),
                "~snsChanMap=(384,384,1)" + entries(channel -> "AP" + channel + ";" + channel + ":" + channel)
                        + "(SY0;768:768)",
                "~snsGeomMap=(PRB_1_4_0480_1,1,0,70)"
                        + entries(channel -> "0:" + Shank.across(channel) + ":" + Shank.height(channel) + ":1"),
                "");
    }

    private static String entries(IntFunction<String> entry) {
        return IntStream.range(0, CHANNELS).mapToObj(entry).collect(Collectors.joining(")(", "(", ")"));
    }
}
