import { useQuery } from "@tanstack/react-query";
import { allPages } from "../api/queries";
import { api } from "../api/routes";
import type { NavtexMessage } from "../api/types";
import { type Figure, type Layer, type Mark, withOrigin } from "../chart/content";
import { circle } from "../chart/geometry";

/** Warnings also end by the clock, and no event says so. */
export const useWarningsInForce = () =>
  useQuery({
    queryKey: ["navtex", "in-force"],
    queryFn: () => allPages((cursor) => api.navtex.messages({ inForce: true, limit: 500, cursor })),
    refetchInterval: 60_000,
  });

export const messageTitle = ({ id, subjectName }: NavtexMessage) =>
  [id ?? "No header", subjectName].filter(Boolean).join(" · ");

export function warningLayer(messages: NavtexMessage[]): Layer {
  const figures = messages.flatMap((message) => {
    const opening = message.text.replace(/\s+/g, " ").slice(0, 140);
    const label = withOrigin(`${messageTitle(message)}: ${opening}`, message.origin);
    const common = { kind: "warning", label, href: `/navtex/messages/${message.key}` } as const;
    return message.shapes.flatMap(({ kind, points, radiusNm }): Figure[] => {
      const [first] = points;
      if (!first) return [];
      // A small shape would vanish at the scale of a coast, so each also has a point.
      const anchor: Figure = { ...common, shape: "point", points: [first] };
      if (kind === "point") return [anchor];
      return kind === "circle"
        ? [anchor, { ...common, shape: "area", points: circle(first, radiusNm ?? 0) }]
        : [anchor, { ...common, shape: kind, points }];
    });
  });
  const marks = messages.flatMap(({ key, id, origin, shapes }): Mark[] => {
    const position = shapes[0]?.points[0];
    const note = origin === "live" ? undefined : origin.toUpperCase();
    return position
      ? [{ id: key, origin, kind: "warning", position, label: id ?? "NAVTEX", note }]
      : [];
  });
  return { marks, figures, points: figures.flatMap(({ points }) => points) };
}
