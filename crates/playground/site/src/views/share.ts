import { addressOf } from "../programs/embedding";
import { fileNameOf } from "../programs/files";
import { encodeLink } from "../programs/link";
import type { Place, Program } from "../programs/program";
import { byId, download } from "./dom";

export async function openShare(program: Program, place: Place): Promise<void> {
  const fragment = await encodeLink(program, place);
  const frame = `<iframe src="${addressOf(fragment, true)}" width="720" height="420" title="A Haskell example"></iframe>`;
  offer("link", addressOf(fragment));
  offer("frame", frame);
  byId("copy-status").textContent = "";
  byId("download").onclick = () => download(fileNameOf(program), program.source);
  byId("sharing", HTMLDialogElement).showModal();
  byId("link", HTMLInputElement).select();
}

function offer(id: string, text: string): void {
  const [field, status] = [byId(id, HTMLInputElement), byId("copy-status")];
  field.value = text;
  byId(`copy-${id}`).onclick = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = "Copied.";
    } catch {
      status.textContent = "This browser does not let the page copy. The text is selected for you to copy.";
    }
  };
}
