package org.evogames.core.experiment.internal.folder;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evogames.core.InvalidInputException;

/** What fits on the disk of a results folder. */
public final class DiskSpace {
    private static final List<String> UNITS = List.of("bytes", "kB", "MB", "GB", "TB", "PB");

    private DiskSpace() {}

    /**
     * Refuses to write so many {@code bytes} into a folder, which need not exist yet, whose disk has less room. {@code what}
     * and {@code advice} open and close the message.
     */
    public static void require(Path folder, double bytes, String what, String advice) {
        long free = free(folder);
        if (bytes > free) {
            throw new InvalidInputException(what + "; with the journal that needs " + inWords(bytes)
                    + ", and the disk of " + folder + " has only " + inWords((double) free) + " free: " + advice);
        }
    }

    /** A size to two digits, as in "1.5 GB". */
    public static String inWords(double bytes) {
        int unit = 0;
        double count = bytes;
        for (; count >= 1000 && unit < UNITS.size() - 1; unit++) {
            count /= 1000;
        }
        return new BigDecimal(count).round(new MathContext(2)).toPlainString() + " " + UNITS.get(unit);
    }

    /** Where the system cannot tell, as on some network drives, writing is tried: a full disk loses no run. */
    private static long free(Path folder) {
        Path existing = folder.toAbsolutePath();
        for (Path above = existing; above != null && !Files.exists(existing); above = above.getParent()) {
            existing = above;
        }
        try {
            FileStore disk = Files.getFileStore(existing);
            return disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
        } catch (IOException e) {
            return Long.MAX_VALUE;
        }
    }
}
