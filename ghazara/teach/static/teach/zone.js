// A first course starts in the time zone of its instructor's browser.
document.addEventListener("DOMContentLoaded", () => {
  const box = document.querySelector('input[list="zones"]');
  if (box && !box.value) box.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
});
