const button = document.getElementById("print-slips");
button.hidden = false;
button.addEventListener("click", () => window.print());
