// Search and filters over the [data-item] elements. The choices stand in the address, so that a view can be shared.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.querySelector(".filters");
  const items = [...document.querySelectorAll("[data-item]")];
  const texts = new Map();

  function textOf(item) {
    if (!texts.has(item)) {
      const heading = item.closest("[data-group]").firstElementChild;
      texts.set(item, `${item.id} ${heading.textContent} ${item.textContent}`.toLowerCase());
    }
    return texts.get(item);
  }

  function apply() {
    const chosen = [...new FormData(form)].filter(([name, value]) => value !== (name === "q" ? "" : "all"));
    const words = searchWords(form.elements.q.value);
    for (const item of items) {
      item.hidden = !chosen.every(([name, value]) => name === "q" || item.dataset[name]?.split(" ").includes(value))
        || !words.every((word) => textOf(item).includes(word));
    }
    for (const group of document.querySelectorAll("[data-group]")) {
      group.hidden = !group.querySelector("[data-item]:not([hidden])");
    }
    document.querySelector(".no-match").hidden = items.some((item) => !item.hidden);
    const address = new URL(location.href);
    address.search = new URLSearchParams(chosen);
    try { history.replaceState(null, "", address); } catch { /* a sandboxed frame keeps its address */ }
  }

  function reveal() {
    const target = linkedElement();
    if (!target) return;
    if (target.closest("[hidden]")) {
      form.reset();
      apply();
    }
    const details = target.closest("details") ?? target.closest("[data-item]")?.querySelector("details");
    for (let fold = details; fold; fold = fold.parentElement.closest("details")) fold.open = true;
    target.scrollIntoView();
  }

  for (const [name, value] of new URLSearchParams(location.search)) {
    if (form.querySelector(`[name="${CSS.escape(name)}"]`)) form.elements[name].value = value;
  }
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", reveal);
  // A second click on one link changes no address, though a filter may have hidden its target since.
  document.addEventListener("click", (event) => {
    if (event.target.closest("a")?.hash === location.hash) reveal();
  });
  apply();
  reveal();
});
