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
