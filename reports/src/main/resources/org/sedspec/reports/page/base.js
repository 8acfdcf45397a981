// What every page shares: the theme, the copy buttons and the "/" key. A page reads well without any of it.
"use strict";

// Storage can be forbidden, as it is in a sandboxed frame; a choice then lasts for one page.
const preference = {
  get(name) {
    try { return localStorage.getItem("sedspec." + name); } catch { return null; }
  },
  set(name, value) {
    try { localStorage.setItem("sedspec." + name, value); } catch { /* not kept */ }
  },
};

/** The element that the address names, if any. */
function linkedElement() {
  const id = location.hash.slice(1);
  try { return document.getElementById(decodeURIComponent(id)); } catch { return document.getElementById(id); }
}

function searchWords(query) {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

(() => {
  const root = document.documentElement;
  root.classList.add("scripted");
  if (preference.get("theme")) root.dataset.theme = preference.get("theme");

  function switchTheme() {
    const now = root.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    root.dataset.theme = now === "dark" ? "light" : "dark";
    preference.set("theme", root.dataset.theme);
  }

  async function copy(button) {
    const text = button.dataset.text ?? button.previousElementSibling.textContent;
    button.dataset.label ??= button.textContent;
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      // Over plain HTTP there is no clipboard object, but the older way still works.
      document.addEventListener("copy", (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      }, { once: true });
      button.textContent = document.execCommand("copy") ? "Copied" : "Cannot copy";
    }
    setTimeout(() => { button.textContent = button.dataset.label; }, 1500);
  }

  document.addEventListener("click", (event) => {
    if (event.target.closest(".theme")) switchTheme();
    else if (event.target.matches(".copy")) copy(event.target);
  });

  document.addEventListener("keydown", (event) => {
    const search = document.querySelector("input[type=search]");
    if (event.key === "/" && search && event.target !== search && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      search.focus();
    }
  });
})();
