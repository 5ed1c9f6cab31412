import { useState } from "react";
import type { CallRequest, CallType } from "../api/types";
import { typeText } from "../calls/kinds";
import { Check, Form, Input, type Options, Select } from "../ui/controls";
import { Failure } from "../ui/notices";
import { capitalised, spelled } from "../words/text";
import { useTransmitterOptions } from "./Drafted";
import { COMPOSABLE, NATURES, type Part, requestOf } from "./requests";

const named = (...values: string[]): Options => values.map((value) => [value, spelled(value)]);

const TYPES = Object.keys(COMPOSABLE) as CallType[];
const typeNamed = (name?: string) => TYPES.find((type) => type === name) ?? "individual";

const MODES: Options = [
  ["", "Telephony"],
  ["duplex-telephony", "Duplex telephony (VHF)"],
  ["fec", "FEC telex (MF/HF)"],
  ["arq", "ARQ telex (MF/HF)"],
  ["data", "Data"],
];

const REASONS = named("busy", "no-operator", "channel-unusable", "mode-unusable", "no-reason");
const MMSI = { pattern: "[0-9]{9}", title: "Nine digits", inputMode: "numeric" } as const;

interface Props {
  fixedType?: CallType;
  initial: Record<string, string>;
  /** Kept, so that a draft which is discarded can be corrected. */
  hidden: boolean;
  onComposed: (request: CallRequest) => void;
}

export function Composer({ fixedType, initial, hidden, onComposed }: Props) {
  const [type, setType] = useState(fixedType ?? typeNamed(initial.type));
  const [audience, setAudience] = useState("all-ships");
  const [error, setError] = useState<Error | null>(null);
  const transmitters = useTransmitterOptions();
  const parts = COMPOSABLE[type] ?? [];
  const has = (part: Part) =>
    parts.includes(part) || (parts.includes("audience") && audience === part);
  const field = (name: string, label: string) => ({ name, label, defaultValue: initial[name] });
  const degrees = (name: string, label: string, min: number, max: number) => (
    <Input {...field(name, label)} type="number" required {...{ min, max }} />
  );

  function compose(value: (name: string) => string) {
    try {
      onComposed(requestOf(type, value));
      setError(null);
    } catch (fault) {
      setError(fault as Error);
    }
  }

  return (
    <Form hidden={hidden} aria-label="Compose a call" onEnter={({ text }) => compose(text)}>
      <div className="fields">
        {!fixedType && (
          <Select
            label="Type of call"
            options={TYPES.map((value) => [value, typeText(value)])}
            value={type}
            onChange={({ target }) => setType(typeNamed(target.value))}
          />
        )}
        {has("distress") && (
          <>
            <Input {...field("casualty", "Casualty's MMSI")} {...MMSI} placeholder="Unknown" />
            <Select
              label="Nature"
              name="nature"
              options={NATURES.map(([value, words]) => [value, capitalised(words)])}
              defaultValue={NATURES.find(([, words]) => words === initial.nature)?.[0]}
            />
            <Input
              {...field("position", "Position")}
              placeholder="Unknown"
              hint="Degrees and minutes, with N or S and E or W."
            />
            <Input {...field("time", "Time of position (UTC)")} placeholder="hh:mm" />
            <Select
              label="Relay to"
              options={[
                ["all-ships", "All ships"],
                ["area", "An area"],
                ["to", "One station or group"],
              ]}
              value={audience}
              onChange={({ target }) => setAudience(target.value)}
            />
          </>
        )}
        {has("to") && <Input {...field("to", "To (MMSI)")} {...MMSI} required />}
        {has("area") && (
          <>
            {degrees("north", "North edge (°, south is −)", -90, 90)}
            {degrees("west", "West edge (°, west is −)", -180, 180)}
            {degrees("height", "Height (°)", 1, 99)}
            {degrees("width", "Width (°)", 1, 99)}
          </>
        )}
        {has("category") && (
          <Select
            key={type}
            {...field("category", "Category")}
            options={named("routine", "safety", "urgency").slice(has("to") ? 0 : 1)}
          />
        )}
        {has("channel") && (
          <>
            <Input
              {...field("channel", "Working channel")}
              hint="A VHF channel, or a frequency with kHz."
            />
            <Input {...field("transmitChannel", "They transmit on")} placeholder="The same" />
            <Select {...field("mode", "Mode")} options={MODES} />
          </>
        )}
        {has("reason") && <Select {...field("reason", "Reason")} options={REASONS} />}
        <Select
          key={transmitters.length}
          {...field("transmitter", "Send from")}
          options={[["", fixedType ? "The site that heard it best" : "Choose…"], ...transmitters]}
        />
      </div>
      {has("poll") && <Check name="skipPoll" label="Do not poll first to see if it is in range" />}
      <Failure error={error} />
      <div>
        <button type="submit" className="primary">
          Review…
        </button>
      </div>
    </Form>
  );
}
