import { Search } from "lucide-react";
import { useState } from "react";
import { useSearchParams } from "wouter";
import { parseTime } from "../words/time";
import { Button, Form, Input, type Options, Select } from "./controls";
import { Notice } from "./notices";

/** One parameter, which has the same name in the page's URL and in the API. */
export interface Filter {
  name: string;
  label: string;
  options?: Options;
  example?: string;
  /** Shown only on request, or when it is set. */
  rare?: boolean;
}

export const TIME_FILTERS: Filter[] = [
  { name: "since", label: "Since (UTC)", example: "YYYY-MM-DD hh:mm" },
  { name: "until", label: "Until (UTC)", example: "YYYY-MM-DD hh:mm" },
];

export const ORIGIN_FILTER: Filter = {
  name: "origin",
  label: "Origin",
  rare: true,
  options: [
    ["live", "Live"],
    ["replayed", "Replayed"],
    ["simulated", "Simulated"],
  ],
};

const isTime = (name: string) => TIME_FILTERS.some((filter) => filter.name === name);

/** The filters that the URL sets. */
export function useFilters(filters: Filter[]): Record<string, string> {
  const [search] = useSearchParams();
  return Object.fromEntries(
    [...search].filter(([key, value]) => value && filters.some(({ name }) => name === key)),
  );
}

interface Props {
  filters: Filter[];
  /** For a list that does not keep itself up to date: the same search was asked for again. */
  onSearch?: () => void;
}

export function Filters({ filters, onSearch }: Props) {
  const [search, setSearch] = useSearchParams();
  const [fault, setFault] = useState<string | null>(null);

  const [all, setAll] = useState(false);
  const shown = filters.filter(({ name, rare }) => all || !rare || search.has(name));

  function apply(text: (name: string) => string) {
    const given = filters.filter(({ name }) => text(name));
    const bad = given.find(({ name }) => isTime(name) && !parseTime(text(name)));
    setFault(
      bad ? `${bad.label} must be a date, or a date and time, as in 2026-03-01 04:30.` : null,
    );
    if (bad) return;
    const value = (name: string) => (isTime(name) ? parseTime(text(name)) : text(name)) ?? "";
    const wanted = new URLSearchParams(given.map(({ name }) => [name, value(name)]));
    if (String(wanted) === String(search)) onSearch?.();
    else setSearch(wanted);
  }

  return (
    <search className="filters panel padded">
      <Form key={String(search)} className="row" onEnter={({ text }) => apply(text)}>
        {shown.map(({ name, label, options, example }) => {
          const value = search.get(name) ?? "";
          if (!options) {
            const typed = isTime(name) ? value.replace("T", " ").replace(/(:00)?Z$/, "") : value;
            return (
              <Input key={name} {...{ name, label }} placeholder={example} defaultValue={typed} />
            );
          }
          // A link may ask for a value that the list does not offer, and must not look unfiltered.
          const isListed = !value || options.some(([listed]) => listed === value);
          return (
            <Select
              key={name}
              {...{ name, label }}
              options={[["", "Any"], ...options, ...(isListed ? [] : [[value, value] as const])]}
              defaultValue={value}
            />
          );
        })}
        <div className="row filter-buttons">
          <button type="submit" className="primary">
            <Search /> Search
          </button>
          {shown.length < filters.length && (
            <Button onClick={() => setAll(true)}>More filters</Button>
          )}
          {search.size > 0 && <Button onClick={() => apply(() => "")}>Clear</Button>}
        </div>
      </Form>
      {fault && <Notice tone="fault">{fault}</Notice>}
    </search>
  );
}
