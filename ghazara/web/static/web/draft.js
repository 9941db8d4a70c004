// Keeps what is typed in this browser until it is submitted, so that a reload or a closed tab loses
// nothing. Logging out forgets every draft, since a laboratory's computers are shared.
"use strict";

(() => {
  const PREFIX = "draft:";
  const SEEN_KEPT = 20;

  // Storage may be blocked, full or spoilt, and the page works without it.
  function quietly(use) {
    try {
      return use(localStorage);
    } catch {
      return undefined;
    }
  }

  function forgetAll(storage) {
    for (const key of Object.keys(storage)) if (key.startsWith(PREFIX)) storage.removeItem(key);
  }

  for (const exit of document.querySelectorAll("[data-logout]")) {
    exit.addEventListener("submit", () => quietly(forgetAll));
  }

  const sheet = document.getElementById("answers");
  if (!sheet) return;
  const key = `${PREFIX}${sheet.getAttribute("action")}${sheet.elements.version.value}`;
  const working = document.getElementById("working");
  const boxes = [...sheet.querySelectorAll(".box [type=text]")];
  const typed = () => JSON.stringify(boxes.map((box) => box.value));
  const served = () => JSON.stringify(boxes.map((box) => box.dataset.marked));
  const submitted = () => !document.getElementById("unsent").textContent;
  // What this browser has had from the server or sent to it. Anything else there is newer than the
  // draft, which is thus known without trusting the device's clock.
  let seen = [served()];

  // The page says that a submission is saved, which must not be taken for what is typed over it.
  function warn() {
    const notice = document.getElementById("not-yet");
    const answered = boxes.some((box) => box.dataset.marked);
    if (notice) notice.hidden = submitted() && (!answered || typed() === served());
  }

  function save() {
    warn();
    if (submitted() && typed() === served()) return quietly((storage) => storage.removeItem(key));
    const draft = { texts: boxes.map((box) => box.value), open: working?.open, seen };
    quietly((storage) => storage.setItem(key, JSON.stringify(draft)));
  }

  function see(texts) {
    seen = [...new Set([...seen, texts])].slice(-SEEN_KEPT);
    save();
  }

  function restore(storage) {
    const draft = JSON.parse(storage.getItem(key));
    if (!draft?.seen.includes(served())) return;
    seen = draft.seen;
    boxes.forEach((box, i) => {
      // On a slow line, typing may have begun before this script arrived.
      if (box.value !== box.defaultValue || box.value === draft.texts[i]) return;
      box.value = draft.texts[i];
      box.dispatchEvent(new Event("input", { bubbles: true }));
      if (box.value && working?.contains(box)) working.open = true;
    });
    if (draft.open) working.open = true;
  }

  // In a closed sheet a draft would pass for a submission. It waits, in case more time is granted.
  if (!sheet.hasAttribute("data-closed")) {
    quietly(restore);
    save();
  }
  sheet.addEventListener("input", save);
  sheet.addEventListener("formdata", () => see(typed()));
  sheet.addEventListener("saving", () => see(typed()));
  working?.addEventListener("toggle", () => sheet.hasAttribute("data-closed") || save());
  document.addEventListener("refilled", () => {
    if (submitted()) seen = [];
    see(served());
  });
})();
