import type { ReactNode } from "react";
import type { Origin } from "../api/types";
import { spelled } from "../words/text";

export type Colour = "distress" | "urgency" | "navtex" | "fault" | "info" | "good" | "plain";

export function Tag(props: { colour: Colour; filled?: boolean; children: ReactNode }) {
  return (
    <span className={`tag ${props.colour}${props.filled ? " filled" : ""}`}>{props.children}</span>
  );
}

/** Goes wherever traffic is shown. Only live traffic has none. */
export const OriginTag = ({ origin }: { origin: Origin }) =>
  origin === "live" ? null : <span className="tag origin">{spelled(origin)}</span>;

export const DoubtTag = () => <Tag colour="fault">Doubtful</Tag>;

/** Text from the air, with each unreadable character marked. */
export function Damaged({ text, lost = "?" }: { text: string; lost?: "?" | "*" }) {
  return text.split(lost).flatMap((part, i) =>
    i === 0
      ? [part]
      : [
          // biome-ignore lint/suspicious/noArrayIndexKey: a character is known only by its place
          <mark key={i} title="Unreadable">
            {lost}
          </mark>,
          part,
        ],
  );
}
