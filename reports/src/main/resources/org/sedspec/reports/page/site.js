
// The specification: the profile switch and the search.
(() => {
  const root = document.documentElement;
  const MOST_HITS = 40;
  // Set before the first paint, so that clauses of other profiles never flash by.
  root.dataset.profile = new URLSearchParams(location.search).get("profile") ?? preference.get("profile") ?? "all";

  function setProfile(profile) {
    const select = document.querySelector(".profile");
    select.value = profile;
    select.value ||= "all";
    root.dataset.profile = select.value;
    preference.set("profile", select.value);
  }

  /** A link to something that the profile hides widens the profile. */
  function reveal() {
    const target = linkedElement();
    if (target && target.getClientRects().length === 0) {
      setProfile("all");
      target.scrollIntoView();
    }
  }

  /** A clause keeps its id when it moves to another chapter, so a link to its old page leads on to the new one. */
  function followMovedClause() {
    if (linkedElement()) return;
    const id = location.hash.slice(1).split("/")[0];
    const page = searchIndex.clauses.find((each) => each.id === id)?.link.split("#")[0];
    if (page && !location.pathname.endsWith(`/${page}`)) location.replace(page + location.search + location.hash);
  }

  /** Every word must occur. One in the id or the title counts for more, and as a whole word for more still. */
  function score(clause, words) {
    const heading = `${clause.id} ${clause.title}`.toLowerCase();
    const wholeWords = heading.split(/[\s,]+/);
    const text = clause.text.toLowerCase();
    const scores = words.map((word) =>
      wholeWords.includes(word) ? 4 : heading.includes(word) ? 2 : text.includes(word) ? 1 : 0);
    return scores.includes(0) ? 0 : scores.reduce((sum, each) => sum + each, 0);
  }

  function hit(clause) {
    const link = Object.assign(document.createElement("a"), { href: clause.link, textContent: clause.title });
    link.append(Object.assign(document.createElement("code"), { textContent: clause.id }));
    const item = document.createElement("li");
    item.append(link);
    return item;
  }

  function search(query, hits) {
    const words = searchWords(query);
    const found = searchIndex.clauses
      .filter((clause) => clause.profiles.split(" ").includes(root.dataset.profile))
      .map((clause) => ({ clause, score: score(clause, words) }))
      .filter((each) => each.score > 0)
      .sort((one, other) => other.score - one.score);
    hits.hidden = words.length === 0;
    hits.querySelector("p").textContent = found.length === 0 ? "No clause of this profile matches."
      : found.length > MOST_HITS ? `The best ${MOST_HITS} of ${found.length} clauses`
      : `${found.length} ${found.length === 1 ? "clause" : "clauses"}`;
    hits.querySelector("ol").replaceChildren(...found.slice(0, MOST_HITS).map((each) => hit(each.clause)));
  }

  function wireSearch(form) {
    const input = form.querySelector("input");
    const hits = form.querySelector(".hits");
    for (const type of ["input", "focus"]) input.addEventListener(type, () => search(input.value, hits));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      hits.querySelector("a")?.click();
    });
    form.addEventListener("keydown", (event) => {
      const stops = [input, ...hits.querySelectorAll("a")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) {
        event.preventDefault();
        stops[stops.indexOf(event.target) + step]?.focus();
      } else if (event.key === "Escape") {
        input.focus();
        hits.hidden = true;
      }
    });
    for (const type of ["click", "focusin"]) {
      document.addEventListener(type, (event) => {
        if (!form.contains(event.target) || (type === "click" && event.target !== input)) hits.hidden = true;
      });
    }
  }

  /** Done when a trace is first opened: as markup, the links would double the size of the pages. */
  function linkClauseIds(trace) {
    const listing = trace.querySelector("pre");
    if (listing.childElementCount > 0) return;
    listing.replaceChildren(...listing.textContent.split(/([a-z0-9-]+(?:\.[a-z0-9-]+)+)(?=[^[\n]*\]$)/m).map((part) => {
      const clause = searchIndex.clauses.find((each) => each.id === part);
      const link = clause && { href: clause.link, title: clause.title, textContent: part };
      return link ? Object.assign(document.createElement("a"), link) : part;
    }));
  }

  document.addEventListener("toggle", (event) => {
    if (event.target.matches(".trace")) linkClauseIds(event.target);
  }, true);

  document.addEventListener("DOMContentLoaded", () => {
    setProfile(root.dataset.profile);
    document.querySelector(".profile").addEventListener("change", (event) => setProfile(event.target.value));
    wireSearch(document.querySelector(".search"));
    const narrow = matchMedia("(max-width: 900px)");
    narrow.onchange = () => { document.querySelector("nav details").open = !narrow.matches; };
    narrow.onchange();
    addEventListener("hashchange", reveal);
    followMovedClause();
    reveal();
  });
})();
