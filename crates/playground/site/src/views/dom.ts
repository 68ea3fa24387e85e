// Every node is made here, and a string only ever becomes a text node.

export type Content = Node | string | false | null | undefined | Content[];

type Tag = keyof HTMLElementTagNameMap;

/** `selector` is a tag and its classes, as in `div.goal.failed`. */
export function element(selector: Tag | `${Tag}.${string}`, ...content: Content[]): HTMLElement {
  const [tag = "", ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  append(node, content);
  return node;
}

export function button(classes: string, content: Content, action: () => void): HTMLElement {
  const node = element(`button.${classes}`, content);
  node.onclick = action;
  return node;
}

export function link(classes: string, content: Content, address: string): HTMLAnchorElement {
  const node = element(`a.${classes}`, content) as HTMLAnchorElement;
  node.href = address;
  return node;
}

export function fill(parent: HTMLElement, ...content: Content[]): void {
  parent.replaceChildren();
  append(parent, content);
}

function append(parent: HTMLElement, content: Content): void {
  if (Array.isArray(content)) for (const part of content) append(parent, part);
  else if (content) parent.append(content);
}

/** An element of `index.html`. */
export function byId(id: string): HTMLElement;
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind;
export function byId(id: string, kind = HTMLElement): HTMLElement {
  const node = document.getElementById(id);
  if (!(node instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return node;
}

export function download(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
