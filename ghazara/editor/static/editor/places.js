// A refresh leaves the folds, the focus and the caret as they were, and a link opens the folds
// around its target.
"use strict";

Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, element, change) => {
  // The server opens a fold only at the moment when it comes to hold something that must be seen.
  if (name === "data-wanted" && change === "update" && !element.hasAttribute(name)) element.open = true;
  return name !== "open";
};

document.addEventListener("click", (event) => {
  const anchor = event.target.closest("a[href^='#']")?.getAttribute("href").slice(1);
  const held = document.querySelector("[data-held]")?.dataset.held;
  const target = anchor && document.getElementById(anchor === "held" ? held : anchor);
  const menu = document.getElementById("menu");
  if (menu && (!menu.contains(event.target) || event.target.dataset.verb)) menu.open = false;
  if (!target) return;
  event.preventDefault();
  for (let fold = target; (fold = fold.parentElement.closest("details")); ) fold.open = true;
  const box = target.matches("input, select, textarea, [tabindex]") ? target : target.querySelector("input, textarea, button");
  target.scrollIntoView({ block: target.matches("section") ? "start" : "center" });
  box?.focus({ preventScroll: true });
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  const menu = document.querySelector("#menu[open]");
  if (!menu) return document.getElementById("guide")?.hidePopover();
  menu.open = false;
  menu.querySelector("summary").focus();
});

// A button that a refresh takes away hands the focus to its own part of the page.
{
  let part;
  document.addEventListener("htmx:beforeSwap", () => {
    part = document.activeElement.matches("button") && document.activeElement.closest("section, #undoing");
  });
  document.addEventListener("htmx:afterSwap", () => {
    if (!part?.isConnected || document.activeElement !== document.body) return;
    (part.querySelector("[data-adds]") ?? part).focus({ preventScroll: true });
  });
}

// A refresh may rewrite the box that is being typed in, as when λ becomes lam or a name changes.
{
  const WORD = /[\p{L}\p{N}_]+|[^]/gu;
  let before;

  // The place in the new text that has as much of the old one's beginning, or else its end, intact.
  function moved(old, text, place) {
    if (text.startsWith(old.slice(0, place))) return place;
    if (text.endsWith(old.slice(place))) return text.length - (old.length - place);
    const words = old.slice(0, place).match(WORD).length; // changed on both sides: count in words
    return (text.match(WORD) ?? []).slice(0, words).join("").length;
  }

  document.addEventListener("htmx:beforeSwap", () => {
    const box = document.activeElement;
    before = typeof box.selectionStart === "number" && [box, box.value, box.selectionStart, box.selectionEnd];
  });
  document.addEventListener("htmx:afterSwap", () => {
    const [box, old, start, end] = before || [];
    if (!box || box !== document.activeElement || box.value === old) return;
    const place = (at) => (at === old.length ? box.value.length : moved(old, box.value, at));
    box.setSelectionRange(place(start), place(end));
  });
}
