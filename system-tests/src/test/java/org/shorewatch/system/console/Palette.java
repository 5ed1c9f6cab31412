package org.shorewatch.system.console;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts a screenshot to 256 colours, which keeps the pictures in the repository small. */
final class Palette {
  private static final int SIZE = 256;

  private Palette() {}

  /** Each next colour is the one whose pixels the palette so far serves worst. */
  static BufferedImage reduce(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    Map<Integer, Long> counts =
        IntStream.of(pixels).boxed().collect(groupingBy(identity(), counting()));
    int[] palette = new int[SIZE];
    palette[0] = pixels[0];
    Map<Integer, Integer> nearest = new HashMap<>();
    counts.keySet().forEach(colour -> nearest.put(colour, 0));
    for (int size = 1; size < SIZE; size++) {
      int index = size;
      palette[index] =
          counts.keySet().stream()
              .max(
                  Comparator.comparingLong(
                      c -> counts.get(c) * distance(c, palette[nearest.get(c)])))
              .orElseThrow();
      nearest.replaceAll(
          (c, old) -> distance(c, palette[index]) < distance(c, palette[old]) ? index : old);
    }
    var model = new IndexColorModel(8, SIZE, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    var reduced =
        new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    reduced
        .getRaster()
        .setPixels(
            0, 0, width, image.getHeight(), IntStream.of(pixels).map(nearest::get).toArray());
    return reduced;
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((a >> shift) & 255) - ((b >> shift) & 255);
      sum += difference * difference;
    }
    return sum;
  }
}
