import { createContext, Fragment, use } from "react";
import { Damaged } from "../ui/tags";
import { useStation } from "./stations";

export const OwnMmsis = createContext<string[]>([]);

/** An MMSI, after its name if the registers have one. */
function Named({ mmsi }: { mmsi: string }) {
  const isOurs = use(OwnMmsis).includes(mmsi);
  const name = useStation(mmsi)?.name ?? (isOurs ? "this station" : null);
  if (!name)
    return (
      <span className="nowrap">
        <Damaged text={mmsi} />
      </span>
    );
  return (
    <>
      <bdi className="name">{name}</bdi>
      <span className="mmsi muted"> {mmsi}</span>
    </>
  );
}

const MMSI = /(?<![\d?.]|number )([\d?]{9})(?![\d?])/;

/** One of the platform's sentences, with names put to its MMSIs and unreadable digits marked. */
export function Sentence({ text }: { text: string }) {
  return text.split(MMSI).map((part, i) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: a part is known only by its place
    <Fragment key={i}>{i % 2 ? <Named mmsi={part} /> : <Damaged text={part} />}</Fragment>
  ));
}
