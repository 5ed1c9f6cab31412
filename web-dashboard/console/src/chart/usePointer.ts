import type { Map as MapLibre, MapMouseEvent } from "maplibre-gl";
import { useEffect, useEffectEvent, useState } from "react";
import { useLocation } from "wouter";
import type { Position } from "./geometry";
import { PICKABLE } from "./style";

/** The points set so far, or null while the ruler is put away. */
export type Ruler = Position[] | null;

const positionOf = ({ lat, lng }: { lat: number; lng: number }) => ({ lat, lon: lng });

function figureAt(map: MapLibre, { point: { x, y } }: MapMouseEvent) {
  const reach = 5;
  const [found] = map.queryRenderedFeatures(
    [
      [x - reach, y - reach],
      [x + reach, y + reach],
    ],
    { layers: PICKABLE },
  );
  return (found?.properties ?? {}) as { label?: string; href?: string };
}

/**
 * Follows the pointer over the chart. A click sets an end of the ruler while that is out, and
 * otherwise opens the figure under it. For the keyboard, the centre stands in for the pointer.
 */
export function usePointer(map: MapLibre | null, ruler: Ruler, setRuler: (ruler: Ruler) => void) {
  const [pointer, setPointer] = useState<{ position: Position; label?: string } | null>(null);
  const [, navigate] = useLocation();
  const setEnd = (end: Position) => setRuler(ruler?.length === 1 ? [...ruler, end] : [end]);

  const onClick = useEffectEvent((event: MapMouseEvent) => {
    const { href } = figureAt(event.target, event);
    if (ruler) setEnd(positionOf(event.lngLat));
    else if (href) navigate(href);
  });
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === "Escape") setRuler(null);
    if (event.key === "Enter" && ruler && map) setEnd(positionOf(map.getCenter()));
  });

  useEffect(() => {
    if (!map) return;
    const canvas = map.getCanvas();
    const subscriptions = [
      map.on("click", onClick),
      map.on("mouseout", () => setPointer(null)),
      map.on("mousemove", (event) => {
        const { label, href } = figureAt(map, event);
        canvas.style.cursor = href ? "pointer" : "";
        setPointer({ position: positionOf(event.lngLat), label });
      }),
      map.on("moveend", (event) => {
        if (event.originalEvent instanceof KeyboardEvent) {
          setPointer({ position: positionOf(map.getCenter()) });
        }
      }),
    ];
    canvas.addEventListener("keydown", onKey);
    return () => {
      canvas.removeEventListener("keydown", onKey);
      for (const subscription of subscriptions) subscription.unsubscribe();
    };
  }, [map]);

  return pointer;
}
