// Carries what is typed or ticked across the reload that changes the language. Never a password.
"use strict";
{
  const KEY = "typed";
  const LEFT_OUT = ["hidden", "password", "file", "submit"];
  const ticks = (box) => box.type === "checkbox" || box.type === "radio";

  function read(box) {
    if (box.options) return [...box.selectedOptions].map((option) => option.value);
    return ticks(box) ? box.checked : box.value;
  }

  function write(box, value) {
    if (box.options) for (const option of box.options) option.selected = value.includes(option.value);
    else if (ticks(box)) box.checked = value;
    else box.value = value;
    for (const kind of ["input", "change"]) box.dispatchEvent(new Event(kind, { bubbles: true }));
  }

  // Only what the user changed, so that the rest shows whatever has been saved meanwhile.
  function changed(box) {
    if (!box.options) return ticks(box) ? box.checked !== box.defaultChecked : box.value !== box.defaultValue;
    const served = [...box.options].filter((option) => option.defaultSelected);
    if (!served.length && !box.multiple) return box.selectedIndex > 0;
    return String(served.map((option) => option.value)) !== String(read(box));
  }

  function boxes() {
    const all = [...document.querySelectorAll("#content :is(input, select, textarea)[name]")];
    const kept = all.filter((box) => !LEFT_OUT.includes(box.type));
    const keyOf = (box) => [[...document.forms].indexOf(box.form), box.name, ticks(box) && box.value];
    return kept.map((box) => [String(keyOf(box)), box]);
  }

  const here = (language) => `${language} ${location.pathname}${location.search}`;

  document.getElementById("switch").addEventListener("submit", (event) => {
    const typed = boxes().filter(([, box]) => changed(box)).map(([key, box]) => [key, read(box)]);
    sessionStorage.setItem(KEY, JSON.stringify({ page: here(event.submitter.value), typed }));
  });

  // After the page's own scripts, which must hear of the boxes that are restored.
  window.addEventListener("load", () => {
    const carried = JSON.parse(sessionStorage.getItem(KEY));
    sessionStorage.removeItem(KEY);
    if (carried?.page !== here(document.documentElement.lang)) return;
    const typed = new Map(carried.typed);
    for (const [key, box] of boxes()) if (typed.has(key)) write(box, typed.get(key));
  });
}
