import { rememberedStore } from "../ui/store";

export type Theme = "day" | "night";

export const theme = rememberedStore<Theme>(
  "theme",
  matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day",
);

export const switchTheme = () => theme.set(theme.get() === "day" ? "night" : "day");

export function applyTheme(): void {
  const apply = () => {
    document.documentElement.dataset.theme = theme.get();
  };
  theme.subscribe(apply);
  apply();
}
