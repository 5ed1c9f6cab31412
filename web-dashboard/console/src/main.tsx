import "./styles/base.css";
import "./ui/controls.css";
import "./ui/layout.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { soundAlarms } from "./alarms/alarms";
import { openSpeaker } from "./alarms/speaker";
import { queries } from "./api/queries";
import { startClock } from "./live/clock";
import { keepWatch } from "./live/stream";
import { App } from "./shell/App";
import { keepScreenOn } from "./shell/screen";
import { applyTheme } from "./shell/theme";

applyTheme();
openSpeaker();
soundAlarms();
startClock();
keepWatch();
keepScreenOn();

createRoot(document.getElementById("root") ?? document.body).render(
  <QueryClientProvider client={queries}>
    <App />
  </QueryClientProvider>,
);
