// Submits the answer sheet and brings in its marks without leaving the page. The server renders
// every word; the boxes themselves are never replaced, so no failure can lose what is typed.
"use strict";

const form = document.getElementById("answers");
const outcome = document.getElementById("outcome");
const PATIENCE_MS = 45000; // in the rush before a close, a stored answer's reply can take 25 s
const FIRST_PAUSE_MS = 60;
const LONGEST_PAUSE_MS = 3000;
const HANDED_IN_MS = 20000; // by when the server has handed in what was saved
let posting = null;
let round = 0; // a later submission silences the polling of an earlier one

function announce(templateId) {
  outcome.replaceChildren(document.getElementById(templateId).content.cloneNode(true));
}

// The sheet as the server has it, or null if it wants a login or a fresh token first.
async function fetchSheet(options) {
  const response = await fetch(form.action, {
    headers: { "X-Requested-With": "fetch" },
    signal: AbortSignal.timeout?.(PATIENCE_MS),
    ...options,
  });
  if (response.status >= 500) throw new Error(response.statusText);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return page.getElementById("answers") ? page : null;
}

// A verdict is shown only while its box holds the text that earned it.
function hideStaleRemark(input) {
  input.closest(".box").querySelector(".margin").hidden = input.value !== input.dataset.marked;
}

function refill(page) {
  // A regrade may have changed the statement and the units. The server has the boxes.
  const version = page.getElementById("answers").elements.version.value;
  if (version !== form.elements.version.value) return location.reload();
  for (const region of document.querySelectorAll("[data-refill]")) {
    const fresh = page.getElementById(region.id);
    // Rewriting an unchanged live region would have it read out again on every poll.
    if (region.innerHTML !== fresh.innerHTML) region.replaceChildren(...fresh.childNodes);
  }
  for (const input of form.querySelectorAll(".box [type=text]")) {
    const fresh = page.getElementById(input.id);
    input.dataset.marked = fresh.value;
    input.readOnly = fresh.readOnly;
    input.setAttribute("aria-invalid", fresh.hasAttribute("aria-invalid"));
    hideStaleRemark(input);
  }
  form.dataset.state = page.getElementById("answers").dataset.state;
  form.toggleAttribute("data-closed", page.getElementById("answers").hasAttribute("data-closed"));
  if (page.getElementById("working")?.open) document.getElementById("working").open = true;
  document.dispatchEvent(new Event("refilled"));
}

async function awaitMarks(mine) {
  let pause = FIRST_PAUSE_MS;
  while (form.dataset.state === "queued") {
    await new Promise((resolve) => setTimeout(resolve, pause));
    pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS);
    const page = await fetchSheet().catch(() => undefined);
    if (mine !== round) return;
    if (page === null) return announce("logged-out");
    if (page) refill(page); // otherwise the answers are still saved, as the page says
  }
}

// With `look`, the server keeps the boxes and submits nothing.
async function send({ look = false } = {}) {
  const mine = ++round;
  if (!look) announce("sending");
  const body = new URLSearchParams(new FormData(form));
  if (look) body.set("look", "1");
  posting = fetchSheet({ method: "POST", body }).catch(() => undefined);
  const page = await posting;
  if (mine !== round || (look && !page)) return page;
  if (page === undefined) return announce("offline");
  // An ordinary post lets the server ask for what it needs, and carry the answers through.
  if (page === null) return form.submit();
  const taken = !page.getElementById("answers").hasAttribute("data-closed");
  form.dispatchEvent(new CustomEvent("posted", { detail: { body, taken } }));
  refill(page);
  form.querySelector('[aria-invalid="true"]')?.focus();
  await awaitMarks(mine);
  return page;
}

form.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (button?.name === "choice") {
    const input = button.closest(".box").querySelector("input");
    input.value = button.value.slice(button.value.indexOf(":") + 1);
    input.focus();
    input.dispatchEvent(new Event("input", { bubbles: true }));
  } else if (button?.name) {
    return;
  }
  event.preventDefault();
  send();
});

// The server says whether the boxes are open: time may have ended, or more may have been given.
async function lookAgain() {
  await posting; // a submission of the last second must arrive before the server is asked
  if ((await send({ look: true })) === null) location.reload();
}

document.addEventListener("termschanged", lookAgain);
document.addEventListener("timeup", () => {
  lookAgain();
  setTimeout(showHandedIn, HANDED_IN_MS * (1 + Math.random()));
});

async function showHandedIn() {
  const waits = () => form.hasAttribute("data-closed") && document.getElementById("unsent").textContent;
  const page = waits() && (await fetchSheet().catch(() => null));
  if (page && waits()) refill(page);
}

for (const input of form.querySelectorAll(".box [type=text]")) {
  input.dataset.marked = input.defaultValue;
  input.addEventListener("input", () => hideStaleRemark(input));
}

// A choice's buttons and its text follow each other.
for (const options of form.querySelectorAll(".options")) {
  const [text, ...buttons] = options.querySelectorAll("input");
  const changed = () => text.dispatchEvent(new Event("input", { bubbles: true }));
  for (const button of buttons) {
    button.addEventListener("input", () => {
      text.value = button.value;
      changed();
    });
  }
  text.addEventListener("input", () => buttons.forEach((button) => (button.checked = button.value === text.value)));
  document.addEventListener("refilled", () => buttons.forEach((button) => (button.disabled = text.readOnly)));
  // On a slow line, one may have been pressed before the scripts came.
  text.value = buttons.find((button) => button.checked).value;
  if (text.value !== text.defaultValue) addEventListener("DOMContentLoaded", changed);
}
awaitMarks(round);
