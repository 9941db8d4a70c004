// Hands control back to the LMS, after a registration or a choice of content.
document.getElementById("close")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
document.querySelector("[data-at-once]")?.click();
