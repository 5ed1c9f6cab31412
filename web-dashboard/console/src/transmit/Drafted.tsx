import { Send } from "lucide-react";
import { useEffect, useRef } from "react";
import { useAction } from "../api/queries";
import { api } from "../api/routes";
import type { Origin, Transmission } from "../api/types";
import { useNow } from "../live/clock";
import { Sentence } from "../registers/Names";
import { Button, type Options, Select } from "../ui/controls";
import { Facts } from "../ui/layout";
import { Failure, Notice } from "../ui/notices";
import { useSettled } from "../ui/settled";
import { OriginTag } from "../ui/tags";
import { frequencyText } from "../words/text";
import { countdown, millis } from "../words/time";
import { transmitterKey, transmitterOf } from "./requests";
import { type Drafting, useOwnStation } from "./transmissions";
import "./transmit.css";

export function useTransmitterOptions(only?: Origin): Options {
  return (useOwnStation().data?.transmitters ?? [])
    .filter(({ origin }) => origin === (only ?? origin))
    .map(({ site, frequencyKhz, origin }) => [
      transmitterKey({ site, frequencyKhz }),
      `${site}, ${frequencyText(frequencyKhz)}${origin === "live" ? "" : ` (${origin})`}`,
    ]);
}

interface Props {
  drafting: Drafting;
  onSent?: () => void;
}

function Review({ drafting, onSent, call }: Props & { call: Transmission }) {
  const { draft, dueAt } = call;
  const now = useNow();
  const transmitters = useTransmitterOptions(draft.origin);
  const confirm = useAction("transmissions", api.transmissions.confirm);
  // The second action must be one of its own: not a double click, nor a key still held down.
  const ready = useSettled(call.id) && !confirm.isPending;
  const box = useRef<HTMLElement>(null);
  useEffect(() => box.current?.focus(), []);
  const expired = dueAt !== null && millis(dueAt) <= now;
  const onSuccess = () => {
    drafting.finish();
    onSent?.();
  };
  return (
    <section ref={box} tabIndex={-1} className="draft stack" aria-label="Call to be sent">
      <h3>
        Not sent yet. This will be transmitted: <OriginTag origin={draft.origin} />
      </h3>
      <p className="draft-summary">
        <Sentence text={draft.summary} />
      </p>
      <Facts facts={draft.details.map(({ label, value }) => [label, value])} />
      {draft.pollFirst && <p className="muted">A poll goes first, to see if it is in range.</p>}
      {draft.warnings.map((warning) => (
        <Notice key={warning} tone="fault">
          {warning}
        </Notice>
      ))}
      {transmitters.some(([key]) => key === transmitterKey(draft)) ? (
        <Select
          label="Send from"
          options={transmitters}
          value={transmitterKey(draft)}
          onChange={({ target }) => drafting.moveTo(transmitterOf(target.value))}
        />
      ) : (
        <p>
          From {draft.site}, on {frequencyText(draft.frequencyKhz)}.
        </p>
      )}
      <Failure error={confirm.error} />
      <div className="row">
        <Button onClick={drafting.cancel}>Discard</Button>
        <small className="muted">
          {expired ? "Expired" : dueAt && `Expires in ${countdown(dueAt, now)}`}
        </small>
        <Button
          className="primary push"
          disabled={!ready || expired}
          onClick={() => confirm.mutate(call.id, { onSuccess })}
        >
          <Send /> Transmit
        </Button>
      </div>
    </section>
  );
}

/** The second of the two actions: exactly what will go out, and the button that sends it. */
export function Drafted(props: Props) {
  const call = props.drafting.draft;
  return call ? <Review key={call.id} call={call} {...props} /> : null;
}
