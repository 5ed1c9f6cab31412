import { useQuery } from "@tanstack/react-query";
import { apiUrl } from "../api/http";
import { api } from "../api/routes";
import { Chart } from "../chart/Chart";
import type { Figure } from "../chart/content";
import { pointsOf } from "../chart/geometry";
import { useRights } from "../session/session";
import { Panel } from "../ui/layout";
import { Loaded } from "../ui/notices";
import { Table } from "../ui/Table";
import { Upload } from "../ui/Upload";
import { counted } from "../words/text";

const useAreas = () => useQuery({ queryKey: ["areas"], queryFn: api.areas.get, staleTime: 60_000 });

const whose = (ours: boolean) => (ours ? "Ours" : "A neighbour's");

export function useAreaFigures(): Figure[] {
  return (useAreas().data?.features ?? []).flatMap(({ geometry, properties }) =>
    (geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat()).map(
      (ring): Figure => ({
        kind: "responsibility",
        shape: "line",
        points: pointsOf(ring),
        label: `${properties.name} (${whose(properties.ours).toLowerCase()})`,
      }),
    ),
  );
}

export function Areas() {
  const { administer } = useRights();
  const areas = useAreas();
  const figures = useAreaFigures();
  const points = figures.flatMap((figure) => figure.points);
  return (
    <div className="split">
      <div className="panel">
        <Chart marks={[]} figures={figures} focus={{ key: `${areas.dataUpdatedAt}`, points }} />
      </div>
      <div className="column scrolls">
        <Panel
          title="Areas"
          tools={
            <a href={apiUrl("/areas")} download="areas.geojson">
              Download
            </a>
          }
        >
          <Loaded query={areas}>
            {({ features }) => (
              <Table
                rows={features.map(({ properties }, place) => ({ ...properties, place }))}
                empty="None. Incidents are not labelled as ours or a neighbour's."
                rowKey={({ place }) => String(place)}
                columns={{ Name: ({ name }) => name, Whose: ({ ours }) => whose(ours) }}
              />
            )}
          </Loaded>
        </Panel>
        {administer && (
          <Panel title="Replace the areas" padded>
            <Upload
              topic="areas"
              label="GeoJSON file"
              hint="Polygons with the properties name and ours. Every area alarms alike."
              accept=".geojson,.json"
              send={async (file) => {
                const { features } = await api.areas.replace(file);
                return [
                  `There ${features.length === 1 ? "is" : "are"} now ${counted(features.length, "area")}.`,
                ];
              }}
            />
          </Panel>
        )}
      </div>
    </div>
  );
}
