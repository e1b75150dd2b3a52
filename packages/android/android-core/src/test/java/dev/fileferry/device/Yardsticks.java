package dev.fileferry.device;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.channels.FileChannel;

/** What the benchmarks measure the core against, in the same JVM. */
final class Yardsticks {
  private Yardsticks() {}

  /** The plainest durable copy. */
  static long channelCopy(String from, String to) throws IOException {
    try (FileInputStream input = new FileInputStream(from);
        FileOutputStream output = new FileOutputStream(to)) {
      FileChannel source = input.getChannel();
      long done = 0;
      while (done < source.size())
        done += source.transferTo(done, source.size() - done, output.getChannel());
      output.getFD().sync();
      return done;
    }
  }

  /** The bytes of heap that are still reachable. */
  static long heldMemory() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
