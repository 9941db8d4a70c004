// Rows come and go at once, without waiting for the server, so that typing never has to stop.
"use strict";

const rows = (() => {
  const editor = document.getElementById("editor");
  const LINE = ".list-steps .of-line input";

  function addRow(section, after) {
    const id = outbox.newId();
    const html = document.getElementById(`pattern-${section}`).innerHTML.replaceAll(editor.dataset.newRow, id);
    if (after) after.insertAdjacentHTML("afterend", html);
    else document.getElementById(`rows-${section}`).insertAdjacentHTML("beforeend", html);
    outbox.add("add", `${section}.${id}`, after?.id.split(".")[1]);
    return document.getElementById(`${section}.${id}`).querySelector("input, textarea");
  }

  function nextLine(box) {
    const row = box.closest(".row");
    const next = row.nextElementSibling?.querySelector(LINE);
    return next && !next.value ? next : addRow("steps", row);
  }

  editor.addEventListener("click", (event) => {
    const section = event.target.closest("[data-adds]")?.dataset.adds;
    if (!section) return;
    addRow(section).focus();
    outbox.refresh();
  });

  // After the outbox has heard of the click.
  window.addEventListener("click", (event) => {
    const row = event.target.closest(".row > .remove")?.parentElement;
    row?.parentElement.parentElement.querySelector("[data-adds]")?.focus({ preventScroll: true });
    row?.remove();
  });

  editor.addEventListener("keydown", (event) => {
    const box = event.target;
    if (!box.matches(LINE) || event.isComposing) return;
    const lines = [...editor.querySelectorAll(LINE)];
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!by && !(event.key === "Enter" && box.value.trim())) return;
    event.preventDefault();
    const next = by ? lines[lines.indexOf(box) + by] : nextLine(box);
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: "nearest" });
  });

  // Several lines that are pasted at once become as many steps.
  editor.addEventListener("paste", (event) => {
    let box = event.target;
    const lines = event.clipboardData.getData("text").split("\n").map((line) => line.trim()).filter(Boolean);
    if (!box.matches(LINE) || lines.length < 2) return;
    event.preventDefault();
    if (box.selectionEnd - box.selectionStart === box.value.length) box.value = "";
    for (const line of lines) {
      if (box.value) box = nextLine(box);
      box.value = line;
      outbox.type(box);
    }
    box.focus();
    outbox.refresh();
  });

  return { add: addRow };
})();
