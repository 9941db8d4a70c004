// Saves an assignment's boxes on the server as they are typed, so that a dead phone loses nothing.
// Only the boxes that have changed are sent, and seldom: a whole class types at once.
"use strict";

(() => {
  const sheet = document.getElementById("answers");
  const note = document.getElementById("saving");
  if (!sheet?.dataset.saver) return;
  const PREFIX = "answer-";
  const PAUSE_MS = 2000;
  const GAP_MS = 10000;
  const PATIENCE_MS = 15000;
  const changed = new Set();
  let timer = null;
  let over = false;
  let sentAt = -Infinity;
  let firstChangeAt = 0;
  let sending = [];

  function say(words) {
    if (note.textContent !== words) note.textContent = words;
  }

  // A button posts every box, and by this the server knows which of them this page has changed.
  function serverHas(body) {
    const served = JSON.parse(sheet.elements.served.value);
    for (const [name, text] of body) if (name.startsWith(PREFIX)) served[name.slice(PREFIX.length)] = text;
    sheet.elements.served.value = JSON.stringify(served);
  }

  // After a pause in the typing, or after a long spell of it, and never sooner than the gap.
  function schedule() {
    clearTimeout(timer);
    const now = performance.now();
    const wanted = Math.min(now + PAUSE_MS, firstChangeAt + GAP_MS);
    if (changed.size) timer = setTimeout(save, Math.max(wanted, sentAt + GAP_MS) - now);
  }

  async function save({ leaving = false } = {}) {
    if (!changed.size || (sending.length && !leaving)) return;
    const boxes = [...new Set([...sending, ...changed])]; // the later of two saves may win
    const body = new URLSearchParams(boxes.map((box) => [box.name, box.value]));
    for (const name of ["csrfmiddlewaretoken", "version"]) body.set(name, sheet.elements[name].value);
    changed.clear();
    sheet.dispatchEvent(new CustomEvent("saving"));
    [sending, sentAt] = [boxes, performance.now()];
    const status = await fetch(sheet.dataset.saver, {
      method: "POST",
      headers: { "X-Requested-With": "fetch" },
      body,
      keepalive: true,
      signal: AbortSignal.timeout?.(PATIENCE_MS),
    }).then((response) => response.status, () => 0);
    sending = [];
    if (status === 204) {
      serverHas(body);
      say(changed.size ? "" : note.dataset.saved);
    } else if (status === 409) {
      say("");
      document.dispatchEvent(new Event("termschanged"));
    } else {
      for (const box of boxes) changed.add(box);
      say(note.dataset[status === 403 ? "loggedOut" : over ? "tooLate" : "unsaved"]);
    }
    schedule();
  }

  sheet.addEventListener("input", ({ target }) => {
    if (!target.matches(".box [type=text]")) return;
    if (!changed.size) firstChangeAt = performance.now();
    changed.add(target);
    if (note.textContent === note.dataset.saved) say("");
    schedule();
  });
  // The server has had every box, with a submission or another button.
  sheet.addEventListener("posted", ({ detail: { body, taken } }) => {
    if (!taken) return;
    serverHas(body);
    for (const box of changed) if (body.get(box.name) === box.value) changed.delete(box);
    say("");
  });
  // The last moments count, and a phone that is put away may never wake this page again.
  document.addEventListener("lastseconds", () => save());
  document.addEventListener("visibilitychange", () => document.hidden && save({ leaving: true }));
  document.addEventListener("timeup", () => {
    over = true;
    save();
  });
  document.addEventListener("refilled", () => (over &&= sheet.hasAttribute("data-closed")));
  addEventListener("online", () => save());
})();
