import "maplibre-gl/dist/maplibre-gl.css";
import { Minus, Plus, Ruler as RulerIcon, Scan } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useTiles } from "../session/session";
import { IconButton } from "../ui/controls";
import { useShortcut } from "../ui/shortcut";
import { positionText, rangeAndBearing } from "../words/place";
import type { Figure, Focus, Mark } from "./content";
import { Graticule } from "./Graticule";
import { Marks } from "./Marks";
import { bringIntoView, useMap } from "./useMap";
import { type Ruler, usePointer } from "./usePointer";

export interface ChartProps {
  marks: Mark[];
  figures: Figure[];
  focus: Focus;
  children?: ReactNode;
}

export default function ChartView({ marks, figures, focus, children }: ChartProps) {
  const container = useRef<HTMLDivElement>(null);
  const tiles = useTiles();
  const [ruler, setRuler] = useState<Ruler>(null);
  const map = useMap(container, tiles, [
    ...figures,
    { kind: "ruler", shape: "point", points: ruler ?? [] },
    { kind: "ruler", shape: "line", points: ruler ?? [] },
  ]);
  const pointer = usePointer(map, ruler, setRuler);

  // The view follows the focus, also as the banner takes room, until the operator moves it.
  const moved = useRef(false);
  const showFocus = () => {
    moved.current = false;
    if (map) bringIntoView(map, focus.points);
  };
  const follow = useEffectEvent(showFocus);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key says when to move
  useEffect(() => follow(), [map, focus.key]);
  useEffect(() => {
    const subscriptions = [
      map?.on("resize", () => moved.current || follow()),
      map?.on("movestart", (event) => {
        if (event.originalEvent) moved.current = true;
      }),
    ];
    return () => {
      for (const subscription of subscriptions) subscription?.unsubscribe();
    };
  }, [map]);

  const zoom = (by: number) => {
    moved.current = true;
    map?.zoomTo(map.getZoom() + by);
  };
  const toggleRuler = () => {
    setRuler(ruler ? null : []);
    map?.getCanvas().focus();
  };
  useShortcut("f", showFocus);
  useShortcut("r", toggleRuler);

  const [from, to = pointer?.position] = ruler ?? [];
  return (
    <>
      <div ref={container} className={ruler ? "chart-canvas measuring" : "chart-canvas"} />
      <div className="chart-overlay">
        {map && <Graticule map={map} />}
        {map && <Marks map={map} marks={marks} />}
      </div>
      <div className="chart-tools">
        <IconButton icon={Plus} label="Zoom in" onClick={() => zoom(1)} />
        <IconButton icon={Minus} label="Zoom out" onClick={() => zoom(-1)} />
        <IconButton icon={Scan} label="Fit the chart (F)" onClick={showFocus} />
        <IconButton
          icon={RulerIcon}
          label="Range and bearing (R)"
          aria-pressed={ruler !== null}
          onClick={toggleRuler}
        />
        {children}
      </div>
      <div className="chart-readout">
        {pointer?.label && <span>{pointer.label}</span>}
        {ruler && (
          <output aria-label="Range and bearing">
            {from && to ? rangeAndBearing(from, to) : "Click two points, or press Enter at each"}
          </output>
        )}
        {pointer && <span>{positionText(pointer.position)}</span>}
      </div>
      <small className="chart-credit">
        {tiles?.attribution ?? "Natural Earth"} · Not for navigation
      </small>
    </>
  );
}
