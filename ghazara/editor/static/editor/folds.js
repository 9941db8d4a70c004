// A refresh leaves each fold as its reader left it, and a link opens the folds around its target.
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
