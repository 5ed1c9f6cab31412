import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { useAction } from "../api/queries";
import { api } from "../api/routes";
import { useRights } from "../session/session";
import { Check, Form } from "../ui/controls";
import { Panel } from "../ui/layout";
import { Failure, Loaded, Notice } from "../ui/notices";

const STATIONS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

export const useExclusions = () =>
  useQuery({ queryKey: ["navtex", "filter"], queryFn: api.navtex.filter });

/** IEC 61097-6 asks that what is excluded can be seen, so it stands on every NAVTEX page. */
export function ExclusionsNote() {
  const { data } = useExclusions();
  if (!data) return null;
  const excluded = Object.entries({
    stations: data.excludedStations,
    subjects: data.excludedSubjects,
  }).flatMap(([what, letters]) => (letters.length ? [`${what} ${letters.join(", ")}`] : []));
  return excluded.length ? (
    <Link className="push" href="/navtex/filter">
      Excluded: {excluded.join("; ")}
    </Link>
  ) : (
    <span className="muted push">Nothing is excluded</span>
  );
}

export function Exclusions() {
  const { operate } = useRights();
  const save = useAction("navtex", (data: FormData) =>
    api.navtex.setFilter({
      excludedStations: data.getAll("station").map(String),
      excludedSubjects: data.getAll("subject").map(String),
    }),
  );
  return (
    <Panel title="Exclude from the presented messages" padded>
      <p className="muted">The archive keeps everything, and serial 00 is always presented.</p>
      <Loaded query={useExclusions()}>
        {({ excludedStations, excludedSubjects, subjects }) => (
          <Form
            key={`${excludedStations} ${excludedSubjects}`}
            onEnter={({ data }) => save.mutate(data)}
          >
            <fieldset disabled={!operate}>
              <legend className="name">Stations</legend>
              <div className="fields letters">
                {STATIONS.map((letter) => (
                  <Check
                    key={letter}
                    name="station"
                    value={letter}
                    label={letter}
                    defaultChecked={excludedStations.includes(letter)}
                  />
                ))}
              </div>
            </fieldset>
            <fieldset disabled={!operate}>
              <legend className="name">Subjects</legend>
              <div className="fields subjects">
                {subjects.map(({ letter, name, mandatory }) => (
                  <Check
                    key={letter}
                    name="subject"
                    value={letter}
                    label={`${letter}: ${name}${mandatory ? " (cannot be excluded)" : ""}`}
                    disabled={mandatory}
                    defaultChecked={excludedSubjects.includes(letter)}
                  />
                ))}
              </div>
            </fieldset>
            <div>
              <button type="submit" className="primary" disabled={!operate}>
                Save
              </button>
            </div>
          </Form>
        )}
      </Loaded>
      <Failure error={save.error} />
      {save.isSuccess && <Notice tone="good">Saved, for every console.</Notice>}
    </Panel>
  );
}
