import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "./controls";
import { Empty, Loaded } from "./notices";

interface Shape<T> {
  /** Each heading, with how to draw its cell; false leaves the column out. */
  columns: Record<string, ((row: T) => ReactNode) | false>;
  rowKey: (row: T) => string;
  rowClass?: (row: T) => string | undefined;
  /** The heading of the column that takes the spare width; the others then never wrap. */
  wide?: string;
  empty: string;
}

export function Table<T>({ rows, ...shape }: Shape<T> & { rows: T[] }) {
  if (rows.length === 0) return <Empty>{shape.empty}</Empty>;
  const columns = Object.entries(shape.columns).flatMap(([heading, cell]) =>
    cell ? [[heading, cell] as const] : [],
  );
  const width = (heading: string) => shape.wide && (heading === shape.wide ? "wide" : "nowrap");
  return (
    <table>
      <thead>
        <tr>
          {columns.map(([heading]) => (
            <th key={heading} scope="col" className={width(heading)}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={shape.rowKey(row)} className={shape.rowClass?.(row)}>
            {columns.map(([heading, cell]) => (
              <td key={heading} className={width(heading)}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function More({ pages }: { pages: UseInfiniteQueryResult<unknown> }) {
  if (!pages.hasNextPage) return null;
  return (
    <p className="padded">
      <Button disabled={pages.isFetchingNextPage} onClick={() => pages.fetchNextPage()}>
        Show more
      </Button>
    </p>
  );
}

export function PagedTable<T>({
  pages,
  ...shape
}: Shape<T> & { pages: UseInfiniteQueryResult<T[]> }) {
  return (
    <>
      <Loaded query={pages}>{(rows) => <Table rows={rows} {...shape} />}</Loaded>
      <More pages={pages} />
    </>
  );
}
