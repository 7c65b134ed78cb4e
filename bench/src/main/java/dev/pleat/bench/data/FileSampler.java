package dev.pleat.bench.data;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads files whole if they fit a budget, and otherwise slices of them, spread evenly over all their bytes. */
public final class FileSampler {
    /** More files than this are measured as one input, since each input takes a share of the time. */
    private static final int MAX_INPUTS = 32;

    private static final int MIN_SLICES = 32;
    private static final int MIN_SLICE_BYTES = 1024;

    private final Environment environment;
    private final boolean measuresEachFile;
    private final int pipeBytes;
    private final int sliceBytes;
    private final double share;

    /** The bytes that the share has earned so far, less those taken. */
    private double credit;

    private FileSampler(List<Source> sources, int budget, int blockSize, Environment environment) {
        this.environment = environment;
        measuresEachFile = sources.size() <= MAX_INPUTS;
        pipeBytes = Math.max(1, budget / sources.size());
        long pipes = sources.stream().filter(source -> source.size() == 0).count();
        share = (double) (budget - pipes * pipeBytes)
                / (double) Math.max(1, sources.stream().mapToLong(Source::size).sum());
        int slice = Math.max(MIN_SLICE_BYTES, budget / MIN_SLICES);
        sliceBytes = Math.max(1, slice / blockSize) * blockSize;
    }

    /** Returns the names of the files that the operands stand for. */
    public static List<String> namesIn(List<String> operands, Environment environment) {
        return Source.find(operands, environment).stream()
                .map(source -> source.path() == null ? "-" : source.name())
                .toList();
    }

    /** Reads about {@code budget} bytes at most. Slices hold whole blocks of {@code blockSize}. */
    public static Workload read(List<String> operands, int budget, int blockSize, Environment environment) {
        List<Source> sources = Source.find(operands, environment);
        List<Input> inputs = new ArrayList<>();
        if (!sources.isEmpty()) {
            FileSampler sampler = new FileSampler(sources, budget, blockSize, environment);
            sources.forEach(source -> inputs.add(sampler.read(source)));
            inputs.removeIf(input -> input.fullBytes() == 0);
        }
        if (inputs.isEmpty()) {
            throw new FileFailure(String.join(", ", operands), "no data to measure");
        }
        Input all = Input.join(inputs.size() + " files", inputs);
        List<String> notes = new ArrayList<>();
        if (inputs.size() < sources.size()) {
            notes.add("Empty files are left out: " + (sources.size() - inputs.size()) + ".");
        }
        if (all.isSampled()) {
            notes.add("The data is sampled: slices from all over a file, or the start of a pipe. See --sample.");
        }
        return new Workload(sources.size() <= MAX_INPUTS ? inputs : List.of(all), List.of(), notes);
    }

    private Input read(Source source) {
        String name = source.name();
        Path path = source.path();
        try {
            if (path == null) {
                return start(name, environment.in());
            }
            if (source.size() == 0) {
                try (InputStream pipe = Files.newInputStream(path)) {
                    return start(name, pipe);
                }
            }
            byte[] sample = slices(path, source.size());
            return new Input(name, source.size(), sample.length == 0 ? List.of() : List.of(sample));
        } catch (IOException e) {
            throw new FileFailure(source.name(), e);
        }
    }

    private Input start(String name, InputStream pipe) throws IOException {
        byte[] start = pipe.readNBytes(pipeBytes);
        return new Input(name, pipe.read() < 0 ? start.length : Input.UNKNOWN, List.of(start));
    }

    private byte[] slices(Path path, long size) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            for (long at = 0; at < size; at += sliceBytes) {
                int length = (int) Math.min(sliceBytes, size - at);
                credit += share * length;
                boolean lastChance = measuresEachFile && sample.size() == 0 && at + sliceBytes > size / 2;
                if (share >= 1 || credit > 0 || lastChance) {
                    credit -= length;
                    sample.write(Channels.newInputStream(file.position(at)).readNBytes(length));
                }
            }
        }
        return sample.toByteArray();
    }
}
