package org.shorewatch.protocol.navtex.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorewatch.protocol.geo.Position;

/**
 * Something that a message puts on the chart.
 *
 * @param points one for a point or a circle's centre; an area does not repeat its first corner
 * @param radiusNm a circle's radius, and null for the other kinds
 */
public record Shape(Kind kind, List<Position> points, @Nullable Double radiusNm) {
  public enum Kind {
    POINT,
    CIRCLE,
    LINE,
    AREA
  }
}
