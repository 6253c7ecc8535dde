// Turns what the user does into actions. It knows nothing of columns, and has no words of its own.

import { moveInGrid, pasted } from "./grid.js";
import { doubt, listen, place, refresh, send, setLanguage, typing } from "./server.js";

const PAUSE_MS = 350;
// Other forms leave the project as it is, so its verdict stands while they work.
const CHANGES = new Set(["add", "change_many", "choose_bars", "create", "open", "open_example", "bring_in"]);
const FIELD = "input[data-key], select[data-key]";
const app = document.getElementById("app");
const byId = (id) => document.getElementById(id);
// These only add to the screen or fill it in, so what is typed before the next one still has its place.
const KEEP_PLACES = new Set(["set", "paste", "paste_in_field", "add", "undo", "redo"]);
// A run is all that is typed or chosen in one field before it is left.
let timer, run, runIn, saidIn, shownAt;

function fieldsOf(values) {
  const fields = new FormData();
  for (const [name, value] of Object.entries(values)) if (value !== undefined) fields.set(name, value);
  return fields;
}

async function act(action, fields, options = {}) {
  const said = await send(action, fields, { followsOn: KEEP_PLACES.has(action), ...options });
  const target = byId(options.answerIn) ?? byId("said");
  if (target && (said.html || action !== "set" || fields.get("run") === saidIn)) target.innerHTML = said.html;
  if (said.html) saidIn = fields.get("run");
  if (said.html) target?.scrollIntoView({ block: "nearest" });
  return said;
}

function saveTyping() {
  clearTimeout(timer);
  if (!typing.isUnsent) return;
  const { value, dataset: { path, unit, stays } } = typing.field;
  typing.isUnsent = false;
  act("set", fieldsOf({ path, value, unit, stays, run }));
}

function setQuery(name, value) {
  const { screen, query } = place();
  if (value) query.set(name, value);
  else query.delete(name);
  history.replaceState(null, "", `#${screen}?${query}`);
  refresh();
}

function showPages(address) {
  const frame = Object.assign(document.createElement("iframe"), { src: address, title: byId("dialog").ariaLabel });
  frame.sandbox = "allow-same-origin";
  frame.addEventListener("load", () => frame.contentDocument?.addEventListener("keydown", closeOnEscape));
  byId("dialog-pages").replaceChildren(frame);
  byId("dialog").showModal();
}

const closeOnEscape = (event) => event.key === "Escape" && byId("dialog").close();

// The field with this key. If `orNearest`, the nearest that holds it will do.
function focusKey(key, orNearest) {
  const wanted = key.toLowerCase();
  const holds = ({ dataset }) => wanted === dataset.key.toLowerCase()
    || (orNearest && [".", "["].some((mark) => wanted.startsWith(dataset.key.toLowerCase() + mark)));
  const found = [...app.querySelectorAll("[data-key]")].filter(holds)
    .sort((a, b) => b.dataset.key.length - a.dataset.key.length || b.matches(FIELD) - a.matches(FIELD))[0];
  if (!found) return false;
  for (let fold = found.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  (found.matches(FIELD) ? found : found.querySelector(`${FIELD}, input, button`))?.focus({ preventScroll: true });
  found.scrollIntoView({ block: found.matches(FIELD) ? "center" : "start" });
  return true;
}

app.addEventListener("input", ({ target }) => {
  if (target.matches(FIELD)) {
    if (target !== typing.field) saveTyping();
    if (target !== runIn) [run, runIn] = [crypto.randomUUID(), target];
    Object.assign(typing, { field: target, isUnsent: true });
    doubt();
    clearTimeout(timer);
    timer = setTimeout(saveTyping, PAUSE_MS);
  } else if (target.matches("[type=search][data-query]")) setQuery(target.dataset.query, target.value);
});

app.addEventListener("change", ({ target }) => {
  const { action, path, query } = target.dataset;
  if (target.matches(FIELD)) {
    saveTyping();
    if (target.nodeName === "SELECT") typing.field = null;
  } else if (target.type === "file") chosenFiles(target);
  else if (action) act(action, fieldsOf({ path, value: target.value }));
  else if (query) setQuery(query, target.value);
  else if ("all" in target.dataset) for (const box of target.form.querySelectorAll("[name=column]")) box.checked = target.checked;
});

function chosenFiles(input) {
  const { action, path } = input.dataset;
  const shown = input.parentElement.querySelector("[data-none]");
  if (shown) shown.textContent = [...input.files].map((file) => file.name).join(", ");
  if (!input.files.length) return;
  if ("submits" in input.dataset) input.form.requestSubmit();
  if (!action) return;
  const fields = fieldsOf({ path });
  for (const file of input.files) fields.append("file", file);
  act(action, fields);
  input.value = "";
}

app.addEventListener("focusout", ({ target }) => {
  if (target === runIn) runIn = null;
  if (target !== typing.field) return;
  const wasSent = !typing.isUnsent;
  saveTyping();
  typing.field = null;
  // It may now show the value as the file has it.
  if (wasSent) refresh();
});

app.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  if (form.method === "dialog") return;
  event.preventDefault();
  const fields = new FormData(form, submitter);
  if (form.dataset.pages) return showPages(`${form.dataset.pages}?${new URLSearchParams(fields)}`);
  if (form.hasAttribute("aria-busy")) return;
  const action = submitter?.dataset.action ?? form.dataset.action;
  if (form.dataset.path) fields.set("path", form.dataset.path);
  for (const secret of form.querySelectorAll("[type=password], [data-submits]")) secret.value = "";
  byId(form.dataset.answer)?.replaceChildren();
  form.setAttribute("aria-busy", "true");
  const { isDone } = await act(action, fields, { isChange: CHANGES.has(action), answerIn: form.dataset.answer });
  form.removeAttribute("aria-busy");
  if (isDone && "clears" in form.dataset) form.reset();
});

app.addEventListener("click", (event) => {
  const target = event.target.closest("button, a");
  if (!target || (target.form && target.type === "submit")) return;
  const { action, path, section, language, at } = target.dataset;
  if (action) act(action, fieldsOf({ path, section }));
  else if (language) {
    // Earlier answers are in the other language.
    for (const answer of app.querySelectorAll("[role][data-own]")) answer.replaceChildren();
    setLanguage(language);
  } else if ("dismiss" in target.dataset) byId("said").replaceChildren();
  else if ("skip" in target.dataset) app.querySelector("main").focus();
  else if ("pages" in target.dataset) showPages(target.href);
  else if (!(at && focusKey(at))) return;
  event.preventDefault();
});

app.addEventListener("paste", (event) => {
  const [action, fields] = pasted(event) ?? [];
  if (!action) return;
  event.preventDefault();
  saveTyping();
  typing.field = null;
  act(action, fieldsOf(fields));
});

document.addEventListener("keydown", (event) => {
  moveInGrid(event);
  if (event.key === "Escape") byId("said")?.replaceChildren();
  // By the key's place, so that it works on an Arabic keyboard too.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.at(-1)?.toLowerCase();
  const isOwnText = event.target.matches("input:not([data-path], [type=checkbox])");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isOwnText || !["z", "y"].includes(letter)) return;
  event.preventDefault();
  saveTyping();
  typing.field = null;
  act(letter === "y" || event.shiftKey ? "redo" : "undo", new FormData());
});

// A file that is dropped anywhere else would take the place of the page.
for (const name of ["dragover", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files") || event.target.matches("[type=file]")) return;
    event.preventDefault();
    const input = app.querySelector("[data-submits]");
    if (name !== "drop" || !input) return;
    input.files = event.dataTransfer.files;
    chosenFiles(input);
  });
}

app.addEventListener("shown", () => {
  // Another filter brings rows that are not ticked.
  if (byId("all")?.form.querySelector("[name=column]:not(:checked)")) byId("all").checked = false;
  const { screen, query } = place();
  const now = [screen, query.get("name"), query.get("at")].join();
  if (now === shownAt) return;
  const isFirst = !shownAt;
  shownAt = now;
  if (!(query.get("at") && focusKey(query.get("at"), true)) && !isFirst) app.querySelector("main").focus();
});

addEventListener("hashchange", () => {
  byId("said")?.replaceChildren();
  refresh();
});
addEventListener("beforeunload", (event) => {
  if (!typing.isUnsent) return;
  saveTyping();
  event.preventDefault();
});

await refresh();
listen();
