import type { UseQueryResult } from "@tanstack/react-query";
import { Check, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Problem } from "../api/http";

const ICONS = { fault: TriangleAlert, info: Info, good: Check };

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === "fault" ? "alert" : "status"}>
      <Icon className="ink" />
      <div>{children}</div>
    </div>
  );
}

export function Failure({ error, lead }: { error: Error | null; lead?: string }) {
  if (!error) return null;
  const rows = error instanceof Problem ? error.rows : [];
  return (
    <Notice tone="fault">
      {lead && <strong>{lead} </strong>}
      {error.message}
      {rows.map(({ line, message }) => (
        <p key={`${line} ${message}`}>
          <b>Line {line}:</b> {message}
        </p>
      ))}
    </Notice>
  );
}

export const Empty = ({ children }: { children: ReactNode }) => (
  <p className="muted padded">{children}</p>
);

interface LoadedProps<T> {
  query: Pick<UseQueryResult<T>, "data" | "error">;
  children: (data: T) => ReactNode;
}

/** A failure is never shown as an empty list, and what was known before it stays on show. */
export function Loaded<T>({ query: { data, error }, children }: LoadedProps<T>) {
  return (
    <>
      <Failure error={error} lead={data === undefined ? undefined : "This may be out of date."} />
      {data === undefined ? !error && <Empty>Loading…</Empty> : children(data)}
    </>
  );
}
