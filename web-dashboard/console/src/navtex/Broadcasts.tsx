import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { useAction } from "../api/queries";
import { api } from "../api/routes";
import type { Slot } from "../api/types";
import { useRights } from "../session/session";
import { Check, Confirm, Form, Input, Select } from "../ui/controls";
import { Panel } from "../ui/layout";
import { Failure, Loaded } from "../ui/notices";
import { Table } from "../ui/Table";
import { type Colour, Tag } from "../ui/tags";
import { Upload } from "../ui/Upload";
import { counted, frequencyText, percent, spelled } from "../words/text";
import { duration, fullTime, shortTime } from "../words/time";

const COLOURS: Record<Slot["state"], Colour> = {
  heard: "good",
  poor: "fault",
  overrun: "fault",
  missed: "fault",
  due: "info",
  unwatched: "plain",
};

function SlotView({ slot: { start, state, messages, errorRate, overrunSeconds } }: { slot: Slot }) {
  const how =
    (state === "poor" && `${percent(errorRate ?? 0)} lost`) ||
    (state === "overrun" && `by ${duration((overrunSeconds ?? 0) * 1000)}`);
  const words = `${spelled(state)} ${how || ""}`;
  return (
    <li className={`slot ${COLOURS[state]} ${state}`} title={fullTime(start)}>
      <small>{shortTime(start)}</small>
      {messages[0] ? <Link href={`/navtex/archive/${messages[0]}`}>{words}</Link> : <b>{words}</b>}
    </li>
  );
}

function NewStation() {
  const add = useAction("navtex", api.navtex.addStation);
  return (
    <Form
      onEnter={({ text, checked, clear }) =>
        add.mutate(
          {
            name: text("name"),
            letter: text("letter").toUpperCase(),
            frequencyKhz: Number(text("frequency")),
            own: checked("own"),
            slots: text("slots").match(/[^\s,;]+/g) ?? undefined,
          },
          { onSuccess: clear },
        )
      }
    >
      <Input label="Name" name="name" required />
      <div className="fields letter-and-frequency">
        <Input label="Letter" name="letter" pattern="[A-Za-z]" maxLength={1} required />
        <Select
          label="Frequency"
          name="frequency"
          options={["518", "490", "4209.5"].map((khz) => [khz, `${khz} kHz`])}
        />
      </div>
      <Input label="Slots (UTC)" name="slots" placeholder="From the letter, or 00:40 04:40 …" />
      <Check name="own" label="Ours: alarm if a slot goes wrong" />
      <Failure error={add.error} />
      <div>
        <button type="submit">Add station</button>
      </div>
    </Form>
  );
}

export function Broadcasts() {
  const { operate } = useRights();
  const slots = useQuery({
    queryKey: ["navtex", "slots"],
    queryFn: api.navtex.slots,
    refetchInterval: 30_000,
  });
  const remove = useAction("navtex", api.navtex.removeStation);
  return (
    <div className="split broadcasts">
      <Panel title="Slots of the last 24 hours, UTC">
        <Failure error={remove.error} />
        <Loaded query={slots}>
          {({ items }) => (
            <Table
              rows={items}
              rowKey={({ station }) => station.key}
              empty="No station is listed. Add the ones whose broadcasts you want watched."
              wide="Slots"
              columns={{
                Station: ({ station }) => (
                  <>
                    <strong>{station.name}</strong> {station.own && <Tag colour="info">Ours</Tag>}
                    <p className="muted">
                      {station.letter} · {frequencyText(station.frequencyKhz)}
                    </p>
                  </>
                ),
                Slots: (watched) => (
                  <ol className="row">
                    {watched.slots.map((slot) => (
                      <SlotView key={slot.start} slot={slot} />
                    ))}
                  </ol>
                ),
                Action:
                  operate &&
                  (({ station: { key, name } }) => (
                    <Confirm label="Remove" what={name} onConfirm={() => remove.mutate(key)} />
                  )),
              }}
            />
          )}
        </Loaded>
      </Panel>
      {operate && (
        <div className="column scrolls">
          <Panel title="Add a station" padded>
            <NewStation />
          </Panel>
          <Panel title="Import stations" padded>
            <Upload
              topic="navtex"
              label="CSV file"
              hint="Columns: Name, Letter, and if you like Frequency, Own and Slots."
              accept=".csv,.tsv,.txt"
              send={async (file) => [
                `Imported ${counted((await api.navtex.importStations(file)).imported, "station")}.`,
              ]}
            />
          </Panel>
        </div>
      )}
    </div>
  );
}
