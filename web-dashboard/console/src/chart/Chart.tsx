import { lazy, Suspense } from "react";
import { Boundary } from "../ui/Boundary";
import type { ChartProps } from "./ChartView";
import "./chart.css";

const ChartView = lazy(() => import("./ChartView"));

/** Loaded apart from the rest and allowed to fail alone: no alarm waits for the chart. */
export function Chart(props: ChartProps) {
  return (
    <div className="chart">
      <Boundary failure="The chart cannot be drawn; it needs WebGL. Alarms are not affected.">
        <Suspense>
          <ChartView {...props} />
        </Suspense>
      </Boundary>
    </div>
  );
}
