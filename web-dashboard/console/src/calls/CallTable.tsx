import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Call } from "../api/types";
import { Sentence } from "../registers/Names";
import { Time } from "../ui/Time";
import { DoubtTag, OriginTag } from "../ui/tags";
import { distinct, frequencyText, spelled } from "../words/text";
import { CLASS_COLOURS, trafficClass } from "./kinds";

export const CallTags = ({ call }: { call: Call }) => (
  <>
    {call.status === "damaged" && <DoubtTag />} <OriginTag origin={call.origin} />
  </>
);

function HeardBy({ call: { receptions } }: { call: Call }) {
  const sites = distinct(receptions.map(({ site }) => site));
  return (
    <span className="muted">
      {sites.length > 1 ? `${sites.length} sites` : sites[0]}
      {receptions.length > sites.length && `, ${receptions.length} copies`}
    </span>
  );
}

/** How a call is laid out wherever calls are listed; `search` is kept in the link to each. */
export function callColumns(search = "") {
  const columns: Record<string, (call: Call) => ReactNode> = {
    UTC: (call) => <Time at={call.heardAt} />,
    Class: (call) => (
      <b className={`ink ${CLASS_COLOURS[trafficClass(call)]}`}>{spelled(trafficClass(call))}</b>
    ),
    Call: (call) => (
      <>
        <Link className="covers" href={`/calls/${call.id}${search && `?${search}`}`}>
          <Sentence text={call.summary} />
        </Link>{" "}
        {call.status === "damaged" && <DoubtTag />}
      </>
    ),
    Origin: (call) => <OriginTag origin={call.origin} />,
    On: (call) => frequencyText(call.frequencyKhz),
    "Heard by": (call) => <HeardBy call={call} />,
  };
  return { columns, wide: "Call", rowKey: (call: Call) => call.id };
}
