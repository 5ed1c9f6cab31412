import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { Link } from "wouter";
import { apiUrl } from "../api/http";
import { usePages } from "../api/queries";
import { api } from "../api/routes";
import { Chart } from "../chart/Chart";
import { circle } from "../chart/geometry";
import { useSiteLayer } from "../receivers/sites";
import { type Filter, Filters, ORIGIN_FILTER, TIME_FILTERS, useFilters } from "../ui/Filters";
import { Panel } from "../ui/layout";
import { Empty, Loaded } from "../ui/notices";
import { More } from "../ui/Table";
import { Time } from "../ui/Time";
import { useExclusions } from "./Exclusions";
import { Message, MessageTags } from "./Message";
import { messageTitle, warningLayer } from "./warnings";

/** A warning is shown with this much round it, so that there is a coast to place it by. */
const CONTEXT_NM = 35;

const LISTS: Record<string, { title: string; only: { shown?: boolean; inForce?: boolean } }> = {
  messages: { title: "Presented messages", only: { shown: true } },
  warnings: { title: "Warnings in force", only: { inForce: true } },
  archive: { title: "Everything received", only: {} },
};

function useMessageFilters(): Filter[] {
  const subjects = useExclusions().data?.subjects ?? [];
  return [
    { name: "q", label: "Words or id" },
    { name: "station", label: "Station letter" },
    {
      name: "subject",
      label: "Subject",
      options: subjects.map(({ letter, name }) => [letter, `${letter}: ${name}`]),
    },
    {
      name: "frequencyKhz",
      label: "Frequency",
      options: ["518", "490", "4209.5"].map((khz) => [khz, `${khz} kHz`]),
    },
    ...TIME_FILTERS,
    ORIGIN_FILTER,
  ];
}

export function Messages({ list, chosen }: { list: string; chosen?: string }) {
  const { title, only } = LISTS[list] ?? { title: "Messages", only: {} };
  const fields = useMessageFilters();
  const filters = useFilters(fields);
  const query = { ...filters, ...only };
  const pages = usePages(["navtex", "messages", query], (cursor) =>
    api.navtex.messages({ ...query, cursor }),
  );
  const key = chosen ?? pages.data?.[0]?.key;
  const detail = useQuery({
    queryKey: ["navtex", "message", key],
    queryFn: () => api.navtex.message(key ?? ""),
    enabled: key !== undefined,
  });

  const sites = useSiteLayer();
  const listed = warningLayer(pages.data ?? []);
  const open = warningLayer(detail.data ? [detail.data] : []);
  const surroundings = open.marks.flatMap(({ position }) => circle(position, CONTEXT_NM));
  const views = [chosen ? [...open.points, ...surroundings] : [], listed.points, sites.points];
  const points = views.find((view) => view.length > 0) ?? [];
  const exported = (
    <a
      className="button small"
      href={apiUrl("/navtex/messages.geojson", query)}
      download="navtex.geojson"
    >
      <Download /> GeoJSON
    </a>
  );
  return (
    <>
      <Filters filters={fields} />
      <div className="split navtex-messages">
        <Panel title={title} label="Messages" tools={exported}>
          <Loaded query={pages}>
            {(messages) => (
              <ul className="lines">
                {messages.map((message) => (
                  <li
                    key={message.key}
                    className={message.key === detail.data?.key ? "current" : undefined}
                  >
                    <div>
                      <p className="row">
                        <Link
                          className="covers name"
                          href={`/navtex/${list}/${message.key}?${new URLSearchParams(filters)}`}
                        >
                          {messageTitle(message)}
                        </Link>
                        <MessageTags message={message} />
                        <small className="muted push">
                          <Time at={message.lastHeardAt} />
                        </small>
                      </p>
                      <small className="opening muted">{message.text.slice(0, 200)}</small>
                    </div>
                  </li>
                ))}
              </ul>
            )}
          </Loaded>
          {pages.data?.length === 0 && <Empty>No message matches.</Empty>}
          <More pages={pages} />
        </Panel>
        <Panel label="Message" title={detail.data ? messageTitle(detail.data) : "Message"} padded>
          {key && (
            <Loaded query={detail}>{(found) => <Message key={key} message={found} />}</Loaded>
          )}
        </Panel>
        <div className="panel">
          <Chart
            marks={[...sites.marks, ...listed.marks]}
            figures={[
              ...listed.figures,
              ...open.figures.map((figure) => ({ ...figure, kind: "chosen" as const })),
            ]}
            focus={{ key: `${chosen} ${points.length}`, points }}
          />
        </div>
      </div>
    </>
  );
}
