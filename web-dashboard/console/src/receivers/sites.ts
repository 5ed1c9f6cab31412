import { useQuery } from "@tanstack/react-query";
import { api } from "../api/routes";
import type { Origin, Receiver } from "../api/types";
import { joined, type Layer } from "../chart/content";
import { circle, type Position } from "../chart/geometry";
import { CHANNEL_70_KHZ } from "../words/text";
import { hears } from "./health";

/** The heights that procedure-service assumes by default for a probable area. */
const SHIP_ANTENNA_M = 15;
const UNSTATED_ANTENNA_M = 50;

export interface Site {
  name: string;
  origin: Origin;
  position: Position | null;
  /** The receiver that reported last, which speaks for the site's clock and spool. */
  latest: Receiver;
  receivers: Receiver[];
}

export const useReceivers = () =>
  useQuery({
    queryKey: ["receivers"],
    queryFn: api.receivers.list,
    select: ({ items }) => items,
    staleTime: 4000,
  });

export function sitesOf(receivers: Receiver[]): Site[] {
  const sites = new Map<string, Site>();
  for (const receiver of receivers.toSorted((a, b) => a.frequencyKhz - b.frequencyKhz)) {
    const { origin, position } = receiver.status;
    const key = `${receiver.site} ${origin}`;
    const site = sites.get(key) ?? {
      name: receiver.site,
      origin,
      position,
      latest: receiver,
      receivers: [],
    };
    site.receivers.push(receiver);
    if (Date.parse(receiver.lastSeenAt) > Date.parse(site.latest.lastSeenAt))
      site.latest = receiver;
    sites.set(key, site);
  }
  return [...sites.values()].sort((a, b) => a.name.localeCompare(b.name));
}

export const useSites = () => sitesOf(useReceivers().data ?? []);

function siteLayer({ name, origin, position, latest, receivers }: Site): Layer {
  if (!position) return joined([]);
  const deaf = receivers.filter((receiver) => !hears(receiver)).length;
  const note = [origin !== "live" && origin, deaf && `${deaf} of ${receivers.length} not hearing`]
    .filter(Boolean)
    .join(", ");
  const heightM = latest.status.antennaHeightM ?? UNSTATED_ANTENNA_M;
  const rangeNm = 2.5 * (Math.sqrt(heightM) + Math.sqrt(SHIP_ANTENNA_M));
  // A site that cannot hear covers nothing, and the gap on the chart should show that.
  const covers = receivers.some((r) => r.frequencyKhz === CHANNEL_70_KHZ && hears(r));
  return {
    marks: [
      {
        id: `${name} ${origin}`,
        origin,
        kind: deaf ? "faulty-site" : "site",
        position,
        label: name,
        note,
      },
    ],
    figures: covers ? [{ kind: "coverage", shape: "area", points: circle(position, rangeNm) }] : [],
    points: [position],
  };
}

/** Every site and its VHF coverage; the view takes in those named, or else all. */
export function useSiteLayer(inView?: string[]): Layer {
  const sites = useSites();
  const wanted = sites.filter(({ name }) => inView?.includes(name) ?? true);
  return { ...joined(sites.map(siteLayer)), points: wanted.flatMap((s) => s.position ?? []) };
}
