import { useQuery } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { api } from "../api/routes";
import { heartbeat } from "../live/stream";
import { Panel } from "../ui/layout";
import { Loaded, Notice } from "../ui/notices";
import { useStore } from "../ui/store";
import { Table } from "../ui/Table";
import { Age } from "../ui/Time";
import { Tag } from "../ui/tags";
import { capitalised, counted } from "../words/text";

export function Condition({ state }: { state: string }) {
  return state === "working" ? (
    <span className="nowrap">
      <Check className="ink good" /> Working
    </span>
  ) : (
    <Tag colour="fault" filled>
      {state}
    </Tag>
  );
}

export function Platform() {
  const services = useQuery({ queryKey: ["receivers", "services"], queryFn: api.services });
  const outputs = useQuery({ queryKey: ["receivers", "outputs"], queryFn: api.outputs });
  const warnings = useStore(heartbeat)?.warnings ?? [];
  return (
    <div className="column scrolls">
      {warnings.map((warning) => (
        <Notice key={warning} tone="fault">
          {warning}
        </Notice>
      ))}
      <Panel title="Services">
        <Loaded query={services}>
          {({ items }) => (
            <Table
              rows={items}
              rowKey={({ service }) => service}
              empty="None has reported."
              columns={{
                Service: ({ service, instances }) =>
                  capitalised(service) + (instances > 1 ? ` × ${instances}` : ""),
                State: ({ state, stalled, databaseUp }) => (
                  <>
                    <Condition state={state} /> {stalled.join(", ")}{" "}
                    {state !== "silent" && !databaseUp && <Tag colour="fault">No database</Tag>}
                  </>
                ),
              }}
            />
          )}
        </Loaded>
      </Panel>
      <Panel title="Webhooks and e-mail">
        <Loaded query={outputs}>
          {({ items }) => (
            <Table
              rows={items}
              rowKey={({ name }) => name}
              empty="None is set up, so alarms reach the consoles only."
              columns={{
                Output: ({ name, kind }) => `${name} (${kind})`,
                State: ({ failure, waiting, lastDeliveredAt }) => (
                  <>
                    <Condition state={failure ? "failing" : "working"} /> {failure}
                    <p className="muted">
                      {waiting > 0 && `${counted(waiting, "notice")} waiting. `}
                      Last delivery: {lastDeliveredAt ? <Age at={lastDeliveredAt} /> : "none yet"}
                    </p>
                  </>
                ),
              }}
            />
          )}
        </Loaded>
      </Panel>
    </div>
  );
}
