import { Redirect } from "wouter";
import { useAction, usePages } from "../api/queries";
import { api } from "../api/routes";
import type { Register } from "../api/types";
import { useRights } from "../session/session";
import { Check, Confirm, Input } from "../ui/controls";
import { Filters, useFilters } from "../ui/Filters";
import { Page, Panel, Tabs } from "../ui/layout";
import { Failure } from "../ui/notices";
import { PagedTable } from "../ui/Table";
import { Upload } from "../ui/Upload";
import { counted } from "../words/text";
import { Areas } from "./Areas";

const FILTERS = [{ name: "q", label: "Name, call sign or MMSI" }];

function Stations({ register }: { register: Register }) {
  const { operate } = useRights();
  const filters = useFilters(FILTERS);
  const pages = usePages(["registers", register, filters], (cursor) =>
    api.registers.list(register, { ...filters, cursor }),
  );
  const remove = useAction("registers", (mmsi: string) => api.registers.remove(register, mmsi));
  return (
    <div className="split">
      <div className="column">
        <Filters filters={FILTERS} />
        <Panel label="Register" className="grows">
          <Failure error={remove.error} />
          <PagedTable
            pages={pages}
            empty={filters.q ? "Nothing in this register matches." : "This register is empty."}
            rowKey={({ mmsi }) => mmsi}
            columns={{
              MMSI: ({ mmsi }) => mmsi,
              Name: ({ name }) => <bdi className="name">{name}</bdi>,
              "Call sign": ({ callSign }) => callSign,
              Flag: ({ flagState }) => flagState,
              Contact: ({ phone, email }) => [phone, email].filter(Boolean).join(" · "),
              More: ({ others }) => others.map((o) => `${o.label}: ${o.value}`).join(" · "),
              Action:
                operate &&
                (({ mmsi }) => (
                  <Confirm label="Remove" what={mmsi} onConfirm={() => remove.mutate(mmsi)} />
                )),
            }}
          />
        </Panel>
      </div>
      {operate && (
        <Panel title="Import" padded>
          <Upload
            topic="registers"
            label="CSV file"
            hint="It needs the columns MMSI and Name. One bad row refuses the whole file."
            accept=".csv,.tsv,.txt"
            send={async (file, { checked, optional }) => {
              const how = {
                replace: checked("replace"),
                charset: optional("charset") ?? undefined,
              };
              const { imported, notes } = await api.registers.import(register, file, how);
              return [`Imported ${counted(imported, "station")}.`, ...notes];
            }}
          >
            <Input
              label="Code page"
              name="charset"
              placeholder="Detected"
              hint="Only if names come out garbled, such as windows-1253 for Greek."
            />
            <Check name="replace" label="Remove the stations that are not in the file" />
          </Upload>
        </Panel>
      )}
    </div>
  );
}

const TABS: [string, string][] = [
  ["/registers/vessels", "Vessels"],
  ["/registers/coast-stations", "Coast stations"],
  ["/registers/areas", "Areas of responsibility"],
];

export function RegistersPage({ params: { part } }: { params: { part?: string } }) {
  if (part !== "vessels" && part !== "coast-stations" && part !== "areas") {
    return <Redirect to="/registers/vessels" replace />;
  }
  return (
    <Page title="Registers" tools={<Tabs label="Registers" tabs={TABS} />}>
      {part === "areas" ? <Areas /> : <Stations key={part} register={part} />}
    </Page>
  );
}
