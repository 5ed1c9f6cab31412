import { useQuery } from "@tanstack/react-query";
import { api } from "../api/routes";
import type { Station } from "../api/types";

const MOST_IN_A_REQUEST = 200;
const GATHERING_MS = 25;

let gathering: { mmsis: string[]; answer: Promise<Station[]> } | null = null;

/** The rows of a log each ask for their own station, and share one request. */
async function lookUp(mmsi: string): Promise<Station | null> {
  if (!gathering || gathering.mmsis.length === MOST_IN_A_REQUEST) {
    const mmsis: string[] = [];
    const answer = new Promise((wake) => setTimeout(wake, GATHERING_MS)).then(async () => {
      if (gathering?.mmsis === mmsis) gathering = null;
      return (await api.registers.lookUp(mmsis)).items;
    });
    gathering = { mmsis, answer };
  }
  gathering.mmsis.push(mmsi);
  return (await gathering.answer).find((station) => station.mmsi === mmsi) ?? null;
}

/** What the registers say of an MMSI. Nothing waits for it: the digits are shown meanwhile. */
export function useStation(mmsi: string | null): Station | null {
  const { data } = useQuery({
    queryKey: ["registers", "station", mmsi],
    queryFn: () => lookUp(mmsi ?? ""),
    enabled: /^\d{9}$/.test(mmsi ?? ""),
    staleTime: 60_000,
  });
  return data ?? null;
}
