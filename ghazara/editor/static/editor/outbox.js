// Everything that is typed or pressed waits here, and in this browser's storage, until the server
// has saved it. Each action has an id, so sending it twice does no harm.
"use strict";

const outbox = (() => {
  const editor = document.getElementById("editor");
  const saving = document.getElementById("saving");
  const PREFIX = `editor:${editor.dataset.author}:`;
  const RETRY_MS = 3000;

  let page = editor.dataset.page;
  let waiting = [];
  let held = new Set(); // ids that the server will not take until their author has chosen
  let sent = [];
  let changes = 0; // to tell whether a reply is already out of date
  let changesWhenSent = 0;
  let typedSinceDrawn = new Map(); // by box: what it has held since the server last drew it
  let afterSaving = null;
  let retry;

  const newId = () => Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const isTick = (box) => box.type === "checkbox";
  const textOf = (box) => (isTick(box) ? String(box.checked) : box.value);
  const isBox = (element) => element.matches("#draft [name]");
  const unsent = () => waiting.filter((action) => !held.has(action.id));
  const refresh = () => htmx.trigger(editor, "refresh");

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

  function store() {
    const kept = JSON.stringify({ address: location.pathname, page, waiting });
    quietly((storage) => (waiting.length ? storage.setItem(PREFIX + page, kept) : storage.removeItem(PREFIX + page)));
  }

  function add(verb, at = "", value = "", seen = []) {
    waiting.push({ id: newId(), verb, at, value, seen });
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
    const before = earlier.length ? earlier.at(-1).seen : [drawn(box)];
    const seen = [...new Set([...before, ...(typedSinceDrawn.get(box.name) ?? [])])];
    // A later text replaces an earlier one, unless a button was pressed between them.
    const isOver = (action) => held.has(action.id) || waiting.slice(waiting.indexOf(action)).every((later) => later.verb === "type");
    const kept = earlier.filter((action) => !isOver(action));
    waiting = waiting.filter((action) => !earlier.includes(action) || kept.includes(action));
    add("type", box.name, textOf(box), [...seen.slice(0, 1), ...seen.slice(1).slice(-20), ...kept.map((action) => action.value)]);
  }

  function settle(button) {
    const at = button.closest("[data-held]").dataset.held;
    const isMine = (action) => action.verb === "type" && action.at === at;
    const mine = waiting.findLast(isMine);
    waiting = waiting.filter((action) => !isMine(action));
    if (mine && button.dataset.settle === "keep") add("type", at, mine.value, [button.dataset.theirs]);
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
      // Only a choice or a tick starts with a value, and it has few to choose from.
      const seen = box.options ? [...box.options].map((option) => option.value) : ["true", "false"];
      if (textOf(box)) waiting.push({ id: newId(), verb: "type", at: box.name, value: textOf(box), seen });
    }
    store();
    refresh();
  }

  function fail(state) {
    saving.dataset.state = state;
    afterSaving = null;
    for (const box of editor.querySelectorAll("textarea[readonly]")) box.readOnly = false;
    clearTimeout(retry);
    if (state !== "gone") retry = setTimeout(refresh, RETRY_MS);
  }

  function succeed({ address, held: refused, notices }) {
    held = new Set(refused);
    waiting = waiting.filter((action) => !sent.includes(action) || held.has(action.id));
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
    if (isQuestion) {
      box.readOnly = true; // until its numbers have become placeholders
      press("paste", box.name);
    }
  });

  editor.addEventListener("beforeinput", ({ target: box }) => {
    const isReplaced = box.value.length === box.selectionEnd - box.selectionStart;
    box.dataset.wasEmpty = isReplaced || !box.value.trim() ? "yes" : "";
  });

  let textAtEntry = "";
  editor.addEventListener("focusin", ({ target }) => {
    if (isBox(target)) textAtEntry = textOf(target);
  });
  // Not `change`, which a browser forgets to send once a refresh has touched the box.
  editor.addEventListener("focusout", ({ target: box }) => {
    if (!isBox(box) || isTick(box) || box.options || textOf(box) === textAtEntry || !box.isConnected) return;
    add("leave", box.name, textAtEntry.slice(0, 100));
    setTimeout(refresh, 150); // after the click that took the focus away has landed
  });

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-verb], [data-settle], #start-again");
    if (button?.dataset.verb) {
      if (button.dataset.verb === "paste") document.getElementById(button.dataset.at).readOnly = true;
      press(button.dataset.verb, button.dataset.at, button.dataset.value);
    } else if (button?.dataset.settle) settle(button);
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
      typedSinceDrawn.set(at, [...(typedSinceDrawn.get(at) ?? []), value]);
    }
    detail.path = location.pathname;
    // From the cookie, since logging in again in another tab changes it.
    detail.headers["X-CSRFToken"] = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? "";
    Object.assign(detail.parameters, { page, author: editor.dataset.author, actions: JSON.stringify(sent) });
  });

  editor.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const { xhr } = detail;
    if (detail.requestConfig.elt !== editor) {
      if (!xhr.responseURL.endsWith(detail.requestConfig.path)) detail.shouldSwap = false; // the login page
      return;
    }
    const saved = xhr.getResponseHeader("Saved");
    if (!saved) {
      detail.shouldSwap = detail.isError = false;
      return fail({ 200: "logged-out", 403: "logged-out", 404: "gone" }[xhr.status] ?? "offline");
    }
    succeed(JSON.parse(saved));
    // A page drawn before the last key was pressed would take that key back.
    detail.shouldSwap = changes === changesWhenSent;
    if (detail.shouldSwap) typedSinceDrawn = new Map();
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
  window.addEventListener("beforeunload", (event) => waiting.length && event.preventDefault());

  // What an earlier visit to this address left unsaved. Each new problem needs a page of its own.
  quietly((storage) => {
    for (const key of Object.keys(storage).filter((each) => each.startsWith(PREFIX))) {
      const left = JSON.parse(storage.getItem(key));
      if (left.address !== location.pathname || (waiting.length && !("own" in editor.dataset))) continue;
      storage.removeItem(key);
      page = left.page;
      waiting.push(...left.waiting);
    }
  });
  if (waiting.length) {
    saving.dataset.state = "saving";
    store();
    document.addEventListener("DOMContentLoaded", () => setTimeout(refresh));
  }

  return { add, newId, refresh, type };
})();
