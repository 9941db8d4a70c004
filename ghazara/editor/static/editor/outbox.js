// Everything that is typed or pressed waits here, and in this browser's storage, until the server
// has saved it. Each action has an id, so sending it twice does no harm.
"use strict";

const outbox = (() => {
  const editor = document.getElementById("editor");
  const saving = document.getElementById("saving");
  const PREFIX = `editor:${editor.dataset.author}:`;
  const RETRY_MS = 3000;
  const ASLEEP_MS = 90_000; // the timers of a tab in the background run only once a minute
  const MOST_UNSURE = 20;

  let page = editor.dataset.page;
  let waiting = [];
  let held = new Set(); // ids that the server will not take until their author has chosen
  let sent = [];
  let changes = 0; // to tell whether a reply is already out of date
  let changesWhenSent = 0;
  let sentSinceDrawn = new Map(); // by box: the id and the text of each action that may have landed
  let afterSaving = null;
  let retry;

  const newId = () => Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const isTick = (box) => box.type === "checkbox";
  const textOf = (box) => (isTick(box) ? String(box.checked) : box.value);
  const isBox = (element) => element.matches("#draft [name]");
  const unsent = () => waiting.filter((action) => !held.has(action.id));
  const refresh = () => htmx.trigger(editor, "refresh");
  // From the cookie, since logging in again in another tab changes it.
  const token = () => document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? "";

  function drawn(box) {
    if (box.options) return [...box.options].find((option) => option.defaultSelected)?.value ?? "";
    return isTick(box) ? String(box.defaultChecked) : box.defaultValue;
  }

  // Storage may be blocked or full, and the page works without it.
  function quietly(use) {
    try {
      use(localStorage);
    } catch {}
  }

  function store(openAt = Date.now()) {
    const kept = JSON.stringify({ address: location.pathname, page, waiting, openAt });
    quietly((storage) => (waiting.length ? storage.setItem(PREFIX + page, kept) : storage.removeItem(PREFIX + page)));
  }

  function add(verb, at = "", value = "", seen = [], writes = Number(document.getElementById("draft").dataset.writes)) {
    waiting.push({ id: newId(), verb, at, value, seen, writes });
    changes += 1;
    if (["", "saved", "held"].includes(saving.dataset.state)) saving.dataset.state = "saving";
    store();
  }

  function press(verb, at, value) {
    document.getElementById("notices").replaceChildren();
    add(verb, at, value);
    refresh();
  }

  function type(box) {
    const earlier = waiting.filter((action) => action.verb === "type" && action.at === box.name);
    // What a held box shows is the author's own text, so only its action knows what it replaces.
    const seen = new Map(earlier.at(-1)?.seen ?? [["", drawn(box)]]);
    // A later text replaces an earlier one, unless a button was pressed between them.
    const isOver = (action) => held.has(action.id) || waiting.slice(waiting.indexOf(action)).every((later) => later.verb === "type");
    const kept = earlier.filter((action) => !isOver(action));
    waiting = waiting.filter((action) => !earlier.includes(action) || kept.includes(action));
    for (const [id, text] of [...(sentSinceDrawn.get(box.name) ?? []), ...kept.map((action) => [action.id, action.value])]) seen.set(id, text);
    // A line that stays dead must not make each action larger than the last for ever.
    const [first, ...later] = seen;
    add("type", box.name, textOf(box), [first, ...later.slice(-MOST_UNSURE)], earlier.at(-1)?.writes);
  }

  function settle(button) {
    const at = button.closest("[data-held]").dataset.held;
    const isMine = (action) => action.verb === "type" && action.at === at;
    const mine = waiting.findLast(isMine);
    waiting = waiting.filter((action) => !isMine(action));
    if (mine && button.dataset.settle === "keep") add("type", at, mine.value, [["", button.dataset.theirs]]);
    document.getElementById(at)?.focus();
    store();
    refresh();
  }

  // The draft is gone, but its text is still on this page.
  function startAgain(button) {
    waiting = [];
    store();
    page = newId().padEnd(32, "0");
    history.replaceState(null, "", button.dataset.address);
    add("remove", "steps.first");
    for (const box of editor.querySelectorAll("#draft [name]")) {
      if (textOf(box)) waiting.push({ id: newId(), verb: "type", at: box.name, value: textOf(box), seen: [] });
    }
    store();
    refresh();
  }

  function fail(state) {
    saving.dataset.state = state;
    afterSaving = null;
    clearTimeout(retry);
    if (state !== "gone") retry = setTimeout(refresh, RETRY_MS);
  }

  function succeed({ address, held: refused, notices }) {
    held = new Set(refused);
    waiting = waiting.filter((action) => !sent.includes(action) || held.has(action.id));
    for (const { verb, at, id, value } of sent) {
      if (verb !== "type" || held.has(id)) continue;
      // Whatever is typed in that box from here on replaces this.
      sentSinceDrawn.set(at, new Map([["", value]]));
      for (const later of waiting.filter((action) => action.verb === "type" && action.at === at)) {
        later.seen = [["", value], ...later.seen.slice(later.seen.findIndex(([key]) => key === id) + 1).filter(([key]) => key)];
      }
    }
    if (address) {
      history.replaceState(null, "", address);
      for (const next of document.querySelectorAll("#switch [name=next]")) next.value = address;
    }
    store();
    const paragraphs = notices.map((text) => Object.assign(document.createElement("p"), { textContent: text }));
    if (paragraphs.length) document.getElementById("notices").replaceChildren(...paragraphs);
    if (unsent().length) saving.dataset.state = "saving";
    else saving.dataset.state = held.size ? "held" : address && saving.dataset.state ? "saved" : "";
  }

  editor.addEventListener("input", (event) => {
    const box = event.target;
    changes += 1;
    if (!isBox(box)) return;
    type(box);
    const isQuestion = box.name.startsWith("statement_") && event.inputType === "insertFromPaste" && box.dataset.wasEmpty;
    if (isQuestion) press("paste", box.name);
  });

  editor.addEventListener("beforeinput", ({ target: box }) => {
    const isReplaced = box.value.length === box.selectionEnd - box.selectionStart;
    box.dataset.wasEmpty = isReplaced || !box.value.trim() ? "yes" : "";
  });

  // A question in the other language goes to that language's box, and the typing goes on there.
  editor.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    const letters = (script) => text.match(script)?.length ?? 0;
    const own = document.getElementById(letters(/\p{Script=Arabic}/gu) > letters(/\p{Script=Latin}/gu) ? "statement_ar" : "statement_en");
    const box = event.target;
    if (!box.name?.startsWith("statement_") || box === own || box.value.trim() || own.value.trim() || !text.trim()) return;
    event.preventDefault();
    own.closest("details")?.setAttribute("open", "");
    own.focus();
    own.value = text;
    type(own);
    press("paste", own.name);
  });

  let textAtEntry = "";
  editor.addEventListener("focusin", ({ target }) => {
    if (isBox(target)) textAtEntry = textOf(target);
  });
  function leave(box) {
    if (!isBox(box) || isTick(box) || box.options || textOf(box) === textAtEntry || !box.isConnected) return;
    add("leave", box.name, textAtEntry.slice(0, 1000));
    textAtEntry = textOf(box);
    setTimeout(refresh, 150); // after the click that took the focus away has landed
  }
  // Not `change`, which a browser forgets to send once a refresh has touched the box.
  editor.addEventListener("focusout", (event) => leave(event.target));

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-verb], [data-settle], #start-again");
    if (button?.dataset.verb) press(button.dataset.verb, button.dataset.at, button.dataset.value);
    else if (button?.dataset.settle) settle(button);
    else if (button) startAgain(button);
    else if (event.target.closest("#notices")) document.getElementById("notices").replaceChildren();

    // A link or a form waits for the draft, since an export or a copy must have all of it.
    const exit = event.target.closest("a[href]:not([href^='#'], [target]), button:not([type=button])");
    if (exit && saving.dataset.state === "saving" && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      afterSaving = () => exit.click();
      refresh();
    }
  });

  editor.addEventListener("htmx:configRequest", ({ detail }) => {
    if (detail.elt !== editor) return;
    sent = waiting.slice(0, Number(editor.dataset.most));
    changesWhenSent = sent.length === waiting.length ? changes : -1;
    for (const { verb, at, value, id } of sent) {
      if (verb !== "type" || held.has(id)) continue;
      sentSinceDrawn.set(at, new Map(sentSinceDrawn.get(at)).set(id, value));
    }
    const { author, front } = editor.dataset;
    detail.path = location.pathname;
    detail.headers["X-CSRFToken"] = token();
    Object.assign(detail.parameters, { page, author, front, actions: JSON.stringify(sent) });
  });

  editor.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const { xhr } = detail;
    if (detail.requestConfig.elt !== editor) {
      if (!xhr.responseURL.endsWith(detail.requestConfig.path)) detail.shouldSwap = false; // the login page
      return;
    }
    const [outcome, saved] = xhr.responseText.match(/^<script id="saved"[^>]*>(.*?)<\/script>/) ?? [];
    if (!saved) {
      detail.shouldSwap = detail.isError = false;
      return fail({ 200: "logged-out", 403: "logged-out", 404: "gone" }[xhr.status] ?? "offline");
    }
    succeed(JSON.parse(saved));
    detail.serverResponse = xhr.responseText.slice(outcome.length);
    // A page drawn before the last key was pressed would take that key back.
    detail.shouldSwap = changes === changesWhenSent;
    if (detail.shouldSwap) sentSinceDrawn = new Map();
    else if (changesWhenSent < 0) refresh();
    if (afterSaving && !unsent().length) setTimeout(afterSaving);
    if (!unsent().length) afterSaving = null;
  });

  for (const lost of ["htmx:sendError", "htmx:timeout"]) {
    editor.addEventListener(lost, ({ detail }) => detail.elt === editor && fail("offline"));
  }

  // Another tab, or a colleague, may have written meanwhile.
  window.addEventListener("focus", refresh);
  window.addEventListener("online", refresh);
  window.addEventListener("pageshow", (event) => event.persisted && refresh());
  setInterval(() => waiting.length && store(), ASLEEP_MS / 10);
  window.addEventListener("pagehide", () => {
    leave(document.activeElement);
    store(0);
  });
  window.addEventListener("beforeunload", (event) => waiting.length && event.preventDefault());

  // What a tab that has been closed left unsaved at this address; of new problems, one at a time.
  quietly((storage) => {
    for (const key of Object.keys(storage).filter((each) => each.startsWith(PREFIX))) {
      const left = JSON.parse(storage.getItem(key));
      const isFree = Date.now() - left.openAt > ASLEEP_MS && ("own" in editor.dataset || !waiting.length);
      if (left.address !== location.pathname || !isFree) continue;
      storage.removeItem(key);
      page = left.page;
      waiting.push(...left.waiting);
    }
  });
  for (const { verb, at, value } of waiting) {
    const box = verb === "type" && document.getElementById(at);
    if (box && isTick(box)) box.checked = value === "true";
    else if (box) box.value = value;
  }
  if (waiting.length) {
    saving.dataset.state = "saving";
    store();
    document.addEventListener("DOMContentLoaded", () => setTimeout(refresh));
  }

  return { add, newId, press, refresh, token, type };
})();
