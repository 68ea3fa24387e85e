import { encodeLink } from "../programs/link";
import type { Place, Program } from "../programs/program";
import { byId, download } from "./dom";

export async function openShare(program: Program, place: Place): Promise<void> {
  const field = byId("link", HTMLInputElement);
  const status = byId("copy-status");
  field.value = new URL(await encodeLink(program, place), location.href).href;
  status.textContent = "";
  byId("copy").onclick = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      status.textContent = "Copied.";
    } catch {
      status.textContent = "This browser does not let the page copy. The link is selected for you to copy.";
    }
  };
  byId("download").onclick = () =>
    download(`${program.name.replace(/[^\p{L}\p{N}]+/gu, "_") || "Main"}.hs`, program.source);
  byId("sharing", HTMLDialogElement).showModal();
  field.select();
}
