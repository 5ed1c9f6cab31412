import type { Map as MapLibre } from "maplibre-gl";
import { latitudeText, longitudeText } from "../words/place";
import { useView } from "./useMap";

const STEPS_MINUTES = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600];
const LEAST_SPACING_PX = 110;

function multiples(stepMinutes: number, from: number, to: number): number[] {
  const first = Math.ceil((from * 60) / stepMinutes);
  const length = Math.floor((to * 60) / stepMinutes) - first + 1;
  return Array.from({ length }, (_, i) => ((first + i) * stepMinutes) / 60);
}

/** Meridians and parallels, which also give the scale: a minute of latitude is a mile. */
export function Graticule({ map }: { map: MapLibre }) {
  useView(map);
  const view = map.getBounds();
  const minutesPerPixel = ((view.getEast() - view.getWest()) * 60) / map.getContainer().clientWidth;
  const step = (shrink: number) =>
    STEPS_MINUTES.find((minutes) => minutes >= minutesPerPixel * shrink * LEAST_SPACING_PX) ?? 3600;
  const shrink = Math.cos((map.getCenter().lat * Math.PI) / 180);
  return (
    <svg className="graticule" aria-hidden="true">
      {multiples(step(1), view.getWest(), view.getEast()).map((lon) => (
        <g key={lon} transform={`translate(${Math.round(map.project([lon, 0]).x) + 0.5})`}>
          <line y2="100%" />
          <text x="0.4em" y="1.2em">
            {longitudeText(lon)}
          </text>
        </g>
      ))}
      {multiples(step(shrink), view.getSouth(), view.getNorth()).map((lat) => {
        const y = Math.round(map.project([0, lat]).y) + 0.5;
        return (
          <g key={lat} transform={`translate(0 ${y})`}>
            <line x2="100%" />
            <text x="0.4em" y="-0.4em">
              {y > 50 && latitudeText(lat)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
