package org.shorewatch.benchmarks.dsc;

import java.lang.management.ManagementFactory;

/** What this process has used. */
final class Usage {
  private Usage() {}

  /** All threads, so that the collector and the compiler count too. */
  static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  static double heapMegabytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }
}
