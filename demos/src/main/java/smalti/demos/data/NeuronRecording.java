package smalti.demos.data;

import static smalti.demos.data.NeuronProbe.CHANNELS;
import static smalti.demos.data.NeuronProbe.RATE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.UserFiles;

/** A seed's recording as a SpikeGLX .bin and the .meta beside it. Immutable. */
record NeuronRecording(Path bin, long samples, long seed, String howMade) {
    static final int WORDS = CHANNELS + 1;
    static final int SAMPLE_BYTES = WORDS * Short.BYTES;

    private static final int CHUNK_SAMPLES = 1024;
    private static final short SYNC_BIT = 1 << 6;
    private static final Executor OWN_THREAD = task -> {
        Thread thread = new Thread(task, "smalti-generate");
        thread.setDaemon(true);
        thread.start();
    };

    Path meta() {
        String name = String.valueOf(bin.getFileName());
        return bin.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".meta");
    }

    boolean isWhole() {
        try {
            return Files.size(bin) == samples * SAMPLE_BYTES
                    && Files.readString(meta()).equals(NeuronHeader.text(samples, howMade));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Neither file is replaced until all samples are written. */
    void write(int threads, WorkHandle handle) {
        handle.throwIfCancelled();
        DiskSpace.require(bin, (double) samples * SAMPLE_BYTES);
        if (Files.isDirectory(meta())) {
            throw new SmaltiException("cannot write " + meta() + ": it is a folder");
        }
        AtomicBoolean headerInPlace = new AtomicBoolean();
        try {
            UserFiles.writeAtomically(bin, partial -> {
                writeSamples(partial, threads, handle);
                UserFiles.writeAtomically(meta(), text -> Files.writeString(text, NeuronHeader.text(samples, howMade)));
                headerInPlace.set(true);
            });
        } catch (SmaltiException failure) {
            if (headerInPlace.get()) {
                withdrawHeader(failure);
            }
            throw failure;
        }
    }

    private void withdrawHeader(SmaltiException cause) {
        try {
            Files.deleteIfExists(meta());
        } catch (IOException failure) {
            cause.addSuppressed(failure);
        }
    }

    private void writeSamples(Path file, int threads, WorkHandle handle) throws IOException {
        NeuronSignal signal = new NeuronSignal(seed);
        AtomicLong claimed = new AtomicLong();
        handle.begin(() -> Math.min(1, (double) claimed.get() / (double) samples));
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            Runnable worker = () -> writeChunks(signal, claimed, out, handle);
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(worker, OWN_THREAD))
                            .limit(threads)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof IOException cause
                    ? cause
                    : new IOException(SmaltiException.describe(failure), failure);
        } finally {
            handle.end();
        }
        handle.throwIfCancelled();
    }

    private void writeChunks(NeuronSignal signal, AtomicLong claimed, FileChannel out, WorkHandle handle) {
        short[] words = new short[CHUNK_SAMPLES * WORDS];
        ByteBuffer bytes =
                ByteBuffer.allocateDirect(CHUNK_SAMPLES * SAMPLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try {
            for (long start = claimed.getAndAdd(CHUNK_SAMPLES);
                    start < samples && !handle.isCancelled();
                    start = claimed.getAndAdd(CHUNK_SAMPLES)) {
                int count = (int) Math.min(CHUNK_SAMPLES, samples - start);
                signal.read(start, count, 0, CHANNELS, words, WORDS);
                for (int sample = 0; sample < count; sample++) {
                    words[sample * WORDS + CHANNELS] = (start + sample) % RATE < RATE / 2 ? 0 : SYNC_BIT;
                }
                bytes.clear().limit(count * SAMPLE_BYTES).asShortBuffer().put(words, 0, count * WORDS);
                while (bytes.hasRemaining()) {
                    out.write(bytes, start * SAMPLE_BYTES + bytes.position());
                }
            }
        } catch (IOException failure) {
            throw new CompletionException(failure);
        } finally {
            // A worker that fails leaves the others nothing more to do.
            claimed.set(samples);
        }
    }
}
