export interface Revised {
  id: string;
  revision: number;
}

/** The highest revision of each record, whichever came first, the list or the event. */
export function latest<T extends Revised>(records: T[]): T[] {
  const byId = new Map<string, T>();
  for (const record of records) {
    const known = byId.get(record.id);
    if (!known || known.revision <= record.revision) {
      byId.delete(record.id);
      byId.set(record.id, record);
    }
  }
  return [...byId.values()];
}

/** The last `most` of each group, so that a flood of one sort cannot push out another. */
export function lastOfEach<T>(records: T[], groupOf: (record: T) => unknown, most: number): T[] {
  const counts = new Map<unknown, number>();
  return records
    .toReversed()
    .filter((record) => {
      const count = (counts.get(groupOf(record)) ?? 0) + 1;
      counts.set(groupOf(record), count);
      return count <= most;
    })
    .reverse();
}

export const newestFirst = <T>(records: T[], timeOf: (record: T) => string): T[] =>
  records.toSorted((a, b) => Date.parse(timeOf(b)) - Date.parse(timeOf(a)));
