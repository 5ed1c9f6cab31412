import { Fragment } from "react";
import { Damaged } from "../ui/tags";
import { useStation } from "./stations";

/** An MMSI, after its name if the registers have one. */
export function Named({ mmsi }: { mmsi: string }) {
  const name = useStation(mmsi)?.name;
  return (
    <>
      {name && (
        <>
          <bdi className="name">{name}</bdi>{" "}
        </>
      )}
      <span className={name ? "muted nowrap" : "nowrap"}>
        <Damaged text={mmsi} />
      </span>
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
