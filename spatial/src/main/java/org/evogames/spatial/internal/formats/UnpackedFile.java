package org.evogames.spatial.internal.formats;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.TextFiles;
import org.evogames.core.internal.table.Cells;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.Wanted;

/**
 * The bytes of a network file, taken out of gzip or zip as they are read. Nothing is written to disk.
 *
 * @param source what messages call it
 * @param ending that of its own name, in lower case and with no dot
 * @param bytes its content
 */
record UnpackedFile(String source, String ending, InputStream bytes) implements Closeable {
    private static final int SIGNATURE = 512;
    private static final int NAMES_SHOWN = 5;
    private static final Pattern NO_DATA = Pattern.compile(
            "(?is)__MACOSX/.*|(.*/)?(|\\..*|(readme|licen[cs]e|citation|desktop\\.ini|thumbs\\.db)[^/]*|[^/]*\\.(html?|pdf|md|docx?|png))");

    /** Names that tell a network from the files beside it, the surer first. */
    private static final List<Pattern> NETWORK = List.of(
            Pattern.compile("(?is).*\\.(graphml|gexf|gml|net|paj|dl|mtx|edges|edgelist|adjlist)(\\.gz)?"),
            Pattern.compile("(?is)(.*/)?([^/]*(edge|link)[^/]*|out\\.[^/]*)"));

    static UnpackedFile open(Path file, long maxBytes) throws IOException {
        UnpackedFile opened = of(file.toString(), String.valueOf(file.getFileName()), TextFiles.open(file, maxBytes));
        try {
            if (opened.startsWith('P', 'K', 3, 4) || opened.startsWith('P', 'K', 5, 6)) {
                opened.close();
                opened = inZip(file, maxBytes);
            }
            return opened.startsWith(0x1F, 0x8B)
                    ? new UnpackedFile(
                            opened.source,
                            opened.ending,
                            new BufferedInputStream(
                                    new Undamaged(new GZIPInputStream(opened.bytes, 1 << 16), opened.source)))
                    : opened;
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    private static UnpackedFile of(String source, String name, InputStream bytes) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return new UnpackedFile(
                source,
                plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "",
                new BufferedInputStream(bytes));
    }

    private static UnpackedFile inZip(Path file, long maxBytes) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1); // for names not marked as UTF-8
        try {
            NetworkBuilder archive = new NetworkBuilder(file.toString(), Wanted.NOTHING);
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            OtherFormats.refuseDocument(names, archive);
            ZipEntry entry = zip.getEntry(network(names, archive));
            if (entry.getSize() > maxBytes) {
                throw archive.refusal("it is too large once unpacked: the limit is " + (maxBytes >> 20) + " MiB");
            }
            String source = file + " (" + entry.getName().replaceAll("\\p{Cc}", " ") + ")";
            return of(source, entry.getName(), new Undamaged(new ZipEntryStream(zip, entry), source));
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    private static String network(List<String> names, NetworkBuilder archive) {
        List<String> data =
                names.stream().filter(NO_DATA.asMatchPredicate().negate()).toList();
        for (Pattern pattern : NETWORK) {
            List<String> likely =
                    data.stream().filter(pattern.asMatchPredicate()).toList();
            data = likely.isEmpty() ? data : likely;
        }
        if (data.size() != 1) {
            throw archive.refusal(
                    data.isEmpty()
                            ? "this archive holds no data"
                            : "this archive holds " + data.size() + " files that may be the network ("
                                    + data.stream()
                                            .limit(NAMES_SHOWN)
                                            .map(Cells::quoted)
                                            .collect(Collectors.joining(", "))
                                    + "); unpack it, and name the one to read");
        }
        return data.get(0);
    }

    /** The first bytes, which are left to be read. */
    byte[] signature() throws IOException {
        bytes.mark(SIGNATURE);
        byte[] start = bytes.readNBytes(SIGNATURE);
        bytes.reset();
        return start;
    }

    private boolean startsWith(int... expected) throws IOException {
        byte[] start = signature();
        return start.length >= expected.length
                && IntStream.range(0, expected.length).allMatch(i -> (start[i] & 0xFF) == expected[i]);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** Refuses a damaged archive here, since a parser would pass the failure on as a fault in its text. */
    private static final class Undamaged extends FilterInputStream {
        private final String source;

        Undamaged(InputStream in, String source) {
            super(in);
            this.source = source;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                return in.read(into, offset, length);
            } catch (IOException e) {
                throw new InvalidInputException(source + ": the archive is damaged or cut short: " + e.getMessage(), e);
            }
        }
    }

    /** An entry that closes its archive, and is held to its checksum, which {@link ZipFile} ignores. */
    private static final class ZipEntryStream extends CheckedInputStream {
        private final ZipFile zip;
        private final long expected;

        ZipEntryStream(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            this.expected = entry.getCrc();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new ZipException("wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
