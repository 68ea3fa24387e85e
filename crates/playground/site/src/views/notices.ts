import { button, byId, element } from "./dom";

/** Shows a message until it is dismissed, or withdrawn by calling the result. */
export function notify(message: string): () => void {
  const notices = byId("notices");
  for (const earlier of notices.querySelectorAll("p")) {
    if (earlier.textContent === message) earlier.parentElement?.remove();
  }
  const withdraw = () => notice.remove();
  const notice: HTMLElement = element(
    "div.notice",
    element("p", message),
    button("small", "Dismiss", withdraw),
  );
  notices.append(notice);
  return withdraw;
}
