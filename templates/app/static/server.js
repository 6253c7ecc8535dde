// The page's side of the conversation: actions go out one at a time, and a screen is shown only once none is left.

import { morph } from "./morph.js";

const app = document.getElementById("app");
const root = document.documentElement;
const loaded = new WeakMap();
let language = localStorage.getItem("language") ?? "";
let version = 0, stamp = -1, epoch = 0;
let queue = Promise.resolve(), changesUnderWay = 0, refreshing = null;

export const typing = { field: null, isUnsent: false };

export function place() {
  const [screen, query] = location.hash.slice(1).split("?");
  return { screen: screen || "first", query: new URLSearchParams(query) };
}

export function setLanguage(chosen) {
  localStorage.setItem("language", (language = chosen));
  refresh();
}

// From now until the next screen, no verdict is shown.
export function doubt() {
  epoch++;
  root.classList.add("waiting");
}

// `followsOn` says that the action moves nothing on the screen, so that the next may be sent from the same one.
export function send(action, fields, { isChange = true, followsOn = false } = {}) {
  if (isChange) {
    doubt();
    changesUnderWay++;
  }
  const answer = queue.then(async () => {
    // What a field holds is safe to send after any other field's change, but nothing is after a rearrangement.
    fields.set("version", version);
    const response = await fetch(`do/${action}?language=${root.lang}`, { method: "POST", body: fields });
    const said = { ...(await response.json()), isDone: response.ok };
    if (said.isDone && followsOn) version = said.version;
    if (!said.isDone) typing.field = null;
    return said;
  }).catch(() => ({ isDone: false, html: "", go: "" }));
  if (isChange) queue = answer;
  return answer.then((said) => {
    if (isChange) changesUnderWay--;
    if (said.go && said.go !== location.hash) history.pushState(null, "", said.go);
    return refresh().then(() => said);
  });
}

export function refresh() {
  epoch++;
  return (refreshing ??= show().finally(() => (refreshing = null)));
}

async function show() {
  for (let shown = -1; shown !== epoch && !changesUnderWay && !typing.isUnsent; ) {
    shown = epoch;
    const { screen, query } = place();
    query.set("screen", screen);
    if (language) query.set("language", language);
    for (const [name, value] of [["typing", typing.field?.dataset.key], ["unit", typing.field?.dataset.unit]]) {
      if (value) query.set(name, value);
    }
    const next = await fetch(`screen?${query}`).then((response) => response.json()).catch(() => null);
    root.classList.toggle("stopped", !next);
    if (next && shown === epoch) display(next);
  }
}

function display(next) {
  if (next.instead) history.replaceState(null, "", next.instead);
  if (next.version !== version) document.getElementById("dialog")?.close();
  ({ version, stamp } = next);
  [root.lang, root.dir] = [next.language, next.language === "ar" ? "rtl" : "ltr"];
  morph(app, next.html, typing.field);
  document.title = document.getElementById("bar").dataset.title;
  root.classList.remove("waiting");
  for (const part of app.querySelectorAll("[data-load]")) load(part);
  app.dispatchEvent(new Event("shown"));
}

async function load(part) {
  const address = part.dataset.load;
  if (address && address === loaded.get(part)) return;
  loaded.set(part, address);
  part.setAttribute("aria-busy", "true");
  const response = address && (await fetch(address).catch(() => null));
  const html = response?.ok && (await response.text());
  if (address !== loaded.get(part)) return;
  if (!response?.ok) return loaded.delete(part);
  part.innerHTML = html;
  part.removeAttribute("aria-busy");
}

export async function listen() {
  for (let heard = -1; ; ) {
    const news = await fetch(`news?stamp=${heard}`).then((response) => response.json()).catch(() => null);
    if (news) heard = news.stamp;
    else {
      root.classList.add("stopped");
      heard = -1;
      await new Promise((wake) => setTimeout(wake, 2000));
    }
    if (!news || (heard <= stamp && !root.classList.contains("stopped"))) continue;
    if (news.version !== version && !changesUnderWay) doubt();
    // A screen that is on its way may already have this news.
    await refreshing;
    if (heard > stamp || root.matches(".waiting, .stopped")) refresh();
  }
}
