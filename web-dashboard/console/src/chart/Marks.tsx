import type { Map as MapLibre } from "maplibre-gl";
import { Link } from "wouter";
import { useStation } from "../registers/stations";
import type { Mark } from "./content";
import { placeLabels } from "./labels";
import { MarkSymbol } from "./MarkSymbol";
import { pixelOf, useView } from "./useMap";

const IMPORTANCE: Mark["kind"][] = [
  "casualty",
  "unplaced",
  "urgency",
  "answered",
  "faulty-site",
  "site",
  "ship",
  "area-call",
  "warning",
];

/** The buttons at the right edge would cover a label. */
const TOOLS_REM = 3;

const Name = ({ mark }: { mark: Mark }) => useStation(mark.mmsi ?? null)?.name ?? mark.label;

export function Marks({ map, marks }: { map: MapLibre; marks: Mark[] }) {
  useView(map);
  const { clientWidth, clientHeight } = map.getContainer();
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const inView = marks
    .toSorted((a, b) => IMPORTANCE.indexOf(a.kind) - IMPORTANCE.indexOf(b.kind))
    .map((mark) => {
      const { x, y } = pixelOf(map, mark.position);
      const letters = Math.max(mark.label.length, (mark.note?.length ?? 0) * 0.85);
      const size = { width: (letters * 0.58 + 0.8) * rem, height: (mark.note ? 2.4 : 1.3) * rem };
      return {
        mark,
        x,
        y,
        ...size,
        essential: IMPORTANCE.indexOf(mark.kind) <= IMPORTANCE.indexOf("answered"),
      };
    })
    .filter(({ x, y }) => x >= 0 && y >= 0 && x <= clientWidth && y <= clientHeight);
  const sides = placeLabels(inView, clientWidth - TOOLS_REM * rem, rem);

  return inView.map(({ mark, x, y }, i) => {
    const body = (
      <>
        <MarkSymbol kind={mark.kind} />
        <span className={sides[i] ? `mark-label ${sides[i]}` : "unseen"}>
          <Name mark={mark} /> {mark.note && <small>{mark.note}</small>}
        </span>
        {!sides[i] && mark.origin !== "live" && (
          <span className="mark-origin" aria-hidden>
            {mark.origin === "replayed" ? "REPLAY" : "SIM"}
          </span>
        )}
      </>
    );
    const props = {
      className: `mark ${mark.kind}`,
      style: { left: x, top: y, zIndex: inView.length - i },
      title: mark.label,
    };
    return mark.href ? (
      <Link key={mark.id} href={mark.href} {...props}>
        {body}
      </Link>
    ) : (
      <span key={mark.id} {...props}>
        {body}
      </span>
    );
  });
}
