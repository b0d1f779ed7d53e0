// The page around the views: the heading, and the places where failures and notices are told.
import { byId, dialog, fill } from "../core/dom.js";
import { on } from "../core/session.js";
import { showTab } from "../core/tabs.js";
import { capital, size } from "../core/words.js";

/** @param {import("../core/dom.js").Child[]} content none to take the notice away */
export function showNotice(...content) {
  fill(byId("notice-text"), ...content);
  byId("notice").hidden = content.length === 0;
}

function closeAlert() {
  byId("alert").hidden = true;
}

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  const { reason } = event;
  byId("alert-text").textContent = capital(reason instanceof Error ? reason.message : String(reason));
  byId("alert").hidden = false;
});
byId("alert-close").onclick = closeAlert;
byId("notice-close").onclick = () => showNotice();
for (const close of document.querySelectorAll("[data-closes]")) {
  close.addEventListener("click", () => dialog(close.getAttribute("data-closes") ?? "").close());
}

on(["layout"], ({ search }) => search || closeAlert());
on(["notice"], ({ notes }) => showNotice(...notes.map((note) => `${capital(note)}. `)));

on(["open"], (session) => {
  const { problem } = session;
  history.replaceState(null, "", `#${problem.id}`);
  document.title = `${problem.name} – Standort`;
  byId("title").textContent = problem.name;
  byId("size").textContent = size(problem);
  byId("start").hidden = true;
  for (const id of ["bench", "actions"]) byId(id).hidden = false;
  showTab(session, "layout");
  byId("tab-layout").focus();
});
