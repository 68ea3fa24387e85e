import { ifAllowed } from "../programs/store";
import { byId } from "./dom";

const KEY = "skolem.theme";

/** The page follows the system, unless the user has chosen the other theme. */
export function startTheme(): void {
  const { dataset } = document.documentElement;
  const system = () => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  dataset.theme = ifAllowed(() => localStorage.getItem(KEY)) ?? "";
  byId("theme").onclick = () => {
    const next = (dataset.theme || system()) === "dark" ? "light" : "dark";
    const choice = next === system() ? "" : next;
    dataset.theme = choice;
    ifAllowed(() => localStorage.setItem(KEY, choice));
  };
}
