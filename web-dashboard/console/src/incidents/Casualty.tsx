import type { Incident } from "../api/types";
import { rangeNm } from "../chart/geometry";
import { useSites } from "../receivers/sites";
import { useStation } from "../registers/stations";
import { Damaged, DoubtTag, OriginTag, Tag } from "../ui/tags";
import { rangeAndBearing } from "../words/place";
import { spelled } from "../words/text";

type Identity = Pick<Incident, "casualty" | "casualtyText" | "casualtyName">;
type Place = Pick<Incident, "position" | "positionText" | "sites">;

export function Who({
  casualty: { casualty, casualtyText, casualtyName },
}: {
  casualty: Identity;
}) {
  const station = useStation(casualty);
  const name = casualtyName ?? station?.name;
  const kind = station?.kind === "ship" ? null : station?.kind;
  const particulars = [name && casualtyText, station?.callSign, kind, station?.flagState];
  return (
    <div className="who">
      <p className="large">
        {name ? <bdi>{name}</bdi> : <Damaged text={casualtyText ?? "Unidentified casualty"} />}
      </p>
      <p className="muted">
        {particulars.filter(Boolean).join(" · ") ||
          (casualtyText?.includes("?") && "MMSI partly unreadable")}
      </p>
    </div>
  );
}

/** The position, and where that is from the nearest site: numbers alone place nothing at a glance. */
export function useWhereabouts({ position, positionText, sites }: Place): string {
  const placed = useSites().flatMap(({ name, position: at }) => (at ? [{ name, at }] : []));
  if (!position) {
    return `${positionText ? "Partly unreadable. " : ""}Heard by ${sites.join(", ")}`;
  }
  const [nearest] = placed.sort((a, b) => rangeNm(a.at, position) - rangeNm(b.at, position));
  return nearest ? `${rangeAndBearing(nearest.at, position)} from ${nearest.name}` : "";
}

export function Where({ casualty }: { casualty: Place }) {
  return (
    <div className="where">
      <p className="large">
        <Damaged text={casualty.positionText ?? "No position"} />
      </p>
      <p className="muted">{useWhereabouts(casualty)}</p>
    </div>
  );
}

export const OUTCOMES = {
  real: "Real distress",
  false: "False alert",
  test: "Test",
  "handed-over": "Handed over",
};

export function IncidentTags({ incident }: { incident: Incident }) {
  const { state, outcome, responsibility } = incident;
  return (
    <>
      {state === "open" ? (
        <Tag colour="distress" filled>
          Unanswered
        </Tag>
      ) : (
        <Tag colour={state === "acknowledged" ? "info" : "plain"}>
          {spelled(state)}
          {outcome && `: ${OUTCOMES[outcome]}`}
        </Tag>
      )}
      <OriginTag origin={incident.origin} />
      {incident.doubtful && <DoubtTag />}
      {incident.positionDoubt && <Tag colour="fault">Position in doubt</Tag>}
      {responsibility && (
        <Tag colour="plain">{responsibility.ours ? "Our area" : "Neighbour's area"}</Tag>
      )}
    </>
  );
}
