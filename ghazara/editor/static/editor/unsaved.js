// Leaving the page, even by the language switch, asks first while a draft has unsaved changes.
"use strict";
{
  const form = document.getElementById("template_form");
  let unsaved = form.querySelector(".errornote") !== null;
  form.addEventListener("input", () => { unsaved = true; });
  form.addEventListener("submit", () => { unsaved = false; });
  window.addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });
}
